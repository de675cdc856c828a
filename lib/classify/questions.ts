import { classifyTree, isRetryable } from './verdict.js';

/**
 * Whether the work was cancelled, other than by a timeout. Looks through causes, and accepts any value, including a
 * serialized error. An AggregateError or other group counts if all its members do.
 *
 * @example
 * if (!isAbort(err)) console.error(formatError(err));
 */
export const isAbort = (err: unknown): boolean => classifyTree(err).kind === 'abort';

/**
 * Whether the work timed out: in a client, an AbortSignal or a database, or with an HTTP status such as 408 or 504.
 * Looks through causes and groups as `isAbort` does.
 *
 * @example
 * if (isTimeout(err)) return cached;
 */
export const isTimeout = (err: unknown): boolean => classifyTree(err).kind === 'timeout';

/**
 * Whether a retry may succeed: after a timeout, a lost connection, throttling, a transaction conflict, or a server that
 * is not ready. The outermost boolean `retryable` overrides this. Looks through causes and groups as `isAbort` does.
 *
 * It does not mean that a retry is safe: the first call may already have taken effect.
 *
 * @example
 * await pRetry(loadPrices, { shouldRetry: isTransient });
 */
export const isTransient = (err: unknown): boolean => isRetryable(classifyTree(err));
