import { escapeControls, hasControls, LINE_END, withoutColors } from '../values/escape.js';

/** `    at f (file:1:2)` or `f@file:1:2`. */
const FRAME = /^\s+at .*(:\d|\((native|<anonymous>|index))|^[^\s@]*@\S*:\d+:\d+$/;

/** A text as one plain line, without its frames and colours. Of several lines, those that are `known` are left out. */
export const toOneLine = (text: string, isKnown?: (line: string) => boolean): string => {
  if (!hasControls(text)) return text;
  const lines = withoutColors(text).split(LINE_END);
  const kept = lines
    .filter((line, index) => !index || !FRAME.test(line))
    .map((line) => escapeControls(line.trim()))
    .filter((line) => line && !isKnown?.(line));
  return kept.join(' ');
};
