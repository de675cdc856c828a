// The classes that a framework has for a route to answer with, and what each of them makes public.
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
import { phraseOf } from '../errors/phrases.js';
import { isFetched, isUpstreamError } from './upstream.js';

/** What a framework's or a middleware's error asks to have sent. */
export interface OwnAnswer {
  readonly status: unknown;
  /** Only where the error's own convention makes it public, as are `code` and `details`. */
  readonly message?: string;
  readonly code?: unknown;
  readonly details?: unknown;
  /** Headers that were written for the client. */
  readonly headers?: unknown;
  /** A whole `Response` that the app wrote. */
  readonly response?: unknown;
}

/** The answer that an exception of Boom, Nest, Hono or Fastify asks for. Any other value asks for none. */
export const exceptionAnswerOf = (error: unknown): OwnAnswer | undefined => {
  if (holdsUpstream(error)) return undefined;
  if (read(error, 'isBoom') === true) {
    const output = read(error, 'output');
    return { ...bodyAnswer(read(output, 'statusCode'), read(output, 'payload')), headers: read(output, 'headers') };
  }
  // Nest keeps its body as `response`, which on any other error is an upstream's.
  if (hasMethod(error, 'getStatus') && !isResponse(read(error, 'response')))
    return { code: read(error, 'errorCode'), ...bodyAnswer(readStatus(error), read(error, 'response')) };
  if (isUpstreamError(error)) return undefined;
  if (hasMethod(error, 'getResponse')) return responseAnswer(error);
  return read(error, 'name') === 'FastifyError' ? fastifyAnswer(error) : undefined;
};

/** The answer that any error asks for, by the convention that it follows. An upstream's error asks for none. */
export const ownAnswerOf = (error: unknown): OwnAnswer | undefined => {
  const exception = exceptionAnswerOf(error);
  if (exception || holdsUpstream(error) || isUpstreamError(error)) return exception;
  if (readText(error, 'code').startsWith('FST_') || readText(error, 'validationContext')) return fastifyAnswer(error);
  return { status: readStatus(error), message: readText(error, 'statusMessage') };
};

/** A client that throws Boom's errors keeps the response as `data`. */
const holdsUpstream = (error: unknown): boolean => {
  const data = read(error, 'data');
  return !isError(data) && isUpstreamError(data);
};

const isResponse = (value: unknown): boolean => isObject(read(value, 'headers')) && readStatus(value) !== undefined;

/** Fastify sends these as they are: its own errors, those made with its factory, and a schema's verdict. */
const fastifyAnswer = (error: unknown): OwnAnswer => ({
  status: readStatus(error),
  message: readText(error, 'message'),
  code: read(error, 'code'),
});

/** From the body that the framework would send: a text, a list, or an object. An error there was written for no client. */
const bodyAnswer = (status: unknown, body: unknown): OwnAnswer => {
  if (isString(body)) return { status, message: body };
  if (isError(body)) return { status };
  if (isArray(body)) return { status, details: body };

  const message = textOf(read(body, 'message'));
  const isSaidAlready = (key: string): boolean =>
    key === 'statusCode' ||
    (key === 'message' && message !== undefined) ||
    (key === 'error' && isErrorStatus(status) && read(body, key) === phraseOf(status));
  const members = listKeys(body).filter((key) => !isSaidAlready(key));
  return { status, message: message ?? '', details: Object.fromEntries(members.map((key) => [key, read(body, key)])) };
};

/** A text, or a list of texts as one. */
const textOf = (value: unknown): string | undefined =>
  attempt(() => {
    const texts = [value].flat();
    return texts.every(isString) ? texts.join('; ') : undefined;
  });

/** Hono sends the result of `getResponse`. That is the message as plain text, unless the app wrote a response. */
const responseAnswer = (error: unknown): OwnAnswer | undefined => {
  const response = callMethod(error, 'getResponse');
  const res = read(error, 'res');
  const status = readStatus(error) ?? readStatus(response);
  if (isFetched(response)) return undefined;
  if (isFetched(res)) return { status };

  const headers = read(response ?? res, 'headers');
  const message = readText(error, 'message');
  const type = readHeader(headers, 'content-type');
  const isPlainText = (!isString(type) || type.startsWith('text/plain')) && !readHeader(headers, 'content-encoding');
  // What a bare request to log in has to say is in its header.
  const isChallenge = !message && !!readHeader(headers, 'www-authenticate');
  const isWritten = Number(status) < 400 || !isPlainText || (!!res && !isChallenge);
  return isWritten ? { status, headers, response } : { status, headers, message };
};
