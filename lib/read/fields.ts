// The fields of an error: all that it has beside its name, message, stack and declared links, and what the guesses add.
import { createBudget } from '../values/budget.js';
import { isFunction, isObject, isString, listKeys, listOwnKeys, read, type UnknownObject } from '../values/read.js';
import { bodyOf, decoded, isOutputKey, responseOf } from './guesses/body.js';
import { ABORT_REASON, errorsUnder, findAbortReason, MAX_SEARCHED } from './guesses/inner-errors.js';
import { placeholderOf } from './guesses/live-objects.js';
import { readInfo } from './info.js';
import { isError, isErrorLike } from './is-error.js';
import { isLinkKey, readCause, readVErrorInfo } from './links.js';
import { readStatus, responsePlaceholder } from './status.js';

export type Fields = Map<string, unknown>;

/** The fields, `code` first. `source` is the error itself, or what its `toJSON` gave. */
export const fieldsOf = (error: UnknownObject, source: UnknownObject): Fields => {
  const fields: Fields = new Map();
  const add = (key: string, value: unknown): void => {
    if (value !== undefined) fields.set(key, value);
  };

  // `code` may be inherited or hidden, and a validator may hide its `issues`.
  add('code', read(source, 'code'));
  for (const key of listKeys(source)) {
    if (!isHeadKey(error, key) && !isLinkKey(error, key))
      add(key, isOutputKey(key) ? decoded(read(source, key)) : read(source, key));
  }
  add('issues', read(source, 'issues') || undefined);
  add('info', fields.has('info') ? readInfo(source) : filledVErrorInfoOf(source));

  // A hidden inner error is kept, and so is one that `toJSON` left out or flattened.
  for (const key of innerKeysOf(error, (one) => source !== error || !fields.has(one))) add(key, read(error, key));
  if (!fields.has(ABORT_REASON) && readCause(error) == null) add(ABORT_REASON, findAbortReason(error));

  const response = responseOf(error);
  const all = response ? withAnswer(fields, response) : fields;
  for (const key of DECIDING_KEYS) {
    const value = all.has(key) ? undefined : read(error, key);
    if (typeof value === 'number' || typeof value === 'boolean') all.set(key, value);
  }
  return all;
};

/** Whether a failure may pass depends on these, so they are kept even if they are inherited or hidden. */
const DECIDING_KEYS = ['status', 'statusCode', 'retryable', 'retriable', 'isRetryable', 'nonRetryable'];

/** Whether a key holds what is written as the error's name, message or stack. */
const isHeadKey = (error: UnknownObject, key: string): boolean =>
  (key === 'name' || key === 'message' || key === 'stack') &&
  (isError(error) || (isErrorLike(error) && isString(read(error, key))));

/** VError keeps its `info` under a key of its own. */
const filledVErrorInfoOf = (source: UnknownObject): unknown => {
  const info = readVErrorInfo(source);
  return info && listKeys(info).length ? info : undefined;
};

/** A cause that only the error's `toJSON` gives. */
export const jsonCauseOf = (error: UnknownObject, source: unknown): unknown => {
  const cause = source === error ? undefined : read(source, 'cause');
  const isOnlyCause = cause != null && readCause(error) == null && !innerKeysOf(error, () => true).length;
  return isOnlyCause ? cause : undefined;
};

/** The keys that hold inner errors, among those that are `wanted`. */
const innerKeysOf = (error: UnknownObject, isWanted: (key: string) => boolean): string[] => {
  if (readCause(error) != null) return [];
  const budget = createBudget(MAX_SEARCHED);
  return listOwnKeys(error).filter(
    (key) => isWanted(key) && !isLinkKey(error, key) && errorsUnder(error, key, budget)[0],
  );
};

/** Adds the body and the status of a response, unless the fields have them: a response that is data is written whole. */
const withAnswer = (fields: Fields, response: UnknownObject): Fields => {
  const values = [...fields.values()];
  const body = bodyOf(response);
  const isWhole = values.includes(response) && !placeholderOf(response);
  if (isWhole) for (const key of listKeys(response)) values.push(read(response, key));
  const freeKey = ['body', 'responseBody'].find((key) => !fields.has(key));
  if (freeKey && body !== undefined && !values.includes(body)) fields.set(freeKey, body);

  // As a `status`, it would pass for the error's own.
  const status = readStatus(response);
  const isKnown = isWhole || ['response', 'status', 'statusCode'].some((key) => fields.has(key));
  return status && !isKnown ? new Map([['response', responsePlaceholder(status)], ...fields]) : fields;
};

/**
 * What a field holds, for a reader:
 *
 * - `live`: a function, a connection or a message, of which there is nothing to show;
 * - `output`: what a child process wrote;
 * - `answer`: what another program answered, or lines of source;
 * - `facts`: an object whose keys are fields in their own right, as `info` and the result of a child are;
 * - `data`: anything else.
 */
export type Kind = 'live' | 'output' | 'answer' | 'facts' | 'data';

const ANSWER_KEY = /body|frame$|^(response|data|error|snippet)$/i;

/** Stored data has these in place of live values. */
const PLACEHOLDER = /^\[(Function|Stream|Agent|Circular|Request \w+|Response \d+)\]$/;

export const kindOf = (key: string, value: unknown): Kind => {
  if (isFunction(value) || (isString(value) && PLACEHOLDER.test(value))) return 'live';
  if (isObject(value) && !isErrorLike(value) && placeholderOf(value)) return 'live';
  if (isObject(value) && (key === 'info' || isString(read(value, 'stderr')))) return 'facts';
  if (isOutputKey(key)) return 'output';
  return ANSWER_KEY.test(key) ? 'answer' : 'data';
};
