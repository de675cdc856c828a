import { isError } from '../values/is-error.js';
import { isObject } from '../values/read.js';
import { causeOf } from './links.js';
import { advance, walk } from './walk.js';

/** Every distinct value of the tree, or of the chain alone, in the order of the walk. */
export function valuesOf(err: unknown, chainOnly?: boolean): unknown[] {
  const values: unknown[] = [];
  for (const at = walk(err, chainOnly); advance(at);) if (!at.repeat) values.push(at.value);
  return values;
}

/**
 * The direct cause of `err`, if that is an error.
 *
 * @example
 * getErrorCause(new ErrorWithCause('could not save', { cause: diskError })); // diskError
 */
export function getErrorCause(err: unknown): Error | undefined {
  const cause = isObject(err) && causeOf(err);
  return isError(cause) ? cause : undefined;
}

/**
 * The errors of the chain, `err` first, each once. It follows causes only, and passes through values that are no errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
export function causeChain(err: unknown): Error[] {
  return valuesOf(err, true).filter(isError);
}

/**
 * The last error of the chain: `err` itself if it has no cause, and `undefined` if the chain holds no error.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
export function rootCause(err: unknown): Error | undefined {
  return causeChain(err).pop();
}

/**
 * The errors of the tree, each once, depth first: an error, its members in order, then its cause.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
export function allCauses(err: unknown): Error[] {
  return valuesOf(err).filter(isError);
}
