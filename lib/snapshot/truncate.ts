// Masks a text and truncates it, with a marker for the rest. Truncating never reveals part of a secret, and doing it
// twice changes nothing.
import { REDACTED } from '../secrets/keys.js';
import type { Masker } from '../secrets/masker.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import { sliceBefore, sliceFrom } from '../values/unicode.js';

/** How far past the limit a text is masked, so that a secret which spans the limit is recognized. */
const LOOKAHEAD = 1000;

/** Where reading stopped, this many characters may be the start of a secret that was not recognized. */
const UNCHECKED_END = 50;

/** Serializing again must not truncate a placeholder, such as `[redacted]` or `[Buffer: 3 bytes]`. */
const SHORT_BRACKETED_TEXT = /^\[[\w :]{1,37}\]$/;

const END_MARKER = /\.\.\. (\[\d{1,15} more characters\])$/;
const START_MARKER = /^(\[\d{1,15} more characters\]) \.\.\./;

const hasEndMarker = (text: string): boolean => text.endsWith(' more characters]');

/** Keeps the last `max` characters. */
export const truncateStart = (masker: Masker, text: string, max: number): string => {
  const [rest, omittedEarlier] = removeMarker(text, START_MARKER);
  const masked = masker.text(rest);
  const kept = sliceFrom(masked, Math.max(masked.length - max, 0));
  const omitted = masked.length - kept.length + omittedEarlier;
  return omitted ? `${omittedMarker(omitted, 'characters')} ...${kept}` : masked;
};

/** Keeps the first `max` characters. */
export const truncateEnd = (masker: Masker, text: string, max: number): string => {
  if (text.length <= max && !hasEndMarker(text)) {
    const masked = masker.text(text);
    if (masked.length <= max) return masked;
  }
  if (SHORT_BRACKETED_TEXT.test(text) && !masker.isKnown(text)) return text;
  const [rest, omittedEarlier] = hasEndMarker(text) ? removeMarker(text, END_MARKER) : [text, 0];
  const [masked, unread] = maskPrefix(masker, rest, max + LOOKAHEAD);
  const kept = sliceBefore(masked, max);

  // Masking a text that was truncated earlier may make it longer. That growth is not counted as omitted.
  const length = omittedEarlier ? Math.min(masked.length, rest.length) : masked.length;
  const omitted = Math.max(length - kept.length, 0) + unread + omittedEarlier;
  return omitted ? `${sliceBefore(maskNewEnd(masker, kept), max)}... ${omittedMarker(omitted, 'characters')}` : kept;
};

/** A text without the marker of an earlier truncation, and the count in that marker. */
const removeMarker = (text: string, pattern: RegExp): [string, number] => {
  const [match, marker] = pattern.exec(text) ?? [];
  return match ? [text.replace(pattern, ''), parseOmittedCount(marker, 'characters')] : [text, 0];
};

/** Masks only the first `length` characters, which limits the work. Returns them, and how many characters are left. */
const maskPrefix = (masker: Masker, text: string, length: number): [string, number] => {
  if (text.length <= length) return [masker.text(text), 0];
  // The masker recognizes the start of a known value if `...` follows it, and a URL's password if `@` does.
  const masked = masker.text(text.slice(0, length) + '...@').replace(/\.{0,3}@$/, '');
  const checked = sliceBefore(masked, Math.max(masked.length - UNCHECKED_END, 0));
  return [checked, text.length - length + masked.length - checked.length];
};

/** The new end may look like a secret, such as `token: expi`. Serializing again would mask it, so it is masked now. */
const maskNewEnd = (masker: Masker, text: string): string =>
  text.slice(0, -LOOKAHEAD) + masker.text(text.slice(-LOOKAHEAD));

/** Masks the start of a value that was cut in two before it was discovered to be secret. */
export const maskTruncatedValue = ({ discovered }: Masker, text: string): string => {
  const end = hasEndMarker(text) ? text.search(END_MARKER) : -1;
  let start = end;
  for (const value of discovered.values)
    for (let index = Math.max(end - value.length, 0); index < start - 1; index++)
      if (value.startsWith(text.slice(index, end))) start = index;
  return start < end ? text.slice(0, start) + REDACTED + text.slice(end) : text;
};
