import { readStatus } from '../../../read/status.js';
import { findInTree } from '../../../read/walk.js';
import { read } from '../../../values/read.js';
import { answer } from '../answer.js';
import { type HandlerOptions, type Settings, settingsOf } from '../options.js';
import { maskedCopy, report } from '../report.js';
import { writeHeaders } from '../stale-headers.js';
import { belowWrappers, isUpstreamError } from '../upstream.js';
import { breakOff, discardUpload, exchangeOf, type NodeRequest, type NodeResponse } from './connection.js';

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
 * Error middleware for Koa, to add first. Without `onError`, it emits failures as the app's `error` event, masked.
 *
 * @example
 * app.use(koaErrorHandler());
 */
export const koaErrorHandler = <Context extends KoaContextLike = KoaContextLike>(
  options: HandlerOptions<Context> = {},
): KoaErrorHandler => {
  const settings = settingsOf(options, { trustStatus: true });
  return async (ctx, next) => {
    try {
      await next();
    } catch (err) {
      const thrown = settings.trustStatus ? belowWrappers(err) : err;
      if (isRedirect(thrown) && !ctx.res.headersSent) throw thrown;
      respond(err, ctx as Context, settings);
    }
  };
};

/** `ctx.throw(302)` is no failure, nor is any other status below 400. Koa knows how to send those. */
const isRedirect = (thrown: unknown): boolean => {
  const status = readStatus(thrown) ?? 0;
  return status >= 200 && status < 400 && read(thrown, 'expose') === true && !isUpstreamError(thrown);
};

const respond = <Context extends KoaContextLike>(err: unknown, ctx: Context, settings: Settings<Context>): void => {
  const { req, res } = ctx;
  const result = answer(err, { ...exchangeOf(req, res), request: ctx }, settings);
  // Koa has emitted and marked an error that destroyed the socket, as that of a failed pipeline does.
  const isEmitted = findInTree(err, (value) => value === read(res, 'errored') && read(value, 'headerSent'));
  if (result.untold === 'failure' && !isEmitted) emit(err, Math.max(result.status, 500), ctx, settings);

  ctx.respond = !res.headersSent;
  if (res.headersSent) {
    breakOff(res);
    return;
  }
  discardUpload(req, res);
  writeHeaders(res, result);
  ctx.status = result.status;
  ctx.body = result.body;
};

const emit = (err: unknown, status: number, ctx: KoaContextLike, { masking }: Settings<never>): void => {
  // Koa's own listener passes over an error that is exposed, or has the status 404.
  const copy = Object.assign(maskedCopy(err, masking), { status, expose: false });
  try {
    ctx.app.emit('error', ctx.res.headersSent ? Object.assign(copy, { headerSent: true }) : copy, ctx);
  } catch (failure) {
    if (failure !== copy) report(failure, masking, "A listener for the app's errors failed: ");
    report(err, masking);
  }
};
