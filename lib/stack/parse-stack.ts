import { LINE_END, stripAnsi } from '../values/escape.js';
import { isString, readText } from '../values/read.js';
import { parseAtFrame, parseHalfFrame, parseSignFrame, type StackFrame } from './frame.js';

/** A line of a stack: its frame, or its text if it holds none. */
export type StackLine = StackFrame | string;

/** No stack mixes the two forms, so beside such a frame a line like `user@host:22` is text. */
const AT_FRAME = /^([ \t\ufeff]+at |at .*[\d)])/m;

/**
 * The frames of an error's stack, or of stack text from any engine. What is no stack gives none. Given an error, a line
 * of its message is never taken for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
export const parseStack = (errorOrText: unknown): StackFrame[] => parseStackLines(errorOrText).filter(isFrame);

export const isFrame = (line: StackLine): line is StackFrame => !isString(line);

export const stackLineText = (line: StackLine): string => (isString(line) ? line : line.raw);

/** Stacks of one chain share most lines. A line that is one of the `known` frames is that frame, and is not parsed. */
export const parseStackLines = (errorOrText: unknown, known: StackFrame[] = []): StackLine[] => {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  // Saved text may have a terminal's colours, a web page's spaces, or other line ends.
  const isUntidy = stack.includes('\r') || stack.includes('\x1b') || stack.includes('\xa0');
  const parse = AT_FRAME.test(isUntidy ? tidy(stack) : stack) ? parseAtFrame : parseSignFrame;
  const toLine = (text: string): StackLine =>
    known.find(({ raw }) => raw === text) ?? withRaw(parse(isUntidy ? tidy(text) : text), text);

  const texts = stack.split(isUntidy ? LINE_END : '\n');
  const header = texts.slice(0, headerLength(texts, readText(errorOrText, 'message'), toLine));
  const body = texts.slice(header.length).map(toLine);
  return [...header, ...(parse === parseSignFrame ? withHalfFrames(body) : body)];
};

const tidy = (text: string): string => stripAnsi(text).replace(/\xa0/g, ' ');

const withRaw = (frame: StackFrame | undefined, raw: string): StackLine => {
  if (frame) frame.raw = raw;
  return frame ?? raw;
};

/** How many lines it takes to get past the message. Its first line shares a line with the name, and the rest follow. */
const headerLength = (texts: string[], message: string, toLine: (text: string) => StackLine): number => {
  if (!LINE_END.test(message)) return 0;
  const messageLines = message.split(LINE_END);
  let length = 0;
  let next = 1;
  for (const [index, text] of texts.entries()) {
    if (next === messageLines.length) break;
    if (index && text.trim() === messageLines[next]?.trim()) {
      next++;
      length = index + 1;
    } else if (isFrame(toLine(text))) break;
  }
  return length;
};

/** A place alone counts in any stack that has frames, and a name alone between two of them. */
const withHalfFrames = (lines: StackLine[]): StackLine[] => {
  const areFrames = lines.map(isFrame);
  const [first, last] = [areFrames.indexOf(true), areFrames.lastIndexOf(true)];
  if (first < 0) return lines;
  return lines.map((line, index) =>
    isFrame(line) ? line : (parseHalfFrame(line, index > first && index < last) ?? line),
  );
};
