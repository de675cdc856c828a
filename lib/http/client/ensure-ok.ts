// The client's half: `fetch` does not throw for a 404.
import { shorten } from '../../read/describe.js';
import { stripUrlSecrets } from '../../read/guesses/live-objects.js';
import { readHeader } from '../../read/headers.js';
import { isErrorStatus } from '../../read/status.js';
import { check } from '../../values/check.js';
import { define } from '../../values/define.js';
import { getDOMException } from '../../values/globals.js';
import { timeOf } from '../../values/http-date.js';
import { toOneLine } from '../../values/one-line.js';
import { isString, read, readText } from '../../values/read.js';
import { phraseOf } from '../errors/phrases.js';
import { ResponseError } from '../errors/response-error.js';
import { isFetched } from '../server/upstream.js';
import { readReply } from './parse-body.js';
import { readBody } from './read-body.js';

/** The part of a Fetch API `Response` that `ensureOk` uses. */
export interface ResponseLike {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
}

/**
 * The response, unread, if it is ok. Otherwise it throws a `ResponseError` with the reason that the body gives. It reads
 * at most 64 kB of that body, for at most 5 seconds. An abort in that time is thrown, with the `ResponseError` as its
 * cause.
 *
 * @example
 * const order = await (await ensureOk(fetch(url))).json();
 * // ResponseError: 404 Not Found from https://api.test/orders/7: No order 7
 */
export const ensureOk = async <T extends ResponseLike>(pending: T | PromiseLike<T>): Promise<T> => {
  const response = await pending;
  check(typeof read(response, 'ok') === 'boolean', 'response', 'a response of fetch, or a promise of one', response);
  if (response.ok) return response;

  const { status, headers } = response;
  const type = headerText(headers, 'content-type');
  const { text, failure } = await readBody(read(response, 'body'), /charset="?([\w-]+)/i.exec(type)?.[1]);
  const { body, reason, code } = readReply(text, type);
  const url = stripUrlSecrets(readText(response, 'url'));

  const phrase = readText(response, 'statusText') || standardPhraseOf(response);
  const heading = [String(status), phrase, url && `from ${url}`].filter(Boolean).join(' ');
  const message = toOneLine(reason && reason !== phrase ? `${heading}: ${shorten(reason)}` : heading);
  const facts = { status, url, body, code, retryAfter: secondsIn(headerText(headers, 'retry-after')) };
  if (!isAbortReason(failure, response)) throw new ResponseError(message, facts);
  throw abortOver(new ResponseError(message, { ...facts, cause: failure }), failure);
};

/** A browser gives the status 0 to a response that it hides, and the type says why. */
const standardPhraseOf = (response: ResponseLike): string => {
  if (response.status === 0) return `Unreadable Response (${readText(response, 'type') || 'no status'})`;
  return isErrorStatus(response.status) ? phraseOf(response.status) : '';
};

const ABORT_NAME = /^(Abort|Timeout)Error$/;

/** A body fails with its signal's reason, which may be anything. */
const isAbortReason = (failure: unknown, response: ResponseLike): boolean => {
  const name = readText(failure, 'name');
  if (ABORT_NAME.test(name)) return true;
  return failure !== undefined && isFetched(response) && !isNetworkFailure(failure);
};

/** The standard asks for a TypeError. Some runtimes give the error of the system or of a stream. */
const isNetworkFailure = (failure: unknown): boolean =>
  readText(failure, 'name') === 'TypeError' ||
  read(failure, 'errno') !== undefined ||
  /^(ECONN|ERR_STREAM|UND_)/.test(readText(failure, 'code'));

/** A new abort with `cause`. The signal's own reason is left as it is, since every call on that signal shares it. */
const abortOver = (cause: ResponseError, reason: unknown): Error => {
  const isNamed = ABORT_NAME.test(readText(reason, 'name'));
  const name = isNamed ? readText(reason, 'name') : 'AbortError';
  const message = isNamed ? readText(reason, 'message') : 'This operation was aborted';
  const DOMException = getDOMException();
  const abort = DOMException ? new DOMException(message, name) : Object.assign(new Error(message), { name });
  define(abort, 'cause', cause);
  return abort;
};

const headerText = (headers: unknown, name: string): string => {
  const value = readHeader(headers, name);
  return isString(value) ? value : '';
};

/** `Retry-After` is a number of seconds, or a date. */
const secondsIn = (value: string): number | undefined => {
  if (/^\d{1,15}$/.test(value)) return Number(value);
  const time = timeOf(value);
  return Number.isNaN(time) ? undefined : Math.max(Math.ceil((time - Date.now()) / 1000), 0);
};
