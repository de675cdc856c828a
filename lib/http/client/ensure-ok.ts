// `fetch` does not throw for an error status such as 404. `ensureOk` does.
import { shorten } from '../../read/describe.js';
import { stripUrlSecrets } from '../../read/guesses/live-objects.js';
import { readHeader } from '../../read/headers.js';
import { findRequestId, parseRetryAfter } from '../../read/response-headers.js';
import { isErrorStatus } from '../../read/status.js';
import { check } from '../../values/check.js';
import { define } from '../../values/define.js';
import { getDOMException } from '../../values/globals.js';
import { toOneLine } from '../../values/one-line.js';
import { isString, read, readText } from '../../values/read.js';
import { getPhrase } from '../errors/phrases.js';
import { ResponseError } from '../errors/response-error.js';
import { isFetchedResponse } from '../predicates.js';
import { parseBody } from './parse-body.js';
import { readBody } from './read-body.js';

/** The part of a Fetch API `Response` that `ensureOk` uses. */
export interface ResponseLike {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
}

/**
 * Returns the response unread if it is ok. Otherwise throws a `ResponseError` with the reason found in the body,
 * reading at most 64 kB for at most 5 seconds. If the request is aborted during that read, throws an abort error with
 * the `ResponseError` as its cause.
 *
 * @example
 * const order = await (await ensureOk(fetch(url))).json();
 * // ResponseError: 404 Not Found from https://api.test/orders/7: No order 7
 */
export const ensureOk = async <T extends ResponseLike>(pending: T | PromiseLike<T>): Promise<T> => {
  const response = await pending;
  check(typeof read(response, 'ok') === 'boolean', 'response', 'a fetch Response, or a promise of one', response);
  if (response.ok) return response;

  const { status, headers } = response;
  const type = readHeaderText(headers, 'content-type');
  const { text, failure } = await readBody(read(response, 'body'), /charset="?([\w-]+)/i.exec(type)?.[1]);
  const { body, reason, code, requestId, retryable } = parseBody(text, type);
  const url = stripUrlSecrets(readText(response, 'url'));

  const phrase = readText(response, 'statusText') || getFallbackPhrase(response);
  const heading = [String(status), phrase, url && `from ${url}`].filter(Boolean).join(' ');
  const summary = toOneLine(shorten(reason));
  const message = toOneLine(reason && reason !== phrase ? `${heading}: ${summary}` : heading);
  const isAborted = isAbortReason(failure, response);
  const error = new ResponseError(message, {
    ...(isAborted && { cause: failure }),
    status,
    url,
    body,
    code,
    retryAfter: toSeconds(readHeaderText(headers, 'retry-after')),
    // A proxy may replace the header, while the body has the id that the server logged.
    requestId: requestId ?? findRequestId(headers),
    retryable,
    detail: ['', phrase, getPhrase(status)].includes(summary) ? undefined : summary,
  });
  // `retryAfterMs` reads this field, for a delay that `retryAfter` cannot express in whole seconds.
  const milliseconds = parseRetryAfter(headers);
  const needsField = error.retryAfter === undefined || readHeaderText(headers, 'retry-after-ms');
  if (milliseconds !== undefined && needsField) define(error, 'retryAfterMs', milliseconds, true);
  throw isAborted ? createAbortError(error, failure) : error;
};

/** Browsers use status 0 for a response that scripts may not read. Its `type` says why. */
const getFallbackPhrase = (response: ResponseLike): string => {
  if (response.status === 0) return `Unreadable Response (${readText(response, 'type') || 'no status'})`;
  return isErrorStatus(response.status) ? getPhrase(response.status) : '';
};

const ABORT_NAME = /^(Abort|Timeout)Error$/;

/** An aborted body rejects with the signal's reason, which can be any value, so rule out network failures instead. */
const isAbortReason = (failure: unknown, response: ResponseLike): boolean => {
  if (ABORT_NAME.test(readText(failure, 'name'))) return true;
  return failure !== undefined && isFetchedResponse(response) && !isNetworkFailure(failure);
};

/** The Fetch standard specifies a TypeError, but some runtimes throw a system or stream error. */
const isNetworkFailure = (failure: unknown): boolean =>
  readText(failure, 'name') === 'TypeError' ||
  read(failure, 'errno') !== undefined ||
  /^(ECONN|ERR_STREAM|UND_)/.test(readText(failure, 'code'));

/** Creates a new error instead of setting `cause` on the signal's reason, which all requests on that signal share. */
const createAbortError = (cause: ResponseError, reason: unknown): Error => {
  const hasAbortName = ABORT_NAME.test(readText(reason, 'name'));
  const name = hasAbortName ? readText(reason, 'name') : 'AbortError';
  const message = hasAbortName ? readText(reason, 'message') : 'This operation was aborted';
  const DOMException = getDOMException();
  const abort = DOMException ? new DOMException(message, name) : Object.assign(new Error(message), { name });
  define(abort, 'cause', cause);
  return abort;
};

const readHeaderText = (headers: unknown, name: string): string => {
  const value = readHeader(headers, name);
  return isString(value) ? value : '';
};

/** Converts `Retry-After` to whole seconds from now. A number is kept as it is, however large. */
const toSeconds = (value: string): number | undefined => {
  if (/^[\d.]+$/.test(value)) return /^\d{1,15}$/.test(value) ? Number(value) : undefined;
  const milliseconds = parseRetryAfter({ 'retry-after': value });
  return milliseconds && Math.ceil(milliseconds / 1000);
};
