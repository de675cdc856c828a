import type { ErrorLike } from '../values/is-error.js';
/**
 * The first value of the tree that passes, `err` included. The predicate also sees causes that are no errors.
 *
 * Like every finder it searches a group's members too, so a match means that some failure matched, not all.
 *
 * @example
 * findCause(err, (value) => typeof value === 'string'); // 'disk full'
 */
export declare function findCause<T>(err: unknown, predicate: (value: unknown) => value is T): T | undefined;
export declare function findCause(err: unknown, predicate: (value: unknown) => unknown): unknown;
/**
 * The first instance of a class in the tree, `err` included. The class may be abstract, and need not be an error.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
export declare const findCauseByReference: <T>(err: unknown, reference: abstract new (...args: never) => T) => T | undefined;
/**
 * The first object of the tree with this `name`. Plain objects count, so it works after JSON.
 *
 * @example
 * if (findCauseByName(err, 'AbortError')) return;
 */
export declare const findCauseByName: (err: unknown, name: string) => ErrorLike | undefined;
/**
 * The first object of the tree with this `code`, or with one of these. Plain objects count, so it works after JSON.
 *
 * @example
 * if (findCauseByCode(err, ['ECONNRESET', 'ETIMEDOUT'])) retry();
 */
export declare const findCauseByCode: (err: unknown, code: string | number | readonly (string | number)[]) => ErrorLike | undefined;
