// The options of `toProblem`, `toJSend` and the error handlers, with their validation and defaults.
import type { SerializedError } from '../../json/serialize-error.js';
import {
  compileOptions,
  type MaskingOptions,
  pickMaskingOptions,
  type SerializeOptions,
} from '../../snapshot/options.js';
import { checkOptions, checkType } from '../../values/check.js';
import type { ErrorMap } from './public-error.js';

/** A problem document of RFC 9457. It may also have `requestId`, `retryable`, and the keys of an error's `details`. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail?: string;
  code?: string | number;
  debug?: SerializedError;
  [member: string]: unknown;
}

/** The masking options apply to the `debug` member and to everything that a handler logs. */
export interface ProblemOptions extends MaskingOptions {
  /**
   * Converts a thrown value to an `HttpError`. It is called first, so its result outranks your own `HttpError`s too.
   * Return `undefined` to apply the default rules.
   */
  map?: ErrorMap | undefined;
  /**
   * Like `map`, but called only if no error sets the status, so that the response would be a plain 500.
   *
   * @example
   * fallback: (err) => (isTransient(err) ? new ServiceUnavailableError() : undefined)
   */
  fallback?: ErrorMap | undefined;
  /**
   * Whether to use the status of another library's error. The status of an upstream response is never used. Defaults to
   * true in the Express, Fastify, Koa and Hono handlers, and to false elsewhere.
   */
  trustStatus?: boolean | undefined;
  /** Adds the output of `serializeError` to the body, as `debug`. For development only. */
  debug?: boolean | undefined;
}

/** `Request` is the framework's request, or its context in Koa and Hono. */
export interface HandlerOptions<Request = unknown> extends ProblemOptions {
  /** Called once per error, 4xx included, with the unmasked error. It turns the handler's own logging off. */
  onError?: ((err: unknown, problem: Problem, request: Request) => unknown) | undefined;
  /** Returns a custom body to send as `application/json` instead of the problem document. Must be synchronous. */
  body?: ((problem: Problem, err: unknown, request: Request) => unknown) | undefined;
  /**
   * Adds the id of the request to the response and to what the handler logs. `true` uses the id from Fastify, pino-http,
   * Hono or the response's `X-Request-Id` header, or else generates one. A function may return the id; if it returns
   * none, it acts as `true`.
   */
  requestId?: boolean | ((request: Request) => string | number | undefined) | undefined;
}

/** A handler's options after validation, with defaults applied. */
export interface Settings<Request> extends HandlerOptions<Request> {
  readonly masking: SerializeOptions;
}

export const compileMaskingOptions = (options: ProblemOptions): SerializeOptions =>
  compileOptions(pickMaskingOptions(options));

export const resolveSettings = <Request>(
  options: HandlerOptions<Request>,
  defaults: { trustStatus: boolean },
): Settings<Request> => {
  checkOptions(options, 'map', 'fallback', 'onError', 'body');
  const { map, fallback, onError, body, requestId, debug } = options;
  checkType('requestId', requestId, 'boolean', 'function', 'undefined');
  const trustStatus = options.trustStatus ?? defaults.trustStatus;
  return { map, fallback, onError, body, requestId, debug, trustStatus, masking: compileMaskingOptions(options) };
};
