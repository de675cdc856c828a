// Whether one text already says another. Libraries often copy the message of a cause, or of an issue, into their own.
import type { Issue } from './issues.js';

/** A shorter text could be the same by chance. */
const MIN_EQUAL_LENGTH = 3;

/** A shorter text could be inside another by chance. */
const MIN_INSIDE_LENGTH = 8;

/** Only the start of a long text is searched, since it may be asked about each of many members. */
const MAX_SEARCHED = 10_000;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

export const hasWords = (text: string): boolean => LETTER_OR_DIGIT.test(text);

/** Whether `text` holds `part` whole, and `part` is long enough to be sure. */
export const says = (text: string, part: string): boolean => {
  if (part.length < MIN_INSIDE_LENGTH) return part === text && part.length >= MIN_EQUAL_LENGTH;
  return endsWithWords(text, part) || standsAt(text, part, text.slice(0, MAX_SEARCHED).indexOf(part));
};

/** Whether `text` holds the message of an issue, and names its field. */
export const saysIssue = (text: string, { path, message }: Omit<Issue, 'source'>): boolean =>
  says(text, message) && (!path || namesField(text.slice(0, MAX_SEARCHED), path.slice(path.lastIndexOf('.') + 1)));

/** A short name may first occur inside other words. */
const namesField = (text: string, name: string): boolean => {
  let index = text.indexOf(name);
  while (name && index >= 0 && !standsAt(text, name, index)) index = text.indexOf(name, index + 1);
  return index >= 0;
};

export const endsWithWords = (text: string, part: string): boolean =>
  text.endsWith(part) && standsAt(text, part, text.length - part.length);

/** Whether `part`, found at `index`, is not the piece of a longer word or number. */
const standsAt = (text: string, part: string, index: number): boolean =>
  index >= 0 && !hasWords(text.charAt(index - 1) + text.charAt(index + part.length));
