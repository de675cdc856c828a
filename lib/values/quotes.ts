// Whether one text quotes another. Libraries often copy the message of a cause, or of an issue, into their own.

/** A text of this length is not inside another by chance. */
const MIN_UNMISTAKABLE = 24;
const MIN_BESIDE_FIELD = 8;

/** Only the start and the end of a long text are searched, since it may be asked about each of many members. */
const MAX_SEARCHED = 10_000;

/** The two characters before a quotation, and the two after it. `a.b`, `a-b` and `a:1` are single words. */
const OPENS = /^$|[\n([{"'`]$|[^\p{L}\p{N}] $/u;
const CLOSES = /^$|^[\n)\]}"'`]|^[.,:;!?](\s|$)|^ [^\p{L}\p{N}]/u;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Whether `text` has `part` as its whole, set off by punctuation, or at a length that rules out chance. */
export const quotes = (text: string, part: string): boolean =>
  part.length >= MIN_UNMISTAKABLE
    ? mentions(text, part)
    : standsIn(text, part, (before, after) => OPENS.test(before) && CLOSES.test(after));

/** Whether `text` has `part`, and not as the piece of a longer word or number. */
export const mentions = (text: string, part: string): boolean =>
  standsIn(text, part, (before, after) => !LETTER_OR_DIGIT.test(before.slice(-1) + after.charAt(0)));

const standsIn = (text: string, part: string, fits: (before: string, after: string) => boolean): boolean => {
  if (!part || part.length > text.length) return false;
  const fitsAt = (start: number): boolean =>
    fits(text.slice(Math.max(start - 2, 0), start), text.slice(start + part.length, start + part.length + 2));
  if (text.endsWith(part) && fitsAt(text.length - part.length)) return true;

  const searched = text.slice(0, MAX_SEARCHED);
  let start = searched.indexOf(part);
  while (start >= 0 && !fitsAt(start)) start = searched.indexOf(part, start + part.length);
  return start >= 0;
};

/** Whether `text` has a message, and names the field that its path ends with. The two together rule out chance sooner. */
export const quotesWithPlace = (text: string, path: string, message: string): boolean => {
  const field = path.slice(path.lastIndexOf('.') + 1);
  if (!field) return quotes(text, message);
  return (message.length >= MIN_BESIDE_FIELD ? mentions : quotes)(text, message) && mentions(text, field);
};
