// The client's half: `fetch` does not throw for a 404.
import { toOneLine } from '../chain/one-line.js';
import { check } from '../misuse.js';
import { clip } from '../shapes/describe.js';
import { readReply } from './reply.js';
import { readHeader } from './status.js';
import { isString, read, readText } from '../values/read.js';
import { isErrorStatus, phraseOf } from '../shapes/phrases.js';
import { readBody } from './read-body.js';
import { ResponseError } from './response-error.js';

/** The part of a Fetch API `Response` that `ensureOk` uses. */
export interface ResponseLike {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
}

/**
 * The response, unread, if it is ok. Otherwise it throws a `ResponseError` with the reason that the body gives. It reads
 * at most 64 kB of that body, for at most 5 seconds.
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
  const text = await readBody(read(response, 'body'), /charset="?([\w-]+)/i.exec(type)?.[1]);
  const { body, reason, code } = readReply(text, type);
  const url = withoutSecrets(readText(response, 'url'));

  const phrase = readText(response, 'statusText') || (isErrorStatus(status) ? phraseOf(status) : '');
  const heading = [status, phrase, url && `from ${url}`].filter(Boolean).join(' ');
  const message = reason && reason !== phrase ? `${heading}: ${clip(reason)}` : heading;
  const retryAfter = secondsIn(headerText(headers, 'retry-after'));
  throw new ResponseError(toOneLine(message), { status, url, body, code, retryAfter });
};

const headerText = (headers: unknown, name: string): string => {
  const value = readHeader(headers, name);
  return isString(value) ? value : '';
};

const withoutSecrets = (url: string): string => url.replace(/[?#][^]*/, '').replace(/\/\/[^/]*@/, '//');

/** `Retry-After` is a number of seconds, or a date such as `Sun, 06 Nov 1994 08:49:37 GMT`. */
const secondsIn = (value: string): number | undefined => {
  if (/^\d{1,15}$/.test(value)) return Number(value);
  const time = /^\w+, .* GMT$/.test(value) ? Date.parse(value) : NaN;
  return Number.isNaN(time) ? undefined : Math.max(Math.ceil((time - Date.now()) / 1000), 0);
};
