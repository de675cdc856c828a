// Which error decides the response, and what of it the client may see. Nothing else reads the error for a response.
import { toPublicData } from '../../json/to-data.js';
import { isError } from '../../read/is-error.js';
import { isErrorStatus, readStatus } from '../../read/status.js';
import { listChain } from '../../read/walk.js';
import { isArray, isObject, read, readText, type UnknownObject } from '../../values/read.js';
import { isCode } from '../client/parse-body.js';
import { type HttpError, isHttpError } from '../errors/http-error.js';
import { phraseOf } from '../errors/phrases.js';
import { exceptionAnswerOf, type OwnAnswer, ownAnswerOf } from './exceptions.js';
import { errorHeadersIn, type HeaderMap, statusHeadersIn } from './headers.js';
import { belowWrappers, isOfStatusClass, isUpstreamError } from './upstream.js';

export type ErrorMap = (err: unknown) => HttpError | undefined;

/** All that may reach the client. */
export interface Verdict {
  status: number;
  title: string;
  headers: HeaderMap;
  type?: string | undefined;
  message?: string | undefined;
  code?: string | number | undefined;
  details?: UnknownObject | undefined;
  /** A whole `Response` that the app wrote for this error. */
  response?: unknown;
  /** Set if no error has asked for the status. The failure may then be a bug, whatever the status says. */
  isUnasked?: true;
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
  const chosen = trustStatus ? exceptionVerdict(belowWrappers(err)) : undefined;
  if (chosen && chosen.status < 500) return chosen;

  const httpError = listChain(err).find((value) => isHttpError(value) && statusOf(value));
  if (httpError) return verdictOf(httpError);
  if (!trustStatus) return plainVerdict(isMalformedUrl(err) ? 400 : 500);
  const trusted = trustedVerdict(err, ownAnswerOf(err));
  return trusted ?? { ...plainVerdict(isErrorStatus(routeStatus) ? routeStatus : 500), isUnasked: true };
};

/** What an error asks for whose class is made for answering, so that the route has chosen its status. */
const exceptionVerdict = (error: unknown): Verdict | undefined =>
  followsExpose(error) && isOfStatusClass(error) ? verdictOf(error) : trustedVerdict(error, exceptionAnswerOf(error));

const statusOf = (value: unknown): number | undefined =>
  isError(value) ? [readStatus(value)].find(isErrorStatus) : undefined;

/** Whether an error says for itself what is public, as ours do, and those of http-errors. */
const followsExpose = (value: unknown): boolean => !!statusOf(value) && typeof read(value, 'expose') === 'boolean';

/** Express throws a URIError with a status, and no `expose`, for a path that it cannot decode. */
const isMalformedUrl = (err: unknown): boolean => readText(err, 'name') === 'URIError' && statusOf(err) === 400;

const plainVerdict = (status: number, headers?: unknown): Verdict => ({
  status,
  title: phraseOf(status),
  headers: errorHeadersIn(headers),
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

/** An error's own status. A 5xx never sends a message, whatever the convention. */
const trustedVerdict = (error: unknown, own: OwnAnswer | undefined): Verdict | undefined => {
  if (!own || !isErrorStatus(own.status)) return undefined;
  const headers = own.headers ?? statusHeadersIn(read(error, 'headers'));
  const verdict = { ...plainVerdict(own.status, headers), response: own.response };
  if (own.status >= 500) return verdict;
  return { ...verdict, message: own.message, code: asCode(own.code), details: copyDetails(own.details) };
};

const asCode = (code: unknown): string | number | undefined => (isCode(code) ? code : undefined);

const copyDetails = (details: unknown): UnknownObject | undefined => {
  if (details == null) return undefined;
  const data = toPublicData(details);
  return isObject(data) && !isArray(data) ? data : { details: data };
};
