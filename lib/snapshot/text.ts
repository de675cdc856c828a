// The strings of the output: masked, cut to a limit, and paid for.
import { isOutputKey } from '../read/guesses/body.js';
import { NO_MASKER } from '../secrets/masker.js';
import { type Job, pay } from './job.js';
import { cutEnd, cutStart, wasCut } from './truncate.js';

const MAX_NAME_LENGTH = 200;

/** A long string that the options allow costs only this much, so that it does not crowd out the rest. */
const MAX_TEXT_COST = 10_000;

/** Where fields have no room, there is still this much for a `code`. */
const MIN_FIELD_TEXT = 100;

/** `TypeError: `, or `Error [ERR_CODE]: `. */
const STACK_LABEL = /^([A-Z]\w*|error)( \[\w+\])?: /;

export const copyText = (job: Job, text: string, max: number = job.limits.maxStringLength): string => {
  const fits = text.length <= max && !wasCut(text);
  const masked = fits ? job.masker.text(text) : undefined;
  return paidFor(job, masked !== undefined && masked.length <= max ? masked : cutEnd(job.masker, text, max));
};

/** A key or an error's name, which a tight `maxStringLength` spares. */
export const copyName = (job: Job, name: string): string =>
  name.length > MAX_NAME_LENGTH ? copyText(job, name, MAX_NAME_LENGTH) : paidFor(job, job.masker.key(name));

/** A text inside a field. Of a child's output, a cut takes the start. */
export const copyFieldText = (job: Job, text: string, key: string): string => {
  const max = Math.min(job.limits.maxStringLength, Math.max(job.room, MIN_FIELD_TEXT));
  return isOutputKey(key) ? paidFor(job, cutStart(job.masker, text, max)) : copyText(job, text, max);
};

/** A stack, given its error's message and the copy of that. */
export const copyStack = (job: Job, stack: string, message: string, messageCopy: string): string => {
  const max = Math.min(job.limits.maxStringLength, job.room);
  if (stack.length > max || job.masker.isKnown(stack)) return copyText(job, stack, max);
  if (job.masker === NO_MASKER) return paidFor(job, stack);
  // The name is no key, even if it is `InvalidToken`.
  const [label = ''] = STACK_LABEL.exec(stack) ?? [];
  const startsWithMessage = stack.slice(label.length, label.length + message.length) === message;
  const framesStart = stack.indexOf('\n    at ', label.length + (startsWithMessage ? message.length : 0));
  const frames = stack.slice(framesStart);

  // The usual stack has only its header to mask, and where that is the message, it is done already.
  if (framesStart >= 0 && job.masker.isPlainFrames(frames)) {
    const header = stack.slice(label.length, framesStart);
    const headerCopy = header === message ? messageCopy : job.masker.text(header);
    const usual = headerCopy === header ? stack : label + headerCopy + frames;
    if (usual.length <= max) return paidFor(job, usual);
  }
  return label + copyText(job, stack.slice(label.length), max - label.length);
};

export const copyFrame = (job: Job, line: string): string =>
  line.length <= job.limits.maxStringLength && job.masker.isPlainFrames(line) && !job.masker.isKnown(line)
    ? line
    : copyText(job, line);

const paidFor = (job: Job, text: string): string => {
  pay(job, Math.min(text.length, MAX_TEXT_COST));
  return text;
};
