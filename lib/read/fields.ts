// The fields of an error: all that it has beside its name, message, stack and declared links, and what the guesses add.
import type { Budget } from '../values/budget.js';
import {
  arrayLength,
  isArray,
  isString,
  listKeys,
  listOwnKeys,
  read,
  readOwn,
  readText,
  type UnknownObject,
} from '../values/read.js';
import { decodeText, findBody, findResponse, isOutputKey } from './guesses/body.js';
import { ABORT_REASON, findAbortReason, findErrorsInField } from './guesses/inner-errors.js';
import { findPlaceholder } from './guesses/live-objects.js';
import { readInfo } from './info.js';
import { isError, isErrorLike } from './is-error.js';
import { isLinkKey, readCause, readVErrorInfo } from './links.js';
import { previewFields } from './preview.js';
import { listHeaderObjects, readRequestId, readRetryAfterMs } from './response-headers.js';
import { findErrorStatus, readStatus, responsePlaceholder } from './status.js';

export type Fields = Map<string, unknown>;

/** The finders, `isTransient` and `formatError` read these, so they are copied even when inherited or non-enumerable. */
const REQUIRED_TEXT_KEYS = ['code', 'type', 'errorCode', 'signal', 'hint'];
const REQUIRED_NUMBER_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];
const REQUIRED_FLAG_KEYS = ['retryable', 'retriable', 'isRetryable', 'nonRetryable', 'timedOut', 'isCanceled'];

const ISSUE_LIST_KEY = /^details$|error|issue|violation/i;

/** The fields of `error`, `code` first. `source` is the error itself, or the result of its `toJSON`. */
export const readFields = (error: UnknownObject, source: UnknownObject, budget: Budget): Fields => {
  let fields: Fields = new Map();
  const add = (key: string, value: unknown): void => {
    if (value !== undefined) fields.set(key, value);
  };
  const addRequired = (keys: string[], type: string): void => {
    for (const key of keys) {
      const value = read(error, key);
      if (typeof value === type) fields.set(key, value);
    }
  };

  add('code', read(source, 'code') ?? (source === error ? undefined : read(error, 'code')));
  for (const key of listKeys(source)) {
    if (isHeaderKey(error, key) || isLinkKey(error, key)) continue;
    add(key, isOutputKey(key) ? decodeText(read(source, key)) : read(source, key));
  }
  // A validator may make its `issues` non-enumerable.
  add('issues', read(source, 'issues') || undefined);
  if (fields.has('info')) add('info', readInfo(source));
  else if (listKeys(readVErrorInfo(source) ?? '').length) add('info', readVErrorInfo(source));

  // Inner errors and issues are kept even if they are non-enumerable, or `toJSON` leaves them out.
  const isMissing = (key: string): boolean => source !== error || !fields.has(key);
  for (const key of findInnerErrorKeys(error, isMissing, budget)) add(key, read(error, key));
  const issueKeys = ['issues', 'details', ...(source === error ? [] : listKeys(error))];
  for (const key of issueKeys) if (!fields.has(key) && holdsIssues(error, key)) add(key, read(error, key));
  if (!fields.has(ABORT_REASON) && readCause(error) == null) add(ABORT_REASON, findAbortReason(error));

  const response = findResponse(error);
  if (response) {
    addBody(fields, response);
    fields = withStatus(fields, readStatus(response));
  }
  if (isErrorLike(error)) addRequired(REQUIRED_TEXT_KEYS, 'string');
  addRequired(REQUIRED_NUMBER_KEYS, 'number');
  addRequired(REQUIRED_FLAG_KEYS, 'boolean');
  if (arrayLength(read(error, 'errorLabels'))) add('errorLabels', read(error, 'errorLabels'));
  addHeaderFacts(fields, error);
  return withStatus(fields, findErrorStatus(error));
};

/** Whether a key holds the error's name, message or stack. */
export const isHeaderKey = (error: UnknownObject, key: string): boolean =>
  (key === 'name' || key === 'message' || key === 'stack') &&
  (isError(error) || (isErrorLike(error) && isString(read(error, key))));

/** A cause that only the error's `toJSON` reveals. It counts if the error has no cause and no inner error. */
export const readCauseFromToJSON = (error: UnknownObject, source: unknown, budget: Budget): unknown => {
  const cause = source === error ? undefined : read(source, 'cause');
  return cause != null && !findInnerErrorKeys(error, () => true, budget).length ? cause : undefined;
};

const findInnerErrorKeys = (error: UnknownObject, isWanted: (key: string) => boolean, budget: Budget): string[] => {
  if (readCause(error) != null) return [];
  const holdsErrors = (key: string): boolean => findErrorsInField(key, readOwn(error, key), budget).length > 0;
  return listOwnKeys(error).filter((key) => isWanted(key) && !isLinkKey(error, key) && holdsErrors(key));
};

const holdsIssues = (error: UnknownObject, key: string): boolean => {
  const list = ISSUE_LIST_KEY.test(key) && !isLinkKey(error, key) && read(error, key);
  return isArray(list) && !!readText(read(list, 0), 'message');
};

/** Adds the body of the response, unless a field has it. A response that is plain data is written whole, with its body. */
const addBody = (fields: Fields, response: UnknownObject): void => {
  const values = [...fields.values()];
  if (values.includes(response) && !findPlaceholder(response))
    for (const key of listKeys(response)) values.push(read(response, key));
  const body = findBody(response);
  const freeKey = ['body', 'responseBody'].find((key) => !fields.has(key));
  if (freeKey && body !== undefined && !values.includes(body)) fields.set(freeKey, body);
};

/** The delay until a date may differ by this much between two reads. */
const CLOCK_TICK_MS = 1;

/** Adds the delay and the request id, if the headers that have them would be lost. */
const addHeaderFacts = (fields: Fields, error: UnknownObject): void => {
  const headerObjects = listHeaderObjects(error);
  const delay = readRetryAfterMs(error, headerObjects);
  const id = readRequestId(error, headerObjects);
  if (delay === undefined && !id) return;
  const kept = previewFields([['name', read(error, 'name')], ...fields]);
  const isDelayKept = Math.abs(Number(readRetryAfterMs(kept)) - Number(delay)) <= CLOCK_TICK_MS;
  if (delay !== undefined && !fields.has('retryAfterMs') && !isDelayKept) fields.set('retryAfterMs', delay);
  if (id && !fields.has('requestId') && !readRequestId(kept) && !Object.values(kept).includes(id))
    fields.set('requestId', id);
};

/** Adds the status of the response, if it would be lost. As `status` it would look like the error's own. */
const withStatus = (fields: Fields, status: number | undefined): Fields => {
  if (!status) return fields;
  const kept = previewFields(fields);
  const statuses = [findErrorStatus(kept), ...[kept, kept.response, kept.data].map(readStatus)];
  if (statuses.includes(status)) return fields;
  if (fields.has('response')) return fields.set('httpStatusCode', status);
  return new Map([['response', responsePlaceholder(status)], ...fields]);
};
