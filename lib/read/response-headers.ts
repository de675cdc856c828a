// What the headers of an upstream's response say about a failure: how long to wait, and the id of the request.
import { parseHttpDate } from '../values/http-date.js';
import { attempt, isArray, isInstance, isObject, isString, listKeys, read, readAtPath } from '../values/read.js';
import { readHeader } from './headers.js';

/** Where clients keep the headers of the response. */
export const HEADER_PATHS: string[][] = [
  ['headers'],
  ['responseHeaders'],
  ['metadata'],
  ['response', 'headers'],
  ['$response', 'headers'],
  ['meta', 'response', 'headers'],
  ['meta', 'headers'],
  ['data', 'headers'],
  ['output', 'headers'],
  ['rawResponse', 'headers'],
];

/** The longest delay that `setTimeout` takes: almost 25 days. With a longer one, it would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

const DECIMAL = /^\d+(\.\d+)?$/;

export const REQUEST_ID_HEADERS: string[] = [
  'x-request-id',
  'request-id',
  'x-amzn-requestid',
  'x-amz-request-id',
  'x-ms-request-id',
  'x-github-request-id',
  'x-correlation-id',
];

/** Printable ASCII, of a length that an id may have. */
const REQUEST_ID = /^[ -~]{1,200}$/;

export const isRequestId = (text: string): boolean => REQUEST_ID.test(text);

/**
 * The delay that `retry-after-ms` or else `retry-after` asks for, in whole milliseconds from 0 to `MAX_DELAY`.
 *
 * @example
 * parseRetryAfter(new Headers({ 'Retry-After': '2' })); // 2000
 */
export const parseRetryAfter = (headers: unknown): number | undefined => {
  const getHeader = createHeaderReader(headers);
  const milliseconds = getHeader('retry-after-ms');
  if (DECIMAL.test(milliseconds)) return toDelay(Number(milliseconds));
  const text = getHeader('retry-after');
  return toDelay(DECIMAL.test(text) ? Number(text) * 1000 : Math.max(parseHttpDate(text) - Date.now(), 0));
};

/**
 * The id that the server gave the request. One that is too long, or is not plain text, is ignored.
 *
 * @example
 * findRequestId(new Headers({ 'X-Request-Id': 'req-7' })); // 'req-7'
 */
export const findRequestId = (headers: unknown): string | undefined =>
  REQUEST_ID_HEADERS.map(createHeaderReader(headers)).find(isRequestId);

/** The objects in which an error may have the headers of a response. */
export const listHeaderObjects = (error: unknown): unknown[] =>
  HEADER_PATHS.map((path) => readAtPath(error, path)).filter(isObject);

/**
 * The delay that one error asks for, ignoring its causes. Serialized data has it as `retryAfterMs`.
 *
 * @example
 * readRetryAfterMs({ response: { headers: { 'retry-after': '2' } } }); // 2000
 */
export const readRetryAfterMs = (
  error: unknown,
  headerObjects: unknown[] = listHeaderObjects(error),
): number | undefined =>
  toDelay(read(error, 'retryAfterMs')) ??
  headerObjects.map(parseRetryAfter).find((delay) => delay !== undefined) ??
  readResponseErrorDelay(error);

/**
 * The request id in the response headers that one error holds.
 *
 * @example
 * readRequestId({ response: { headers: { 'x-request-id': 'req-7' } } }); // 'req-7'
 */
export const readRequestId = (
  error: unknown,
  headerObjects: unknown[] = listHeaderObjects(error),
): string | undefined => headerObjects.map(findRequestId).find(Boolean);

/** The unit of `retryAfter` varies between libraries. In our `ResponseError`, known here by its shape, it is seconds. */
const readResponseErrorDelay = (error: unknown): number | undefined => {
  const seconds = read(error, 'retryAfter');
  const isOurs = typeof seconds === 'number' && read(error, 'name') === 'ResponseError' && isString(read(error, 'url'));
  return isOurs ? toDelay(seconds * 1000) : undefined;
};

const toDelay = (milliseconds: unknown): number | undefined =>
  typeof milliseconds === 'number' && milliseconds >= 0 ? Math.min(Math.round(milliseconds), MAX_DELAY) : undefined;

/** Makes a function that gives the first value of a header, or `''`. It takes a lower-case name, and finds it in any case. */
const createHeaderReader = (headers: unknown): ((name: string) => string) => {
  const keys = isInstance(headers, Map)
    ? (attempt(() => [...headers.keys()].filter(isString)) ?? [])
    : listKeys(headers);
  const names = keys.map((key) => key.toLowerCase());
  return (name) => {
    const values = readHeader(headers, keys[names.indexOf(name)] || name);
    const value = isArray(values) ? read(values, 0) : values;
    return isString(value) || typeof value === 'number' ? String(value).trim() : '';
  };
};
