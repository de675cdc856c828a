// Tells errors whose status is meant for our client from errors that carry the status of an upstream service.
import { readHeader } from '../../read/headers.js';
import { readStatus } from '../../read/status.js';
import { listChain } from '../../read/walk.js';
import { hasMethod, isObject, isString, listKeys, read, readText } from '../../values/read.js';

/** Finds the outermost error in the chain that has a status or a response, skipping those that only add context. */
export const skipWrappers = (err: unknown): unknown =>
  listChain(err).find(
    (value) =>
      readStatus(value) !== undefined ||
      read(value, 'isBoom') === true ||
      hasMethod(value, 'getResponse') ||
      isUpstreamError(value),
  );

/** Detects an http-errors instance, as from `ctx.throw`. It inherits its status, while a copy has an own property. */
export const isHttpErrorsInstance = (value: unknown): boolean =>
  typeof read(value, 'expose') === 'boolean' &&
  !['status', 'statusCode'].some((key) => listKeys(value).includes(key)) &&
  !isUpstreamError(value);

/** The fields in which HTTP clients store the request that they sent or the response that they received. */
const HTTP_CLIENT_KEYS = ['response', 'request', 'config', '$metadata', 'isResponseError'];

/** Fields which indicate that an error's `headers` came from an upstream response. */
const RESPONSE_KEYS = ['raw', 'requestID', 'request_id'];

/** Headers that servers add to responses, and that a program would not set on its own error. */
const RESPONSE_HEADERS = ['date', 'content-length', 'transfer-encoding'];

/** Whether an error carries an upstream request or response, or is itself an upstream response. */
export const isUpstreamError = (error: unknown): boolean => {
  if (HTTP_CLIENT_KEYS.some((key) => isHttpClientValue(read(error, key)))) return true;
  if (readText(error, 'name').endsWith('ResponseError')) return true;
  if (read(error, 'url') !== undefined && ['url', 'body'].every((key) => listKeys(error).includes(key))) return true;
  const headers = read(error, 'headers');
  if (!isObject(headers)) return false;
  const hasResponseFields =
    isObject(read(error, 'error')) || RESPONSE_KEYS.some((key) => read(error, key) !== undefined);
  return hasResponseFields || RESPONSE_HEADERS.some((name) => readHeader(headers, name));
};

/** Accepts an object, a `true` flag, or the placeholder that replaces a request or response in a serialized error. */
const isHttpClientValue = (value: unknown): boolean =>
  isObject(value) || value === true || (isString(value) && /^\[(Response|Request)/.test(value));
