import type * as types from './types.js';
/**
 * The direct cause of `err` if that is an error, or `null`.
 *
 * @example
 * cause(new VError(diskError, 'could not save')); // diskError
 */
export declare const cause: (err: Error) => Error | null;
/**
 * The info of the whole chain in one new object. The outer value wins.
 *
 * @example
 * info(new VError({ info: { port: 80 } }, 'refused')); // { port: 80 }
 */
export declare const info: (err: Error) => types.Info;
/**
 * The stacks of the chain, joined by `\ncaused by: `.
 *
 * @example
 * console.error(fullStack(err));
 */
export declare const fullStack: (err: Error) => string;
/**
 * The first error of the chain with this name, or `null`. As in verror, a MultiError's further errors are not searched.
 *
 * @example
 * findCauseByName(err, 'TimeoutError');
 */
export declare const findCauseByName: (err: Error, name: string) => Error | null;
/**
 * Whether an error of the chain has this name.
 *
 * @example
 * if (hasCauseWithName(err, 'TimeoutError')) retry();
 */
export declare const hasCauseWithName: (err: Error, name: string) => boolean;
/**
 * `null` for no errors, the error itself for one, and a MultiError for more.
 *
 * @example
 * callback(errorFromList(errors));
 */
export declare const errorFromList: <T extends Error>(errors: readonly T[]) => T | types.MultiError | null;
/**
 * Calls `func` with each error of a MultiError, or once with any other error.
 *
 * @example
 * errorForEach(err, (one) => console.error(one.message));
 */
export declare const errorForEach: (err: Error, func: (err: Error) => void) => void;
