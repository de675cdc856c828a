// Whether one text quotes another. Libraries often copy the message of a cause, or of an issue, into their own.

/** A text of this length does not occur in another by chance. */
export const MIN_DISTINCTIVE_LENGTH = 24;

/** A shorter text is enough if the name of its field occurs too. */
const MIN_LENGTH_WITH_FIELD = 8;

/** Only the start and the end of a long text are searched, since the search may run once for each of many members. */
const MAX_SEARCHED_LENGTH = 10_000;

/** These match the two characters before a quotation, and the two after it. `a.b`, `a-b` and `a:1` are single words. */
const QUOTE_START = /^$|[\n([{"'`]$|[^\p{L}\p{N}] $/u;
const QUOTE_END = /^$|^[\n)\]}"'`]|^[.,:;!?](\s|$)|^ [^\p{L}\p{N}]/u;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Whether `text` contains `part`. A short part must be the whole text, or be set off by punctuation. */
export const quotes = (text: string, part: string): boolean =>
  part.length >= MIN_DISTINCTIVE_LENGTH
    ? mentions(text, part)
    : containsBetween(text, part, (before, after) => QUOTE_START.test(before) && QUOTE_END.test(after));

/** Whether `text` contains `part`, other than inside a longer word or number. */
export const mentions = (text: string, part: string): boolean =>
  containsBetween(text, part, (before, after) => !LETTER_OR_DIGIT.test(before.slice(-1) + after.charAt(0)));

/** Whether `text` contains `message` and the last field name of `path`. */
export const quotesWithPath = (text: string, path: string, message: string): boolean => {
  const field = path.slice(path.lastIndexOf('.') + 1);
  if (!field) return quotes(text, message);
  const contains = message.length >= MIN_LENGTH_WITH_FIELD ? mentions : quotes;
  return contains(text, message) && mentions(text, field);
};

const containsBetween = (text: string, part: string, accepts: (before: string, after: string) => boolean): boolean => {
  if (!part || part.length > text.length) return false;
  const matchesAt = (start: number): boolean =>
    accepts(text.slice(Math.max(start - 2, 0), start), text.slice(start + part.length, start + part.length + 2));
  if (text.endsWith(part) && matchesAt(text.length - part.length)) return true;

  const searched = text.slice(0, MAX_SEARCHED_LENGTH);
  let start = searched.indexOf(part);
  while (start >= 0 && !matchesAt(start)) start = searched.indexOf(part, start + part.length);
  return start >= 0;
};
