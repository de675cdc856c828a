// Picks the error that sets the response, and extracts what the client may see. Responses are built from this alone.
import { toPublicData } from '../../json/to-data.js';
import { isError } from '../../read/is-error.js';
import { isErrorStatus, readStatus } from '../../read/status.js';
import { listChain } from '../../read/walk.js';
import { isArray, isObject, read, readText, type UnknownObject } from '../../values/read.js';
import { type HttpError, isHttpError } from '../errors/http-error.js';
import { getPhrase } from '../errors/phrases.js';
import { isErrorCode } from '../predicates.js';
import { type IntendedResponse, readFrameworkException, readIntendedResponse } from './framework-errors.js';
import { dropFramingHeaders, type HeaderMap, pickStatusHeaders } from './headers.js';
import { decideRetryable } from './retryable.js';
import { isHttpErrorsInstance, isUpstreamError, skipWrappers } from './upstream.js';

export type ErrorMap = (err: unknown) => HttpError | undefined;

/** Everything about an error that may be sent to the client. */
export interface PublicError {
  status: number;
  title: string;
  headers: HeaderMap;
  type?: string | undefined;
  message?: string | undefined;
  code?: string | number | undefined;
  details?: UnknownObject | undefined;
  retryable?: boolean | undefined;
  /** The error that set the status. It is never sent. */
  source?: unknown;
  /** A complete `Response` that the app attached to the error. */
  response?: unknown;
  /** Set if the status did not come from an error. The failure may then be a bug, even if the status is 4xx. */
  isFallbackStatus?: boolean;
}

/** The inputs to `toPublicError` other than the thrown value. */
export interface Hints {
  /** The result of the `map` option. */
  readonly mapped: unknown;
  /** Calls the `fallback` option. */
  readonly runFallback: () => unknown;
  readonly trustStatus: boolean | undefined;
  /** Whether `statusCode` wins over `status` on an error that has both, as in Fastify. */
  readonly prefersStatusCode?: boolean | undefined;
  /** The status that the response had when the route failed. */
  readonly routeStatus?: unknown;
}

export const toPublicError = (err: unknown, hints: Hints): PublicError => {
  const decided = fromDecidingError(err, hints);
  // Another library's bare 500 says no more than an error with no status.
  const isPlain500 = decided?.status === 500 && !hasExposeFlag(decided.source) && !decided.response;
  const fallback = isPlain500 ? runFallback(hints) : undefined;
  const publicError = fallback ?? decided ?? fromRouteStatus(hints);
  publicError.retryable = decideRetryable(err, publicError);
  return publicError;
};

const fromDecidingError = (err: unknown, hints: Hints): PublicError | undefined => {
  const { mapped, trustStatus } = hints;
  if (hasExposeFlag(mapped)) return fromHttpError(mapped, hints);
  const isFromUpstream = trustStatus && !isHttpError(err) && isUpstreamError(err);
  if (hasExposeFlag(err) && !isFromUpstream) return fromHttpError(err, hints);

  // A framework's 4xx wins over its causes: a route that throws a 401 caused by a 404 means to hide the 404.
  const routeError = trustStatus ? fromFrameworkException(skipWrappers(err), hints) : undefined;
  if (routeError && routeError.status < 500) return routeError;

  const httpError = listChain(err).find((value) => isHttpError(value) && readErrorStatus(value));
  if (httpError) return fromHttpError(httpError, hints);
  if (trustStatus) return fromIntendedResponse(err, readIntendedResponse(err), hints);
  return isMalformedUrl(err) ? fromStatus(400) : undefined;
};

const runFallback = (hints: Hints): PublicError | undefined => {
  const error = hints.runFallback();
  return hasExposeFlag(error) ? fromHttpError(error, hints) : undefined;
};

const fromRouteStatus = (hints: Hints): PublicError => {
  const status = hints.trustStatus && isErrorStatus(hints.routeStatus) ? hints.routeStatus : 500;
  const fallback = status === 500 ? runFallback(hints) : undefined;
  return fallback ?? Object.assign(fromStatus(status), { isFallbackStatus: true });
};

/** Accepts only the exception classes of frameworks and http-errors, whose status the route chose on purpose. */
const fromFrameworkException = (error: unknown, hints: Hints): PublicError | undefined => {
  if (hasExposeFlag(error) && isHttpErrorsInstance(error)) return fromHttpError(error, hints);
  return fromIntendedResponse(error, readFrameworkException(error), hints);
};

const chooseStatus = (error: unknown, status: number, { prefersStatusCode }: Hints): number => {
  const statusCode = prefersStatusCode && read(error, 'statusCode');
  return isErrorStatus(statusCode) && !isHttpError(error) ? statusCode : status;
};

const readErrorStatus = (value: unknown): number | undefined => {
  const status = isError(value) ? readStatus(value) : undefined;
  return isErrorStatus(status) ? status : undefined;
};

/** Whether an error has an error status and a boolean `expose`, like `HttpError` and the errors of http-errors. */
const hasExposeFlag = (value: unknown): boolean =>
  !!readErrorStatus(value) && typeof read(value, 'expose') === 'boolean';

/** Express throws a URIError with a status, and no `expose`, for a path that it cannot decode. */
const isMalformedUrl = (err: unknown): boolean => readText(err, 'name') === 'URIError' && readErrorStatus(err) === 400;

const fromStatus = (status: number, headers?: unknown, source?: unknown): PublicError => ({
  source,
  status,
  title: getPhrase(status),
  headers: dropFramingHeaders(headers),
});

const fromHttpError = (error: unknown, hints: Hints): PublicError => {
  const base = fromStatus(chooseStatus(error, readErrorStatus(error) as number, hints), read(error, 'headers'), error);
  if (read(error, 'expose') !== true) return base;

  const type = readText(error, 'type');
  return Object.assign(base, {
    // Skip a `type` that is not a URI, such as body-parser's `entity.parse.failed`.
    type: /[:/]/.test(type) || isHttpError(error) ? type : undefined,
    message: readText(error, 'message'),
    code: toErrorCode(read(error, 'code')),
    details: copyDetails(read(error, 'details')),
  });
};

/** Uses the status of another library's error. A 5xx never exposes its message, whatever that library would do. */
const fromIntendedResponse = (
  error: unknown,
  intended: IntendedResponse | undefined,
  hints: Hints,
): PublicError | undefined => {
  if (!intended || !isErrorStatus(intended.status)) return undefined;
  const headers = intended.headers ?? pickStatusHeaders(read(error, 'headers'));
  const base = fromStatus(chooseStatus(error, intended.status, hints), headers, error);
  base.response = intended.response;
  if (base.status >= 500) return base;
  const { message, code, details } = intended;
  return Object.assign(base, { message, code: toErrorCode(code), details: copyDetails(details) });
};

const toErrorCode = (code: unknown): string | number | undefined => (isErrorCode(code) ? code : undefined);

const copyDetails = (details: unknown): UnknownObject | undefined => {
  if (details == null) return undefined;
  const data = toPublicData(details);
  return isObject(data) && !isArray(data) ? data : { details: data };
};
