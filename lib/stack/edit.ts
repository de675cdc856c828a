import { checkCount, checkType } from '../values/check.js';
import { define } from '../values/define.js';
import { LINE_END } from '../values/escape.js';
import { attempt, listKeys, readText } from '../values/read.js';
import type { StackFrame } from './frame.js';
import { isFrame, parseStackLines, type StackLine, stackLineText } from './parse-stack.js';

/**
 * Changes an error's message, also in its stack. Returns the error, unchanged if it is frozen.
 *
 * @example
 * throw replaceMessage(err, (old) => `config.json: ${old}`);
 */
export const replaceMessage = <T>(error: T, message: string | ((old: string) => string)): T => {
  const old = readText(error, 'message');
  const text = typeof message === 'function' ? message(old) : message;
  checkType('message', text, 'string');

  const [header, rest] = splitAtFrames(parseStackLines(error));
  const isChanged = overwrite(error, 'message', text);
  if (isChanged && header.some(Boolean)) {
    const [before, after] = splitAroundMessage(header.map(stackLineText).join('\n'), old);
    writeStack(error, [before + (text && `: ${text}`) + after, ...rest]);
  }
  return error;
};

/** The parts of a stack's header before and after `: message`. */
const splitAroundMessage = (header: string, message: string): [string, string] => {
  const part = ': ' + message.split(LINE_END).join('\n');
  const start = message ? `${header}\n`.indexOf(`${part}\n`) : -1;
  if (start >= 0) return [header.slice(0, start), header.slice(start + part.length)];
  // The header has an outdated message, or none. Keep only its label: `Error` or `Error [CODE]`.
  return [header.slice(0, header.search(/: |\n|$/)), ''];
};

/**
 * Removes frames from an error's stack: the given number from the top, or those that a callback matches. Returns the
 * error, unchanged if it is frozen.
 *
 * @example
 * throw dropFrames(new TypeError('id must be a number'), 1); // now points at the caller
 */
export const dropFrames = <T>(error: T, which: number | ((frame: StackFrame, index: number) => unknown)): T => {
  if (typeof which !== 'function') checkCount('the number of frames', which);
  const lines = parseStackLines(error);
  const frames = lines.filter(isFrame);
  const dropped = new Set<StackLine>(
    typeof which === 'number' ? frames.slice(0, which) : frames.filter((frame, index) => which(frame, index)),
  );
  const kept = lines.filter((line) => !dropped.has(line));
  if (dropped.size) writeStack(error, kept);
  return error;
};

/** The lines before the first frame, and the lines from there on. */
export const splitAtFrames = (lines: StackLine[]): [StackLine[], StackLine[]] => {
  const first = lines.findIndex(isFrame);
  return first < 0 ? [lines, []] : [lines.slice(0, first), lines.slice(first)];
};

export const writeStack = (error: unknown, lines: StackLine[]): void => {
  overwrite(error, 'stack', lines.map(stackLineText).join('\n'));
};

/** Unlike an assignment, this also replaces a getter. The property stays enumerable or non-enumerable as it was. */
const overwrite = (error: unknown, key: string, value: string): boolean | undefined =>
  attempt(() => define(error as object, key, value, listKeys(error).includes(key)));
