// Tells a client's hang-up, which is no failure, from a failure that happens to come after one.
import { classifyError } from '../../classify/signs.js';
import { findAbortReason } from '../../read/guesses/inner-errors.js';
import { readCause } from '../../read/links.js';
import { readName } from '../../read/name.js';
import { readTreeLinks } from '../../read/tree.js';
import { SKIP, STOP, walk } from '../../read/walk.js';
import { read, readText, type UnknownObject } from '../../values/read.js';

/** Whether the client has left, in the shape of a Fetch API request's `signal`. */
export interface ClientSignal {
  readonly aborted?: unknown;
  readonly reason?: unknown;
  /** What the request's body has failed with, or `null`. Only Node tells. */
  readonly bodyError?: unknown;
}

/** Whether the client has left, and every branch of the error comes down to an abort. */
export const isHangUp = (err: unknown, signal: ClientSignal | undefined): boolean => {
  if (read(signal, 'aborted') !== true) return false;
  const [reason, bodyError] = [read(signal, 'reason'), read(signal, 'bodyError')];
  let hasAbort = false;
  const hasNothingElse = walk(err, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    if (isDeadline(value) || isDeadline(readCause(value) ?? findAbortReason(value as UnknownObject))) return STOP;
    if (isAbort(value) || isReason(value, reason) || isBodyError(value, bodyError)) {
      hasAbort = true;
      return SKIP;
    }
    const links = readTreeLinks(value, budget);
    return links.cause != null || links.members.length ? links : STOP;
  });
  return hasNothingElse && hasAbort;
};

const isDeadline = (value: unknown): boolean => classifyError(value, readName(value)) === 'timeout';

/** What `isAbort` knows, what a stream gives whose other end has closed, and what a parser of uploads gives. */
const isAbort = (value: unknown): boolean =>
  classifyError(value, readName(value)) === 'abort' ||
  /^ERR_(ABORTED|STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE))$/.test(readText(value, 'code')) ||
  /^request aborted$/i.test(readText(value, 'message'));

/** An upstream's body that breaks off says `aborted` too, so that counts only where nothing better is known. */
const isBodyError = (value: unknown, bodyError: unknown): boolean =>
  bodyError === undefined ? read(value, 'message') === 'aborted' : bodyError !== null && value === bodyError;

/** A server may abort with a text, and fail the request's body with an error that says the same. */
const isReason = (value: unknown, reason: unknown): boolean =>
  reason != null && (value === reason || read(value, 'message') === reason);
