import { LINE_END, withoutColors } from '../values/escape.js';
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
export const parseStack = (errorOrText: unknown): StackFrame[] => linesOf(errorOrText).filter(isFrame);

export const isFrame = (line: StackLine): line is StackFrame => !isString(line);

export const textOf = (line: StackLine): string => (isString(line) ? line : line.raw);

/** Stacks of one chain share most lines. A line that is one of the `known` frames is that frame, and is not parsed. */
export const linesOf = (errorOrText: unknown, known: StackFrame[] = []): StackLine[] => {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  // Saved text may have a terminal's colours, a web page's spaces, or other line ends.
  const isSaved = stack.includes('\r') || stack.includes('\x1b') || stack.includes('\xa0');
  const tidy = (text: string): string => (isSaved ? withoutColors(text).replace(/\xa0/g, ' ') : text);
  const parse = AT_FRAME.test(tidy(stack)) ? parseAtFrame : parseSignFrame;
  const toLine = (text: string): StackLine => known.find(({ raw }) => raw === text) ?? withRaw(parse(tidy(text)), text);

  const lineEnd = isSaved ? LINE_END : '\n';
  const texts = stack.split(lineEnd);
  const message = readText(errorOrText, 'message');
  const start = LINE_END.test(message) ? headerLength(texts, message.split(lineEnd), toLine) : 0;
  const body = texts.slice(start).map(toLine);
  const lines = parse === parseSignFrame ? withHalfFrames(body) : body;
  return start ? [...texts.slice(0, start), ...lines] : lines;
};

const withRaw = (frame: StackFrame | undefined, raw: string): StackLine => {
  if (frame) frame.raw = raw;
  return frame ?? raw;
};

/** How many lines it takes to get past the message. Its first line shares a line with the name, and the rest follow. */
const headerLength = (texts: string[], messageLines: string[], toLine: (text: string) => StackLine): number => {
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
