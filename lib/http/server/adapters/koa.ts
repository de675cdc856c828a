import { readStatus } from '../../../read/status.js';
import { findInTree } from '../../../read/walk.js';
import { read } from '../../../values/read.js';
import { buildResponse } from '../build-response.js';
import { createMaskedCopy, type LogContext, logToConsole } from '../logging.js';
import { type HandlerOptions, resolveSettings, type Settings } from '../options.js';
import { writeHeaders } from '../stale-headers.js';
import { isUpstreamError, skipWrappers } from '../upstream.js';
import { abortResponse, discardUpload, type NodeRequest, type NodeResponse, readContext } from './connection.js';

/** The part of Koa's context that the handler uses. */
export interface KoaContextLike {
  readonly app: { emit(event: 'error', ...args: unknown[]): unknown };
  readonly req: NodeRequest;
  readonly res: NodeResponse;
  readonly response: object;
  status: number;
  body: unknown;
  respond?: boolean | undefined;
}

export type KoaErrorHandler = (ctx: KoaContextLike, next: () => Promise<unknown>) => Promise<void>;

/**
 * Error middleware for Koa. Add it first. Without `onError`, it emits failures, masked, as the app's `error` event.
 *
 * @example
 * app.use(koaErrorHandler());
 */
export const koaErrorHandler = <Context extends KoaContextLike = KoaContextLike>(
  options: HandlerOptions<Context> = {},
): KoaErrorHandler => {
  const settings = resolveSettings(options, { trustStatus: true });
  return async (ctx, next) => {
    try {
      await next();
    } catch (err) {
      const thrown = settings.trustStatus ? skipWrappers(err) : err;
      if (isRedirect(thrown) && !ctx.res.headersSent) throw thrown;
      respond(err, ctx as Context, settings);
    }
  };
};

/** A thrown status below 400, as from `ctx.throw(302)`, is not a failure. Koa sends those itself. */
const isRedirect = (thrown: unknown): boolean => {
  const status = readStatus(thrown) ?? 0;
  return status >= 200 && status < 400 && read(thrown, 'expose') === true && !isUpstreamError(thrown);
};

const respond = <Context extends KoaContextLike>(err: unknown, ctx: Context, settings: Settings<Context>): void => {
  const { req, res } = ctx;
  const result = buildResponse(err, readContext(ctx, req, res), settings);
  // If the error destroyed the socket, as in a failed pipeline, Koa has already emitted it and set `headerSent`.
  const isEmitted = findInTree(err, (value) => value === read(res, 'errored') && read(value, 'headerSent'));
  if (result.pendingLog === 'failure' && !isEmitted) emitAppError(err, Math.max(result.status, 500), ctx, result);

  ctx.respond = !res.headersSent;
  if (res.headersSent) {
    abortResponse(res);
    return;
  }
  discardUpload(req, res);
  writeHeaders(res, result);
  ctx.status = result.status;
  ctx.body = result.body;
};

const emitAppError = (err: unknown, status: number, ctx: KoaContextLike, logContext: LogContext): void => {
  // Koa's default listener ignores errors that are exposed or have status 404, so override both fields.
  const copy = Object.assign(createMaskedCopy(err, logContext), { status, expose: false });
  if (ctx.res.headersSent) Object.assign(copy, { headerSent: true });
  try {
    ctx.app.emit('error', copy, ctx);
  } catch (failure) {
    if (failure !== copy) logToConsole(failure, logContext, "A listener for the app's errors failed: ");
    logToConsole(err, logContext);
  }
};
