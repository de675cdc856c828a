import { readRetryAfterMs } from '../read/response-headers.js';
import { findInTree } from '../read/walk.js';

/**
 * How long the server asked to wait, in milliseconds: the first `Retry-After` among `err`, its causes and its inner
 * errors. A date in the past gives 0, and the result is never more than `setTimeout` takes. It also works on the output
 * of `serializeError`.
 *
 * @example
 * if (isTransient(err)) await sleep(retryAfterMs(err) ?? 1000);
 */
export const retryAfterMs = (err: unknown): number | undefined =>
  readRetryAfterMs(findInTree(err, (value) => readRetryAfterMs(value) !== undefined));
