/**
 * The direct cause of `err`, if that is an error.
 *
 * @example
 * getErrorCause(new ErrorWithCause('could not save', { cause: diskError })); // diskError
 */
declare const getErrorCause: (err: unknown) => Error | undefined;
/**
 * `err` and its causes, each once. It does not look into groups, and skips values that are not errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
declare const causeChain: (err: unknown) => Error[];
/**
 * The deepest cause that is an error: `err` itself if it has no cause, and `undefined` if there is no error at all.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
declare const rootCause: (err: unknown) => Error | undefined;
/**
 * `err` and every error under it, each once, depth first: an error, the members of its group, then its cause. Inner
 * errors such as `originalError` count too.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
declare const allCauses: (err: unknown) => Error[];

export { allCauses, causeChain, getErrorCause, rootCause };
