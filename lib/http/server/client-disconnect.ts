// Tells an error caused by the client disconnecting from a real failure that happened after the disconnect.
import { classifyError } from '../../classify/classify-error.js';
import type { Kind } from '../../classify/table.js';
import { findAbortReason } from '../../read/guesses/inner-errors.js';
import { readCause } from '../../read/links.js';
import { readName } from '../../read/name.js';
import { findErrorStatus } from '../../read/status.js';
import { hasLinks, readTreeLinks } from '../../read/tree.js';
import { SKIP, STOP, walk } from '../../read/walk.js';
import { read, readText, type UnknownObject } from '../../values/read.js';

/** Whether the client has disconnected, in the shape of a Fetch API request's `signal`. */
export interface ClientSignal {
  readonly aborted?: unknown;
  readonly reason?: unknown;
  /** The error of the request's body stream, or `null` if it has none. Only available in Node. */
  readonly bodyError?: unknown;
}

/** Whether the client has disconnected and every branch of the error tree ends in an abort. */
export const isClientDisconnect = (err: unknown, signal: ClientSignal | undefined): boolean => {
  if (read(signal, 'aborted') !== true) return false;
  const [reason, bodyError] = [read(signal, 'reason'), read(signal, 'bodyError')];
  let hasAbort = false;
  const hasOnlyAborts = walk(err, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    if (isTimeout(value) || isTimeout(readCause(value) ?? findAbortReason(value as UnknownObject))) return STOP;
    if (isAbortLike(value) || matchesAbortReason(value, reason) || isBodyError(value, bodyError)) {
      hasAbort = true;
      return SKIP;
    }
    const links = readTreeLinks(value, budget);
    return hasLinks(links) ? links : STOP;
  });
  return hasOnlyAborts && hasAbort;
};

const classify = (value: unknown): Kind | undefined => classifyError(value, readName(value), findErrorStatus(value));

const isTimeout = (value: unknown): boolean => classify(value) === 'timeout';

const CLOSED_EARLY_CODE = /^ERR_(ABORTED|STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE))$/;

/** Matches what `isAbort` does, plus the errors of prematurely closed streams and of upload parsers. */
const isAbortLike = (value: unknown): boolean =>
  classify(value) === 'abort' ||
  CLOSED_EARLY_CODE.test(readText(value, 'code')) ||
  /^request aborted$/i.test(readText(value, 'message'));

/** A truncated upstream body also says `aborted`, so rely on the message only if `bodyError` is unavailable. */
const isBodyError = (value: unknown, bodyError: unknown): boolean =>
  bodyError === undefined ? read(value, 'message') === 'aborted' : bodyError !== null && value === bodyError;

/** A server may abort with a string, and fail the request's body with an error that has that string as its message. */
const matchesAbortReason = (value: unknown, reason: unknown): boolean =>
  reason != null && (value === reason || read(value, 'message') === reason);
