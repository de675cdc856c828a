import { isError } from '../read/is-error.js';
import { readCause } from '../read/links.js';
import { readDistinctLinks } from '../read/tree.js';
import { listChain, listValues } from '../read/walk.js';

/**
 * The direct cause of `err`, if that is an error.
 *
 * @example
 * getErrorCause(new ErrorWithCause('could not save', { cause: diskError })); // diskError
 */
export const getErrorCause = (err: unknown): Error | undefined => {
  const cause = readCause(err);
  return isError(cause) ? cause : undefined;
};

/**
 * The errors of the chain, `err` first, each once. It follows causes only, and passes through values that are no errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
export const causeChain = (err: unknown): Error[] => listChain(err).filter(isError);

/**
 * The last error of the chain: `err` itself if it has no cause, and `undefined` if the chain holds no error.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
export const rootCause = (err: unknown): Error | undefined => causeChain(err).pop();

/**
 * The errors of the tree, each once, depth first: an error, its members in order, then its cause. An
 * error with no cause may hold others under any key, such as `originalError`, and those count too.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
export const allCauses = (err: unknown): Error[] => listValues(err, readDistinctLinks).filter(isError);
