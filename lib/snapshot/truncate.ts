// Masks a text and cuts it to a limit, with a marker for what is gone. No cut uncovers a part of a secret, and to do
// the same again changes nothing.
import type { Masker } from '../secrets/masker.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';

/** How far from a cut a secret can start or end, and still be known. */
const NEAR_CUT = 1000;

/** Where reading stopped, this much may be the start of a secret that is not known yet. */
const UNSURE_END = 50;

/** Such as `[redacted]` or `[Buffer: 3 bytes]`. These stay whole under any limit. */
const PLACEHOLDER = /^\[[\w :]{1,37}\]$/;

const EARLIER_END_CUT = /\.\.\. (\[\d{1,15} more characters\])$/;
const EARLIER_START_CUT = /^(\[\d{1,15} more characters\]) \.\.\./;

export const wasCut = (text: string): boolean => text.endsWith(' more characters]');

export const cutStart = (masker: Masker, text: string, max: number): string => {
  const [uncut, earlier] = withoutMarker(text, EARLIER_START_CUT);
  const masked = masker.text(uncut);
  const excess = Math.max(masked.length - max, 0);
  return excess + earlier ? `${omittedMarker(excess + earlier, 'characters')} ...${masked.slice(excess)}` : masked;
};

export const cutEnd = (masker: Masker, text: string, max: number): string => {
  if (PLACEHOLDER.test(text) && !masker.isKnown(text)) return text;
  const [uncut, earlier] = wasCut(text) ? withoutMarker(text, EARLIER_END_CUT) : [text, 0];
  const [masked, unread] = maskStart(masker, uncut, max + NEAR_CUT);
  const kept = masked.slice(0, max);

  // Masking what an earlier cut left may make it longer, but that is nothing new to count.
  const length = earlier ? Math.min(masked.length, uncut.length) : masked.length;
  const gone = Math.max(length - max, 0) + unread + earlier;
  return gone ? `${maskEnd(masker, kept).slice(0, max)}... ${omittedMarker(gone, 'characters')}` : kept;
};

/** A text without the marker of an earlier cut, and the count of that. */
const withoutMarker = (text: string, pattern: RegExp): [string, number] => {
  const [whole, earlierMarker] = pattern.exec(text) ?? [];
  return whole ? [text.replace(pattern, ''), parseOmittedCount(earlierMarker)] : [text, 0];
};

/** Masks no more than the first `length` characters, which bounds the work. Gives them, and how many are left. */
const maskStart = (masker: Masker, text: string, length: number): [string, number] => {
  if (text.length <= length) return [masker.text(text), 0];
  // The start of a known value is told by the dots of a cut, and a URL's password by the `@` that ends it.
  const masked = masker.text(text.slice(0, length) + '...@').replace(/\.{0,3}@$/, '');
  const sure = masked.slice(0, -UNSURE_END);
  return [sure, text.length - length + masked.length - sure.length];
};

/** The end that a cut leaves may read as a secret, such as `token: expi`. A second pass would mask it, so this does. */
const maskEnd = (masker: Masker, text: string): string => text.slice(0, -NEAR_CUT) + masker.text(text.slice(-NEAR_CUT));
