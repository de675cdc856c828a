// Tells errors whose status is meant for our client from errors that carry the status of an upstream service.
import { readHeader } from '../../read/headers.js';
import { readStatus } from '../../read/status.js';
import { listChain } from '../../read/walk.js';
import { hasMethod, isObject, isString, listKeys, read, readText } from '../../values/read.js';

/** Finds the outermost error in the chain that has a status or a response, unless an upstream's error wraps it. */
export const skipWrappers = (err: unknown): unknown => {
  const chain = listChain(err);
  const index = chain.findIndex(
    (value) => readStatus(value) !== undefined || read(value, 'isBoom') === true || hasMethod(value, 'getResponse'),
  );
  return index < 0 || chain.slice(0, index).some(isUpstreamError) ? undefined : chain[index];
};

/** Detects an http-errors instance, as from `ctx.throw`. */
export const isHttpErrorsInstance = (value: unknown): boolean => inheritsStatus(value) && !isUpstreamError(value);

/** An error that http-errors created inherits its status. A copy, or an error that it converted, has an own property. */
const inheritsStatus = (value: unknown): boolean =>
  typeof read(value, 'expose') === 'boolean' && !['status', 'statusCode'].some((key) => listKeys(value).includes(key));

/** The fields in which HTTP clients store the request that they sent or the response that they received. */
const HTTP_CLIENT_KEYS = ['response', 'request', 'config', '$metadata', 'isResponseError', 'responseHeaders'];

/** Fields which indicate that an error's `headers` came from an upstream response. */
const RESPONSE_KEYS = ['raw', 'requestID', 'request_id'];

/** Headers that servers add to responses, and that a program would not set on its own error. */
const RESPONSE_HEADERS = ['date', 'content-length', 'transfer-encoding'];

/** Whether an error carries an upstream request or response, or is itself an upstream response. */
export const isUpstreamError = (error: unknown): boolean => {
  if (HTTP_CLIENT_KEYS.some((key) => isHttpClientValue(read(error, key)))) return true;
  if (readText(error, 'name').endsWith('ResponseError')) return true;
  if (read(error, 'url') !== undefined) {
    if (['url', 'body'].every((key) => listKeys(error).includes(key))) return true;
    if (readText(error, 'method') && !inheritsStatus(error)) return true;
  }
  const headers = read(error, 'headers');
  if (!isObject(headers)) return false;
  const hasResponseFields =
    isObject(read(error, 'error')) || RESPONSE_KEYS.some((key) => read(error, key) !== undefined);
  return hasResponseFields || RESPONSE_HEADERS.some((name) => readHeader(headers, name));
};

/** Accepts an object, a `true` flag, or the placeholder that replaces a request or response in a serialized error. */
const isHttpClientValue = (value: unknown): boolean =>
  isObject(value) || value === true || (isString(value) && /^\[(Response|Request)/.test(value));

/** The code of a failed connection, alone or as Node's message starts, and the texts of `fetch` and `node:http`. */
const CONNECTION_FAILURE =
  /(^|connect |getaddrinfo |read |write )E(CONN[A-Z]+|NOTFOUND|AI_AGAIN|(HOST|NET)UNREACH|TIMEDOUT|PIPE)\b|^(fetch failed|socket hang up)$/;

/** Some SDKs give a 4xx status to a request that got no response. A 408 is left alone, since it describes a timeout. */
export const hasInventedStatus = (error: unknown): boolean => {
  const status = readStatus(error) ?? 500;
  const isConnectionFailure = (value: unknown): boolean =>
    ['code', 'message'].some((key) => CONNECTION_FAILURE.test(readText(value, key)));
  // A program may well answer 422 since a URL that the client gave is unreachable, so causes count only under a 400.
  return status < 500 && status !== 408 && (status === 400 ? listChain(error) : [error]).some(isConnectionFailure);
};
