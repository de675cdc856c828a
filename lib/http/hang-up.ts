// Tells a client's hang-up, which is no failure, from a failure that happens to come after one.
import { SKIP, STOP, walk } from '../chain/walk.js';
import { causeOf } from '../shapes/links.js';
import { nameOf } from '../shapes/name.js';
import { treeLinks } from '../shapes/tree.js';
import { read, readText } from '../values/read.js';

/** Whether the client has left, in the shape of a Fetch API request's `signal`. */
export interface ClientSignal {
  readonly aborted?: unknown;
  readonly reason?: unknown;
}

/** Whether the client has left, and every branch of the error comes down to an abort. */
export const isHangUp = (err: unknown, signal: ClientSignal | undefined): boolean => {
  if (read(signal, 'aborted') !== true) return false;
  const reason = read(signal, 'reason');
  let hasAbort = false;
  const hasNothingElse = walk(err, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    if (isDeadline(value) || isDeadline(causeOf(value))) return STOP;
    if (isAbort(value) || isReason(value, reason)) {
      hasAbort = true;
      return SKIP;
    }
    const links = treeLinks(value, budget);
    return links.cause != null || links.members.length ? links : STOP;
  });
  return hasNothingElse && hasAbort;
};

const isDeadline = (value: unknown): boolean => read(value, 'name') === 'TimeoutError';

/** What a signal gives, what a stream gives whose other end has closed, and what a request gives that broke off. */
const isAbort = (value: unknown): boolean =>
  /(Abort|Cancell?ed|Cancel)Error$/.test(nameOf(value)) ||
  /^(ABORT_ERR|ERR_(CANCELED|ABORTED|STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)))$/.test(readText(value, 'code')) ||
  /^(request )?aborted$/i.test(readText(value, 'message'));

/** A server may abort with a text, and fail the request's body with an error that says the same. */
const isReason = (value: unknown, reason: unknown): boolean =>
  reason != null && (value === reason || read(value, 'message') === reason);
