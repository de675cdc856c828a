import { LINE_END, stripAnsi } from '../values/escape.js';
import { isString, readText } from '../values/read.js';
import { parseFirefoxFrame, parsePartialFrame, parseV8Frame, type StackFrame } from './frame.js';

/** A line of a stack: a parsed frame, or the text of any other line. */
export type StackLine = StackFrame | string;

/** Detects V8's format. A stack never mixes formats, so in a V8 stack a line like `user@host:22` is not a frame. */
const V8_FRAME = /^([ \t\ufeff]+at |at .*[\d)])/m;

/**
 * Parses the frames of an error's stack, or of a stack string from any engine. Returns `[]` for anything else. Given an
 * error, it never mistakes a line of the message for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
export const parseStack = (errorOrText: unknown): StackFrame[] => parseStackLines(errorOrText).filter(isFrame);

export const isFrame = (line: StackLine): line is StackFrame => !isString(line);

export const stackLineText = (line: StackLine): string => (isString(line) ? line : line.raw);

/** Parses every line. Stacks in one chain share most lines, so frames in `known` are reused instead of parsed again. */
export const parseStackLines = (errorOrText: unknown, known: StackFrame[] = []): StackLine[] => {
  const stack = isString(errorOrText) ? errorOrText : readText(errorOrText, 'stack');
  // Pasted or logged stacks may contain ANSI colours, non-breaking spaces or carriage returns.
  const needsCleanup = stack.includes('\r') || stack.includes('\x1b') || stack.includes('\xa0');
  const parse = V8_FRAME.test(needsCleanup ? cleanUp(stack) : stack) ? parseV8Frame : parseFirefoxFrame;
  const toLine = (text: string): StackLine =>
    known.find(({ raw }) => raw === text) ?? toStackLine(parse(needsCleanup ? cleanUp(text) : text), text);

  const texts = stack.split(needsCleanup ? LINE_END : '\n');
  const header = texts.slice(0, countHeaderLines(texts, readText(errorOrText, 'message'), toLine));
  const body = texts.slice(header.length).map(toLine);
  return [...header, ...(parse === parseFirefoxFrame ? parsePartialFrames(body) : body)];
};

const cleanUp = (text: string): string => stripAnsi(text).replace(/\xa0/g, ' ');

const toStackLine = (frame: StackFrame | undefined, raw: string): StackLine => {
  if (frame) frame.raw = raw;
  return frame ?? raw;
};

/** How many stack lines a multi-line message covers, or 0. Its first line follows the name, so is not compared. */
const countHeaderLines = (texts: string[], message: string, toLine: (text: string) => StackLine): number => {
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

/** A bare location is a frame if the stack has other frames. A bare name is one only between two frames. */
const parsePartialFrames = (lines: StackLine[]): StackLine[] => {
  const areFrames = lines.map(isFrame);
  const [first, last] = [areFrames.indexOf(true), areFrames.lastIndexOf(true)];
  if (first < 0) return lines;
  return lines.map((line, index) =>
    isFrame(line) ? line : (parsePartialFrame(line, index > first && index < last) ?? line),
  );
};
