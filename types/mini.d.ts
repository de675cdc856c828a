export { ErrorWithCause, ErrorWithCauseOptions } from './error-with-cause.js';
export { getErrorCause } from './chain.js';

/**
 * The first instance of a class among `err` and its causes.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
declare const findCauseByReference: <T>(err: unknown, reference: abstract new (...args: never) => T) => T | undefined;
/**
 * The messages of `err` and its causes, joined by `: `. An error with no message prints its `code`.
 *
 * @example
 * messageWithCauses(err); // 'could not save: disk full'
 */
declare const messageWithCauses: (err: unknown) => string;
/**
 * The unmodified stacks of `err` and its causes, joined by `\ncaused by: `.
 *
 * @example
 * console.error(stackWithCauses(err));
 */
declare const stackWithCauses: (err: unknown) => string;

export { findCauseByReference, messageWithCauses, stackWithCauses };
