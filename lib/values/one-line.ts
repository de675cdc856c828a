// Turns a message into one plain line.
import { escapeControls, hasControls, LINE_END, stripAnsi } from './escape.js';

/** `    at f (file:1:2)` or `f@file:1:2`. A line that merely starts with `at` is part of the message. */
const FRAME =
  /^( {4}|\t)\s*at .*([^\d\s]\d*:\d+:\d+\)?|\((native|<anonymous>|index \d+)\))[ ,{]*$|^[^\s@]*@\S*:\d+:\d+$/;

/** The lines of a code frame: `> 2 | b c`, and the caret under it. */
const CODE_LINE = /^\s*(>+ *)?\d+ *[|│]/;
const CARET_LINE = /^[\s|│-]*\^[\s^~]*$/;
const MARKED_LINE = /^\s*>+ +\d+ *[|│]/;

/** The lines of a text, escaped and trimmed, without its colours, its stack frames and its code frame. */
export const toPlainLines = (text: string): string => {
  if (!hasControls(text)) return text;
  const lines = stripAnsi(text).split(LINE_END);
  const hasCodeFrame = lines.some((line) => CARET_LINE.test(line) || MARKED_LINE.test(line));
  const isCode = (line: string): boolean => hasCodeFrame && (CODE_LINE.test(line) || CARET_LINE.test(line));
  return lines
    .filter((line, index) => !index || !(FRAME.test(line) || isCode(line)))
    .map((line) => escapeControls(line.trim()))
    .filter(Boolean)
    .join('\n');
};

export const toOneLine = (text: string): string => (hasControls(text) ? toPlainLines(text).replace(/\n/g, ' ') : text);
