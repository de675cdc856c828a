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
 * `err` and its causes, each once. It does not look into groups, and skips values that are not errors.
 *
 * @example
 * causeChain(err).map((error) => error.message); // ['could not save', 'disk full']
 */
export const causeChain = (err: unknown): Error[] => listChain(err).filter(isError);

/**
 * The deepest cause that is an error: `err` itself if it has no cause, and `undefined` if there is no error at all.
 *
 * @example
 * rootCause(err)?.message; // 'disk full'
 */
export const rootCause = (err: unknown): Error | undefined => causeChain(err).pop();

/**
 * `err` and every error under it, each once, depth first: an error, the members of its group, then its cause. Inner
 * errors such as `originalError` count too.
 *
 * @example
 * allCauses(new AggregateError([a, b])); // [the group, a, b]
 */
export const allCauses = (err: unknown): Error[] => listValues(err, readDistinctLinks).filter(isError);
