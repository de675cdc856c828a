/**
 * One error for a list of failures: `undefined` for none, the error itself for one (wrapped, if there is a `message`),
 * and an AggregateError for more.
 *
 * @example
 * const error = errorFromList(failures, 'some uploads failed');
 * if (error) throw error;
 */
export declare function errorFromList(errors: readonly [unknown, ...unknown[]], message?: string): Error;
export declare function errorFromList(errors: Iterable<unknown>, message?: string): Error | undefined;
/**
 * Gives an existing error a cause, and returns it. If it has another cause already, its cause becomes a group of the
 * new one and the old.
 *
 * @throws a TypeError that holds both errors, if `error` is frozen or no object.
 * @example
 * throw setCause(err, err.originalError);
 */
export declare const setCause: <T extends object>(error: T, cause: unknown) => T;
