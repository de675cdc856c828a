// The strings of the output: masked, cut to a limit, and paid for.
import { hasOnlyPlainFrames } from '../secrets/masker.js';
import { countOf, marker } from '../values/marker.js';
import type { Job } from './job.js';

const MAX_NAME_LENGTH = 200;

/** A long string that the options allow costs only this much, so that it does not crowd out the rest. */
const MAX_TEXT_COST = 10_000;

/** How much more is masked than is kept, so that a secret is still known by the part that a cut takes. */
const BEYOND_CUT = 1000;

/** Such as `[redacted]` or `[Buffer: 3 bytes]`. These stay whole under any limit. */
const PLACEHOLDER = /^\[[\w :]{1,37}\]$/;

/** `TypeError: `, or `Error [ERR_CODE]: `. */
const STACK_LABEL = /^([A-Z]\w*|error)( \[\w+\])?: /;

const EARLIER_END_CUT = /\.\.\. (\[\d+ more characters\])$/;
const EARLIER_START_CUT = /^(\[\d+ more characters\]) \.\.\./;
const MAX_MARKER_LENGTH = 50;

export const copyText = (job: Job, text: string, max: number = job.limits.maxStringLength): string => {
  const fits = text.length <= max && !text.endsWith(' more characters]');
  const masked = fits ? job.masker.text(text) : undefined;
  return paidFor(job, masked !== undefined && masked.length <= max ? masked : cutEnd(job, text, max));
};

/** A key or an error's name, which a tight `maxStringLength` spares. */
export const copyName = (job: Job, name: string): string =>
  name.length > MAX_NAME_LENGTH ? copyText(job, name, MAX_NAME_LENGTH) : paidFor(job, job.masker.key(name));

/** As `copyText`, but a cut takes the start. */
export const copyEnd = (job: Job, text: string): string => {
  const [lead = '', earlierMarker] = EARLIER_START_CUT.exec(text) ?? [];
  const masked = job.masker.text(text.slice(lead.length));
  const excess = Math.max(masked.length - job.limits.maxStringLength, 0);
  const cut = excess + (earlierMarker ? countOf(earlierMarker) : 0);
  return paidFor(job, cut ? `${marker(cut, 'characters')} ...${masked.slice(excess)}` : masked);
};

/** A stack, given its error's message and the copy of that. */
export const copyStack = (job: Job, stack: string, message: string, messageCopy: string): string => {
  const max = job.limits.maxStringLength;
  if (stack.length > max) return copyText(job, stack);
  // The name is no key, even if it is `InvalidToken`.
  const [label = ''] = STACK_LABEL.exec(stack) ?? [];
  const framesStart = label.length + message.length;
  const frames = stack.slice(framesStart);

  // The usual stack has only the message to mask, and that is done already.
  const isUsual = stack.slice(label.length, framesStart) === message && hasOnlyPlainFrames(frames);
  const usual = messageCopy === message ? stack : label + messageCopy + frames;
  if (isUsual && usual.length <= max) return paidFor(job, usual);
  return label + copyText(job, stack.slice(label.length), max - label.length);
};

export const copyFrame = (job: Job, line: string): string =>
  line.length <= job.limits.maxStringLength && hasOnlyPlainFrames(`\n    ${line}`) ? line : copyText(job, line);

const paidFor = (job: Job, text: string): string => {
  job.budget.spend(Math.min(text.length, MAX_TEXT_COST));
  return text;
};

const cutEnd = ({ masker }: Job, text: string, max: number): string => {
  if (PLACEHOLDER.test(text)) return text;
  const [ending = '', earlierMarker] = EARLIER_END_CUT.exec(text.slice(-MAX_MARKER_LENGTH)) ?? [];
  const whole = text.slice(0, text.length - ending.length);

  // Only the start is masked, which bounds the work. An `@` then stands in for the end of a URL's password.
  const start = whole.slice(0, max + BEYOND_CUT);
  const unread = whole.length - start.length;
  const masked = unread ? masker.text(start + '@').replace(/@$/, '') : masker.text(start);
  const keptLength = Math.min(max, unread ? Math.max(masked.length - MAX_MARKER_LENGTH, 0) : masked.length);

  // The end of what a cut leaves may read as a secret. It is masked now, so that a second pass changes nothing.
  const head = masked.slice(0, Math.max(keptLength - BEYOND_CUT, 0));
  const kept =
    keptLength < masked.length ? (head + masker.text(masked.slice(head.length, keptLength))).slice(0, max) : masked;
  // Masking what an earlier cut left makes it longer, but uncovers nothing new to count.
  const readLength = earlierMarker ? Math.min(masked.length, start.length) : masked.length;
  const cut = Math.max(readLength - keptLength, 0) + unread + (earlierMarker ? countOf(earlierMarker) : 0);
  return cut ? `${kept}... ${marker(cut, 'characters')}` : kept;
};
