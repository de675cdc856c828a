// Whose HTTP status an error has: the program's own, meant for its client, or that of an upstream that it called.
import { readHeader } from '../../read/headers.js';
import { readStatus } from '../../read/status.js';
import { listChain } from '../../read/walk.js';
import { hasMethod, isObject, isString, listKeys, read, readText } from '../../values/read.js';

/** The outermost error of a chain that is more than added context, since it has an answer or comes from one. */
export const belowWrappers = (err: unknown): unknown =>
  listChain(err).find(
    (value) =>
      readStatus(value) !== undefined ||
      read(value, 'isBoom') === true ||
      hasMethod(value, 'getResponse') ||
      isUpstreamError(value),
  );

/** Whether an error is of a class of http-errors, as `ctx.throw` makes them. A copy has its status as a field. */
export const isOfStatusClass = (value: unknown): boolean =>
  typeof read(value, 'expose') === 'boolean' &&
  !['status', 'statusCode'].some((key) => listKeys(value).includes(key)) &&
  !isUpstreamError(value);

/** A `Response` that the program wrote itself has no URL. */
export const isFetched = (response: unknown): boolean => !!readText(response, 'url');

/** Where a client keeps the request that it made, or the response that it got. */
const EXCHANGE_KEYS = ['response', 'request', 'config', '$metadata', 'isResponseError'];

/** What an error has beside `headers`, if those are a response's. */
const RESPONSE_KEYS = ['raw', 'requestID', 'request_id'];

/** What a server adds to a response, and a program does not write for its own error. */
const RESPONSE_HEADERS = ['date', 'content-length', 'transfer-encoding'];

/** Whether an error carries the request or the response that it came from, or is such a response. */
export const isUpstreamError = (error: unknown): boolean => {
  if (EXCHANGE_KEYS.some((key) => isExchange(read(error, key)))) return true;
  if (readText(error, 'name').endsWith('ResponseError')) return true;
  if (read(error, 'url') !== undefined && ['url', 'body'].every((key) => listKeys(error).includes(key))) return true;
  const headers = read(error, 'headers');
  if (!isObject(headers)) return false;
  const hasReply = isObject(read(error, 'error')) || RESPONSE_KEYS.some((key) => read(error, key) !== undefined);
  return hasReply || RESPONSE_HEADERS.some((name) => readHeader(headers, name));
};

/** After JSON, a response is its placeholder. */
const isExchange = (value: unknown): boolean =>
  isObject(value) || value === true || (isString(value) && /^\[(Response|Request)/.test(value));
