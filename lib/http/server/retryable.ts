// Decides whether a response tells the client that a retry may succeed. Only a declared flag is sent, never a guess.
import { readRetryableFlag } from '../../classify/classify-error.js';
import { lookUpStatus } from '../../classify/table.js';
import { readName } from '../../read/name.js';
import { findInTree, listChain } from '../../read/walk.js';
import type { HeaderMap } from './headers.js';

const readFlag = (value: unknown): boolean | undefined => readRetryableFlag(value, readName(value));

/**
 * `true` if `source`, the error that sets the response, declares it. `false` if the chain declares it and the client would retry
 * otherwise. As in `isTransient`, the outermost flag counts.
 */
export const decideRetryable = (
  err: unknown,
  source: unknown,
  status: number,
  headers: HeaderMap,
): boolean | undefined => {
  const isDeclaredRetryable = readFlag(source) === true;
  const wouldRetry = !!lookUpStatus(status) || headers.has('retry-after') || headers.has('retry-after-ms');
  if (!isDeclaredRetryable && !wouldRetry) return undefined;

  // The result of `map` or `fallback` is not in the chain. It counts as the outermost error.
  const chain = listChain(err);
  const errors = chain.includes(source) ? chain : [...listChain(source), ...chain];
  const flag = errors.map(readFlag).find((one) => one !== undefined);
  if (flag) return isDeclaredRetryable || undefined;
  // A group is not retryable if one of its members is not.
  const isFinal = flag === false || !!findInTree(err, (value) => readFlag(value) === false);
  return isFinal && wouldRetry ? false : undefined;
};
