// Decides whether a response tells the client that a retry may succeed. Only a declared flag is sent, never a guess.
import { isFinalByBody, readRetryableFlag } from '../../classify/classify-error.js';
import { lookUpApiId, lookUpStatus } from '../../classify/table.js';
import { findErrorStatus } from '../../read/status.js';
import { readDeclaredLinks } from '../../read/tree.js';
import { listChain, listValues } from '../../read/walk.js';
import { readText } from '../../values/read.js';
import type { HeaderMap } from './headers.js';

/** The parts of a `PublicError` that matter here. */
interface Answer {
  readonly source?: unknown;
  readonly status: number;
  readonly headers: HeaderMap;
  readonly code?: unknown;
}

/** Whether `isTransient` may be true in the client, if the response has no flag. */
const invitesRetry = ({ status, headers, code }: Answer): boolean =>
  !!(lookUpStatus(status) ?? lookUpApiId(code)) || headers.has('retry-after') || headers.has('retry-after-ms');

/** Most HTTP clients leave an upstream's flag in the body of its response. */
const readFlag = (value: unknown): boolean | undefined =>
  readRetryableFlag(value, readText(value, 'name')) ??
  (isFinalByBody(value, findErrorStatus(value)) ? false : undefined);

/**
 * `true` if `source`, the error that sets the response, declares it. `false` if the chain declares it and the client would retry
 * otherwise. As in `isTransient`, the outermost flag counts.
 */
export const decideRetryable = (err: unknown, response: Answer): boolean | undefined => {
  const { source } = response;
  const isDeclaredRetryable = readFlag(source) === true;
  const wouldRetry = invitesRetry(response);
  if (!isDeclaredRetryable && !wouldRetry) return undefined;

  // The result of `map` or `fallback` is not among the causes. It counts as the outermost error.
  const linked = listValues(err, readDeclaredLinks);
  const roots = linked.includes(source) ? [] : listChain(source);
  if (![...roots, ...linked].some((value) => readFlag(value) === false)) return isDeclaredRetryable || undefined;

  // If only a member of a group has a flag, that one member makes the whole group final.
  const outermost = [...roots, ...listChain(err)].map(readFlag).find((flag) => flag !== undefined);
  if (outermost) return isDeclaredRetryable || undefined;
  return wouldRetry ? false : undefined;
};
