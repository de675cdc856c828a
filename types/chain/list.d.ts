import { CHAIN_ONLY } from './walk.js';
/** Every distinct value of the tree, or of the chain alone, in the order of the walk. */
export declare const valuesOf: (err: unknown, chainOnly?: typeof CHAIN_ONLY) => unknown[];
/**
 * The direct cause of `err`, if that is an error.
 *
 * @example
 * getErrorCause(new ErrorWithCause('could not save', { cause: diskError })); // diskError
 */
export declare const getErrorCause: (err: unknown) => Error | undefined;
/**
 * The errors of the chain, `err` first, each once. It follows causes only, and passes through values that are no errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
export declare const causeChain: (err: unknown) => Error[];
/**
 * The last error of the chain: `err` itself if it has no cause, and `undefined` if the chain holds no error.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
export declare const rootCause: (err: unknown) => Error | undefined;
/**
 * The errors of the tree, each once, depth first: an error, its members in order, then its cause.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
export declare const allCauses: (err: unknown) => Error[];
