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

/** Stacks of one chain share most lines. A line that is one of the `known` frames is that frame, and is not parsed. */
export function linesOf(
  errorOrText: unknown,
  known: StackFrame[] = [],
  parse: typeof parseAtFrame = parseAtFrame,
): StackLine[] {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  const lines: StackLine[] = stack.split(stack.includes('\r') ? /\r?\n/ : '\n');
  // The message's first line shares a line with the name. Its further lines come before the first frame.
  const message = readText(errorOrText, 'message');
  const further = message.includes('\n') ? message.split('\n') : [];
  let next = 1;
  let hasFrames = false;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    if (index && !hasFrames && next < further.length && line.trim() === (further[next] as string).trim()) next++;
    else {
      const frame = known.find(({ raw }) => raw === line) || parse(line);
      if (frame) hasFrames = true;
      lines[index] = frame || line;
    }
  }
  // No stack mixes the two forms, so beside `at` frames a line such as `user@host:22` is text.
  return hasFrames || parse !== parseAtFrame ? lines : linesOf(errorOrText, [], parseSignFrame);
}
