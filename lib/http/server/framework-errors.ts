// Reads the errors of Boom, Nest, Hono and Fastify, following each framework's rules for what is public.
import { readHeader } from '../../read/headers.js';
import { isError } from '../../read/is-error.js';
import { isErrorStatus, readStatus } from '../../read/status.js';
import {
  attempt,
  callMethod,
  hasMethod,
  isArray,
  isObject,
  isString,
  listKeys,
  read,
  readText,
} from '../../values/read.js';
import { getPhrase } from '../errors/phrases.js';
import { isFetchedResponse } from '../predicates.js';
import { hasInventedStatus, isUpstreamError } from './upstream.js';

/** The response that a framework's or middleware's error is meant to produce. */
export interface IntendedResponse {
  readonly status: unknown;
  /** `message`, `code` and `details` are set only if the error's framework treats them as public. */
  readonly message?: string;
  readonly code?: unknown;
  readonly details?: unknown;
  /** Headers that are meant for the client. */
  readonly headers?: unknown;
  /** A complete `Response` that the app attached to the error. */
  readonly response?: unknown;
}

/** Reads an exception of Boom, Nest, Hono or Fastify. Returns `undefined` for any other value. */
export const readFrameworkException = (error: unknown): IntendedResponse | undefined => {
  if (hasUpstreamData(error)) return undefined;
  if (read(error, 'isBoom') === true) {
    const output = read(error, 'output');
    return { ...readPayload(read(output, 'statusCode'), read(output, 'payload')), headers: read(output, 'headers') };
  }
  if (isNestException(error)) return readNestException(error);
  if (isUpstreamError(error)) return undefined;
  if (hasMethod(error, 'getResponse')) return readHonoException(error);
  return read(error, 'name') === 'FastifyError' ? readFastifyError(error) : undefined;
};

/** Like `readFrameworkException`, but also reads the status of any other error, unless it came from an upstream. */
export const readIntendedResponse = (error: unknown): IntendedResponse | undefined => {
  const exception = readFrameworkException(error);
  if (exception || hasUpstreamData(error) || isUpstreamError(error)) return exception;
  if (readText(error, 'code').startsWith('FST_') || readText(error, 'validationContext'))
    return readFastifyError(error);
  return hasInventedStatus(error)
    ? undefined
    : { status: readStatus(error), message: readText(error, 'statusMessage') };
};

/** HTTP clients that throw Boom errors store the upstream response in `data`. */
const hasUpstreamData = (error: unknown): boolean => {
  const data = read(error, 'data');
  return !isError(data) && isUpstreamError(data);
};

const isResponse = (value: unknown): boolean => isObject(read(value, 'headers')) && readStatus(value) !== undefined;

/** Nest stores its body in `response`. On other errors, that field holds an upstream response. */
export const isNestException = (error: unknown): boolean =>
  hasMethod(error, 'getStatus') && !isResponse(read(error, 'response'));

/** Nest copies `errorCode` into the body. It is sent once: as `code`, unless the body has a `code` of its own. */
const readNestException = (error: unknown): IntendedResponse => {
  const [body, code] = [read(error, 'response'), read(error, 'errorCode')];
  const isRepeated = read(body, 'errorCode') === code && read(body, 'code') === undefined;
  return { code, ...readPayload(readStatus(error), body, isRepeated ? 'errorCode' : undefined) };
};

/** Fastify exposes the message and code of its own errors, those from its error factory, and validation errors. */
const readFastifyError = (error: unknown): IntendedResponse => ({
  status: readStatus(error),
  message: readText(error, 'message'),
  code: read(error, 'code'),
});

/** Reads the body that Boom or Nest would send: a string, an array or an object. An error as body stays private. */
const readPayload = (status: unknown, body: unknown, skippedKey?: string): IntendedResponse => {
  if (isString(body)) return { status, message: body };
  if (isError(body)) return { status };
  if (isArray(body)) return { status, details: body };

  const message = joinMessages(read(body, 'message'));
  const isRedundant = (key: string): boolean =>
    key === 'statusCode' ||
    key === skippedKey ||
    (key === 'message' && message !== undefined) ||
    (key === 'error' && isErrorStatus(status) && read(body, key) === getPhrase(status));
  const members = listKeys(body).filter((key) => !isRedundant(key));
  return { status, message: message ?? '', details: Object.fromEntries(members.map((key) => [key, read(body, key)])) };
};

/** Returns a string as it is and joins an array of strings. Anything else gives `undefined`. */
const joinMessages = (value: unknown): string | undefined =>
  attempt(() => {
    const texts = [value].flat();
    return texts.every(isString) ? texts.join('; ') : undefined;
  });

/** Hono sends the result of `getResponse`: the message as plain text, unless the app supplied its own response. */
const readHonoException = (error: unknown): IntendedResponse | undefined => {
  const response = callMethod(error, 'getResponse');
  const res = read(error, 'res');
  const status = readStatus(error) ?? readStatus(response);
  if (isFetchedResponse(response)) return undefined;
  if (isFetchedResponse(res)) return { status };

  const headers = read(response ?? res, 'headers');
  const message = readText(error, 'message');
  const type = readHeader(headers, 'content-type');
  const isPlainText = (!isString(type) || type.startsWith('text/plain')) && !readHeader(headers, 'content-encoding');
  // An authentication challenge with no message needs only its header, so its response is not treated as custom.
  const isAuthChallenge = !message && !!readHeader(headers, 'www-authenticate');
  const isCustomResponse = Number(status) < 400 || !isPlainText || (!!res && !isAuthChallenge);
  return isCustomResponse ? { status, headers, response } : { status, headers, message };
};
