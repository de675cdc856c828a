import { isString, readText } from '../values/read.js';
import { parseAtFrame, parseSignFrame, type StackFrame } from './frame.js';

/** A line of a stack: its frame, or its text if it holds none. */
export type StackLine = StackFrame | string;

/**
 * The frames of an error's stack, or of stack text from any engine. What is no stack gives none. Given an error, a line
 * of its message is never taken for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
export function parseStack(errorOrText: unknown): StackFrame[] {
  return linesOf(errorOrText).filter(isFrame);
}

export function isFrame(line: StackLine): line is StackFrame {
  return !isString(line);
}

export function textOf(line: StackLine): string {
  return isString(line) ? line : line.raw;
}

export function linesOf(errorOrText: unknown): StackLine[] {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  const lines = stack.split(stack.includes('\r') ? /\r?\n/ : '\n');
  const messageLines = readText(errorOrText, 'message').split('\n');

  const parseWith = (parse: typeof parseAtFrame): StackLine[] => {
    // The message's first line shares a line with the name. Its further lines come before the first frame.
    let next = 1;
    return lines.map((line, index) => {
      const isMessage = index && next < messageLines.length && line.trim() === (messageLines[next] as string).trim();
      const frame = isMessage ? undefined : parse(line);
      if (isMessage) next++;
      if (frame) next = Infinity;
      return frame || line;
    });
  };

  // No stack mixes the two forms, so beside `at` frames a line such as `user@host:22` is text.
  const parsed = parseWith(parseAtFrame);
  return parsed.some(isFrame) ? parsed : parseWith(parseSignFrame);
}
