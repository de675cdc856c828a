import { mayPass, verdictOf } from './verdict.js';

/**
 * Whether someone cancelled the work, and no deadline did. It reads through wrappers, and takes any value, an error's
 * JSON too. A group counts if all its members do.
 *
 * @example
 * if (!isAbort(err)) console.error(formatError(err));
 */
export const isAbort = (err: unknown): boolean => verdictOf(err).kind === 'abort';

/**
 * Whether a deadline passed, whoever set it: a client, a signal, a database, or a server that answers 408 or 504. It
 * reads `err` as `isAbort` does.
 *
 * @example
 * if (isTimeout(err)) return cached;
 */
export const isTimeout = (err: unknown): boolean => verdictOf(err).kind === 'timeout';

/**
 * Whether the same call may succeed later: after a timeout, a lost connection, throttling, a transaction's conflict, or
 * a server that is not ready. The outermost boolean `retryable` overrules that. It reads `err` as `isAbort` does.
 *
 * It does not say that the call is safe to repeat: the first one may have had its effect.
 *
 * @example
 * await pRetry(loadPrices, { shouldRetry: isTransient });
 */
export const isTransient = (err: unknown): boolean => mayPass(verdictOf(err));
