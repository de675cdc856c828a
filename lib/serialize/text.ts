// The strings of the output: masked, cut to a limit, and paid for.
import { maskText, mayHoldSecret } from '../secrets/text.js';
import { countOf, marker } from '../values/marker.js';
import type { Job } from './job.js';

const MAX_NAME_LENGTH = 200;

/** A long string that the options allow costs only this much, so that it does not crowd out the rest. */
const MAX_TEXT_COST = 10_000;

/** Such as `[redacted]` or `[Buffer: 3 bytes]`. These stay whole under any limit. */
const PLACEHOLDER = /^\[[\w :]{1,37}\]$/;

const EARLIER_CUT = /\.\.\. (\[\d+ more characters\])$/;
const EARLIER_START_CUT = /^(\[\d+ more characters\]) \.\.\./;
const MAX_MARKER_LENGTH = 50;

/** Keys are looked for from index `from` on. */
export const copyText = (job: Job, text: string, max: number = job.limits.maxStringLength, from = 0): string => {
  const isSuspect = job.isSecret && from < text.length && mayHoldSecret(text, job.isSecret);
  const copy = text.length > max || isSuspect ? rewrite(job, text, max, from) : text;
  job.budget.spend(Math.min(copy.length, MAX_TEXT_COST));
  return copy;
};

/** As `copyText`, but a cut takes the start. */
export const copyEnd = (job: Job, text: string): string => {
  const [lead = '', earlierMarker] = EARLIER_START_CUT.exec(text) ?? [];
  const masked = copyText(job, text.slice(lead.length), Infinity);
  const excess = Math.max(masked.length - job.limits.maxStringLength, 0);
  const cut = excess + (earlierMarker ? countOf(earlierMarker) : 0);
  return cut ? `${marker(cut, 'characters')} ...${masked.slice(excess)}` : masked;
};

/** A key or an error's name, which a tight `maxStringLength` spares. */
export const copyName = (job: Job, name: string): string => copyText(job, name, MAX_NAME_LENGTH);

const rewrite = ({ isSecret }: Job, text: string, max: number, from: number): string => {
  if (text.length > max && PLACEHOLDER.test(text)) return text;
  const [ending = '', earlierMarker] = EARLIER_CUT.exec(text.slice(-MAX_MARKER_LENGTH)) ?? [];
  const excess = Math.max(text.length - ending.length - max, 0);

  // Cutting first bounds the work of masking. The `@` then stands in for the end of a URL's password.
  let kept = text.slice(0, text.length - ending.length - excess);
  if (isSecret) kept = excess ? maskText(kept + '@', isSecret, from).replace(/@$/, '') : maskText(kept, isSecret, from);
  const cut = excess + (earlierMarker ? countOf(earlierMarker) : 0) || kept.length - max;
  return cut > 0 ? `${kept.slice(0, max)}... ${marker(cut, 'characters')}` : kept;
};
