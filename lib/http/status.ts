// Whose HTTP status an error has: the program's own, meant for its client, or that of an upstream that it called.
import { isError } from '../values/is-error.js';
import { attempt, hasMethod, isArray, isFunction, isObject, isString, keysOf, read, readText } from '../values/read.js';

/** What a framework's or a middleware's error asks to have sent. */
export interface OwnAnswer {
  readonly status: unknown;
  /** Only where the error's own convention makes it public. */
  readonly message?: string;
  readonly code?: unknown;
  /** Headers that were written for the client. */
  readonly headers?: unknown;
  /** Whether the error's class is made for answering, so that the route has chosen the status. */
  readonly isException?: boolean;
}

/** The answer that an error asks for, by the convention that it follows. An upstream's error asks for none. */
export const ownAnswerOf = (error: unknown): OwnAnswer | undefined => {
  const data = read(error, 'data');
  if (!isError(data) && isUpstreamError(data)) return undefined;
  const status = [read(error, 'status'), read(error, 'statusCode')].find(Number.isInteger);
  const exception = exceptionAnswerOf(error, status);
  if (exception) return { ...exception, isException: true };
  if (isUpstreamError(error)) return undefined;

  // Fastify sends these as they are: its own errors, those made with its factory, and a schema's verdict.
  const isFastifys = read(error, 'name') === 'FastifyError' || readText(error, 'code').startsWith('FST_');
  if (isFastifys || readText(error, 'validationContext'))
    return { status, message: readText(error, 'message'), code: read(error, 'code') };
  return { status, message: readText(error, 'statusMessage') };
};

/** The classes that a framework has for a route to answer with, as Boom, Nest and Hono do. */
const exceptionAnswerOf = (error: unknown, status: unknown): OwnAnswer | undefined => {
  if (read(error, 'isBoom') === true) {
    const output = read(error, 'output');
    const message = readText(read(output, 'payload'), 'message');
    return { status: read(output, 'statusCode'), message, headers: read(output, 'headers') };
  }
  if (hasMethod(error, 'getStatus')) return { status, message: messageIn(read(error, 'response')) };
  if (!hasMethod(error, 'getResponse') || isUpstreamError(error)) return undefined;
  const res = read(error, 'res');
  return { status, message: readText(error, 'message'), headers: isFetched(res) ? {} : read(res, 'headers') };
};

/** A `Response` that the program wrote itself has no URL. */
export const isFetched = (response: unknown): boolean => !!readText(response, 'url');

/** Nest keeps what it would send as `response`: a text, or an object with one or several. */
const messageIn = (response: unknown): string => {
  const message = isObject(response) ? read(response, 'message') : response;
  if (isArray(message)) return attempt(() => message.filter(isString).join('; ')) ?? '';
  return isString(message) ? message : '';
};

/** Where a client keeps the request that it made, or the response that it got. */
const EXCHANGE_KEYS = ['response', 'request', 'config', '$metadata', 'isResponseError'];

/** What an error has beside `headers`, if those are a response's. */
const RESPONSE_KEYS = ['raw', 'requestID', 'request_id'];
const RESPONSE_HEADERS = ['date', 'content-type', 'content-length', 'transfer-encoding'];

/** Whether an error carries the request or the response that it came from, or is such a response. */
export const isUpstreamError = (error: unknown): boolean => {
  if (EXCHANGE_KEYS.some((key) => isExchange(read(error, key)))) return true;
  if (readText(error, 'name').endsWith('ResponseError')) return true;
  if (['url', 'body'].every((key) => keysOf(error).includes(key))) return true;
  const headers = read(error, 'headers');
  if (!isObject(headers)) return false;
  const hasReply = isObject(read(error, 'error')) || RESPONSE_KEYS.some((key) => read(error, key) !== undefined);
  return hasReply || RESPONSE_HEADERS.some((name) => readHeader(headers, name));
};

/** After JSON, a response is its placeholder. */
const isExchange = (value: unknown): boolean =>
  isObject(value) || value === true || (isString(value) && /^\[(Response|Request)/.test(value));

/** One header, of the Fetch API's `Headers` or of an object whose names are in lower case. */
export const readHeader = (headers: unknown, name: string): unknown => {
  const get = read(headers, 'get');
  return isFunction(get) ? attempt(() => get.call(headers, name)) : read(headers, name);
};
