// Cuts that do not split a surrogate pair, such as an emoji.

const splitsPair = (text: string, index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff;

/** The text before `end`. A pair that spans that index is left out. */
export const sliceBefore = (text: string, end: number): string => text.slice(0, splitsPair(text, end) ? end - 1 : end);

/** The text from `start` on. A pair that spans that index is left out. */
export const sliceFrom = (text: string, start: number): string =>
  text.slice(splitsPair(text, start) ? start + 1 : start);
