// Which error decides the response, and what of it the client may see. Nothing else reads the error for a response.
import { chainValues } from '../chain/walk.js';
import { copyPublic } from '../serialize/copier.js';
import { isCode } from './reply.js';
import { isUpstreamError, type OwnAnswer, ownAnswerOf } from './status.js';
import { isError } from '../values/is-error.js';
import { type Bag, isArray, isObject, read, readText } from '../values/read.js';
import { type HeaderMap, statusHeadersIn, validHeaders } from './headers.js';
import { type HttpError, isHttpError } from './http-error.js';
import { isErrorStatus, phraseOf } from '../shapes/phrases.js';

export type ErrorMap = (err: unknown) => HttpError | undefined;

/** All that may reach the client. */
export interface Verdict {
  status: number;
  title: string;
  headers: HeaderMap;
  type?: string | undefined;
  message?: string | undefined;
  code?: string | number | undefined;
  details?: Bag | undefined;
}

/** What is known beside the thrown value. */
export interface Circumstances {
  /** The result of the `map` option. */
  readonly mapped: unknown;
  readonly trustStatus: boolean | undefined;
  /** The status that the response had when the route failed. */
  readonly routeStatus?: unknown;
}

export const decide = (err: unknown, { mapped, trustStatus, routeStatus }: Circumstances): Verdict => {
  if (followsExpose(mapped)) return verdictOf(mapped);
  const isDistrusted = trustStatus && !isHttpError(err) && isUpstreamError(err);
  if (followsExpose(err) && !isDistrusted) return verdictOf(err);

  // A route that answers 401 with a 404 as the cause means to hide the 404.
  const own = trustStatus ? ownAnswerOf(err) : undefined;
  const trusted = own && trustedVerdict(err, own);
  if (own?.isException && trusted && trusted.status < 500) return trusted;

  const httpError = chainValues(err).find((value) => isHttpError(value) && statusOf(value));
  if (httpError) return verdictOf(httpError);
  if (!trustStatus) return plainVerdict(isMalformedUrl(err) ? 400 : 500);
  return trusted ?? plainVerdict(isErrorStatus(routeStatus) ? routeStatus : 500);
};

const statusOf = (value: unknown): number | undefined =>
  isError(value) ? [read(value, 'status'), read(value, 'statusCode')].find(isErrorStatus) : undefined;

/** Whether an error says for itself what is public, as ours do, and those of http-errors. */
const followsExpose = (value: unknown): boolean => !!statusOf(value) && typeof read(value, 'expose') === 'boolean';

/** Express throws a URIError with a status, and no `expose`, for a path that it cannot decode. */
const isMalformedUrl = (err: unknown): boolean => readText(err, 'name') === 'URIError' && statusOf(err) === 400;

const plainVerdict = (status: number, headers?: unknown): Verdict => ({
  status,
  title: phraseOf(status),
  headers: validHeaders(headers),
});

const verdictOf = (error: unknown): Verdict => {
  const verdict = plainVerdict(statusOf(error) as number, read(error, 'headers'));
  if (read(error, 'expose') !== true) return verdict;

  const type = readText(error, 'type');
  return {
    ...verdict,
    // body-parser's `type` is a name such as `entity.parse.failed`, and no URI.
    type: /[:/]/.test(type) || isHttpError(error) ? type : undefined,
    message: readText(error, 'message'),
    code: asCode(read(error, 'code')),
    details: copyDetails(read(error, 'details')),
  };
};

/** The thrown error's own status. A 5xx never sends a message, whatever the convention. */
const trustedVerdict = (err: unknown, own: OwnAnswer): Verdict | undefined => {
  if (!isErrorStatus(own.status)) return undefined;
  const verdict = plainVerdict(own.status, own.headers ?? statusHeadersIn(read(err, 'headers')));
  return own.status < 500 ? { ...verdict, message: own.message, code: asCode(own.code) } : verdict;
};

const asCode = (code: unknown): string | number | undefined => (isCode(code) ? code : undefined);

const copyDetails = (details: unknown): Bag | undefined => {
  if (details == null) return undefined;
  const data = copyPublic(details);
  return isObject(data) && !isArray(data) ? data : { details: data };
};
