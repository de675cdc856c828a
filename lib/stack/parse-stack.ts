import { LINE_END, withoutColors } from '../values/escape.js';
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
export const parseStack = (errorOrText: unknown): StackFrame[] => linesOf(errorOrText).filter(isFrame);

export const isFrame = (line: StackLine): line is StackFrame => !isString(line);

export const textOf = (line: StackLine): string => (isString(line) ? line : line.raw);

/** Stacks of one chain share most lines. A line that is one of the `known` frames is that frame, and is not parsed. */
export const linesOf = (errorOrText: unknown, known: StackFrame[] = []): StackLine[] => {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  // Saved text may have a terminal's colours, a web page's spaces, or other line ends.
  const isSaved = stack.includes('\r') || stack.includes('\x1b') || stack.includes('\xa0');
  const tidy = (text: string): string => (isSaved ? withoutColors(text).replace(/\xa0/g, ' ') : text);
  const lineEnd = isSaved ? LINE_END : '\n';
  // No stack mixes the two forms, so beside `at` frames a line such as `user@host:22` is text.
  const parse = /^([ \t\ufeff]+at |at .*[\d)])/m.test(tidy(stack)) ? parseAtFrame : parseSignFrame;

  // The message's first line shares a line with the name. Its further lines come before the first frame.
  const messageLines = readText(errorOrText, 'message').split(lineEnd);
  let next = 1;

  return stack.split(lineEnd).map((line, index) => {
    if (index && next < messageLines.length && line.trim() === (messageLines[next] as string).trim()) {
      next++;
      return line;
    }
    const frame = known.find(({ raw }) => raw === line) || parse(tidy(line));
    if (!frame) return line;
    frame.raw = line;
    next = messageLines.length;
    return frame;
  });
};
