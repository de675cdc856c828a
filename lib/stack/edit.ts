import { define } from '../values/define.js';
import { checkCount, checkType } from '../values/misuse.js';
import { attempt, keysOf, readText } from '../values/read.js';
import type { StackFrame } from './frame.js';
import { isFrame, LINE_END, linesOf, type StackLine, textOf } from './parse-stack.js';

/**
 * Changes an error's message, and the header of its stack with it. Returns the error, unchanged if it is frozen.
 *
 * @example
 * throw replaceMessage(err, (old) => `config.json: ${old}`);
 */
export const replaceMessage = <T>(error: T, message: string | ((old: string) => string)): T => {
  const old = readText(error, 'message');
  const text = typeof message === 'function' ? message(old) : message;
  checkType('message', text, 'string');

  const [header, rest] = splitAtFrames(linesOf(error));
  if (overwrite(error, 'message', text) && header.some(Boolean)) {
    const oldHeader = header.map(textOf).join('\n') + '\n';
    const oldPart = old && `: ${old.split(LINE_END).join('\n')}\n`;
    const found = oldPart ? oldHeader.indexOf(oldPart) : -1;
    // If the header is stale, or had no message, only its label is worth keeping: `Error`, or `Error [CODE]`.
    const label = oldHeader.slice(0, found < 0 ? oldHeader.search(/: |\n/) : found);
    const after = found < 0 ? '' : oldHeader.slice(found + oldPart.length - 1, -1);
    writeStack(error, [label + (text && ': ' + text) + after, ...rest]);
  }
  return error;
};

/**
 * Takes frames out of an error's stack: the first `count`, or those that match. Returns the error, unchanged if it is
 * frozen.
 *
 * @example
 * throw dropFrames(new TypeError('id must be a number'), 1); // now points at the caller
 */
export const dropFrames = <T>(error: T, which: number | ((frame: StackFrame, index: number) => unknown)): T => {
  if (typeof which !== 'function') checkCount('count', which);
  const lines = linesOf(error);
  let index = 0;
  const kept = lines.filter(
    (line) => !isFrame(line) || !(typeof which === 'number' ? index++ < which : which(line, index++)),
  );
  if (kept.length < lines.length) writeStack(error, kept);
  return error;
};

/** The lines before the first frame, and the lines from there on. */
export const splitAtFrames = (lines: StackLine[]): [StackLine[], StackLine[]] => {
  const first = lines.findIndex(isFrame);
  return first < 0 ? [lines, []] : [lines.slice(0, first), lines.slice(first)];
};

export const writeStack = (error: unknown, lines: StackLine[]): void => {
  overwrite(error, 'stack', lines.map(textOf).join('\n'));
};

/** Unlike an assignment, this gets past a getter, and keeps the property as enumerable as it was. */
const overwrite = (error: unknown, key: string, value: string): boolean | undefined =>
  attempt(() => define(error as object, key, value, keysOf(error).includes(key)));
