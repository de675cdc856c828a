import { isError } from '../values/is-error.js';
import type { Bag } from '../values/read.js';
import { causeOf } from './links.js';
import { advance, CHAIN_ONLY, walk } from './walk.js';

/** Every distinct value of the tree, or of the chain alone, in the order of the walk. */
export const valuesOf = (err: unknown, chainOnly?: typeof CHAIN_ONLY): unknown[] => {
  const values: unknown[] = [];
  for (const at = walk(err, chainOnly); advance(at);) if (!at.met) values.push(at.value);
  return values;
};

/**
 * The direct cause of `err`, if that is an error.
 *
 * @example
 * getErrorCause(new ErrorWithCause('could not save', { cause: diskError })); // diskError
 */
export const getErrorCause = (err: unknown): Error | undefined => {
  const cause = causeOf(err as Bag);
  return isError(cause) ? cause : undefined;
};

/**
 * The errors of the chain, `err` first, each once. It follows causes only, and passes through values that are no errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
export const causeChain = (err: unknown): Error[] => valuesOf(err, CHAIN_ONLY).filter(isError);

/**
 * The last error of the chain: `err` itself if it has no cause, and `undefined` if the chain holds no error.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
export const rootCause = (err: unknown): Error | undefined => causeChain(err).pop();

/**
 * The errors of the tree, each once, depth first: an error, its members in order, then its cause.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
export const allCauses = (err: unknown): Error[] => valuesOf(err).filter(isError);
