// Builds the response to an error. The adapters send it, each through its own framework.
import { check } from '../../values/check.js';
import { callMethod, isString, isThenable } from '../../values/read.js';
import { negotiateFormat } from './accept.js';
import { type CallbackGuard, createCallbackGuard } from './callback-guard.js';
import { type ClientSignal, isClientDisconnect } from './client-disconnect.js';
import { buildDebug, buildProblem } from './documents.js';
import { type HeaderMap, mergeVary } from './headers.js';
import type { LogContext } from './logging.js';
import type { Problem, Settings } from './options.js';
import { CONTENT_SECURITY_POLICY, renderHtml, renderText } from './pages.js';
import { type PublicError, toPublicError } from './public-error.js';
import { REQUEST_ID_HEADER, resolveRequestId } from './request-id.js';

/** What a handler knows of the request that failed. */
export interface RequestContext<Request> {
  /** Passed to the callbacks. */
  readonly request: Request;
  readonly accept: unknown;
  readonly signal: ClientSignal | undefined;
  /** The status that the route set before it failed, in frameworks that would keep it. */
  readonly routeStatus?: unknown;
  /** Whether the headers were sent before the failure. */
  readonly headersSent?: boolean;
  /** An object with `getHeader`, to read the headers that are already set. */
  readonly response?: unknown;
  readonly prefersStatusCode?: boolean;
}

export interface BuiltResponse extends LogContext {
  status: number;
  title: string;
  headers: HeaderMap;
  body: string;
  /** A complete `Response` that the app attached to the error. */
  response: unknown;
  /**
   * What the adapter still has to log. A `failure` must be logged. A `client-error` is a deliberate 4xx. `undefined` if
   * the client disconnected, or if the error was already logged or passed to `onError`.
   */
  pendingLog: 'failure' | 'client-error' | undefined;
}

export const buildResponse = <Request>(
  err: unknown,
  context: RequestContext<Request>,
  settings: Settings<Request>,
): BuiltResponse => {
  const { map, fallback, onError, body, trustStatus, masking } = settings;
  const { request, accept, signal, routeStatus, headersSent, prefersStatusCode } = context;
  const logContext: LogContext = { masking };
  const guard = createCallbackGuard(err, logContext, !!onError);
  const requestId = applyRequestIdOption(context, settings, guard);
  logContext.requestId = requestId;

  const isDisconnect = isClientDisconnect(err, signal);
  const runFallback = (): unknown => guard.run('fallback', () => fallback?.(err));
  const publicError = isDisconnect
    ? clientClosedRequest()
    : toPublicError(err, {
        mapped: guard.run('map', () => map?.(err)),
        runFallback,
        trustStatus,
        routeStatus,
        prefersStatusCode,
      });
  const problem: Problem = Object.assign(
    buildProblem(publicError),
    requestId && { requestId },
    buildDebug(err, settings, masking),
  );
  const format = negotiateFormat(isString(accept) ? accept : '');
  const customBody =
    body && format === 'json'
      ? guard.run('body', () => stringifyBody(body({ ...problem }, err, request), guard))
      : undefined;
  const text = customBody ?? RENDERERS[format](problem);

  const { status, title, headers, response } = publicError;
  headers.set('content-type', [customBody ? 'application/json; charset=utf-8' : MEDIA_TYPES[format]]);
  headers.set('x-content-type-options', ['nosniff']);
  headers.set('vary', [mergeVary([...(headers.get('vary') ?? []), 'Accept'])]);
  if (format === 'html') headers.set('content-security-policy', [CONTENT_SECURITY_POLICY]);

  // The body is already rendered, so changes that `onError` makes to the problem cannot reach the client.
  guard.run('onError', () => onError?.(err, problem, request));
  const kind = status >= 500 || publicError.isFallbackStatus || headersSent ? 'failure' : 'client-error';
  const pendingLog = isDisconnect || onError || guard.hasLoggedError ? undefined : kind;
  return { status, title, headers, body: text, response, pendingLog, masking, requestId };
};

const applyRequestIdOption = <Request>(
  { request, response }: RequestContext<Request>,
  { requestId }: Settings<Request>,
  guard: CallbackGuard,
): string | undefined => {
  if (!requestId) return undefined;
  const chosen = requestId === true ? undefined : guard.run('requestId', () => requestId(request));
  return resolveRequestId(chosen, request, callMethod(response, 'getHeader', REQUEST_ID_HEADER));
};

/** 499 never reaches a client. It is the status that proxies log when the client has disconnected. */
const clientClosedRequest = (): PublicError => ({ status: 499, title: 'Client Closed Request', headers: new Map() });

const MEDIA_TYPES = {
  json: 'application/problem+json',
  text: 'text/plain; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

const RENDERERS = { json: (problem: Problem) => JSON.stringify(problem), text: renderText, html: renderHtml };

const stringifyBody = (value: unknown, guard: CallbackGuard): string | undefined => {
  // The callback must be synchronous. If it returned a promise, log any rejection too, then throw.
  guard.run('body', () => value);
  check(!isThenable(value), 'its result', 'returned synchronously', 'a promise');
  return JSON.stringify(value);
};
