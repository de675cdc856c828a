import { read } from '../../values/read.js';
import { answer, type HandlerOptions, needsReport, trusting } from '../answer.js';
import { writeHeaders } from '../left-over.js';
import { maskedCopy } from '../report.js';
import type { NodeRequest, NodeResponse } from './node.js';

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
 * Error middleware for Koa, to add first. Without `onError`, it emits 5xx errors as the app's `error` event, masked.
 *
 * @example
 * app.use(koaErrorHandler());
 */
export const koaErrorHandler = (options: HandlerOptions = {}): KoaErrorHandler => {
  const settings = trusting(options);
  return async (ctx, next) => {
    try {
      await next();
    } catch (err) {
      respond(err, ctx, settings);
    }
  };
};

const respond = (err: unknown, ctx: KoaContextLike, options: HandlerOptions): void => {
  // Koa starts each response as a 404, which no route has chosen.
  const routeStatus = read(ctx.response, '_explicitStatus') ? ctx.status : undefined;
  const result = answer(err, { accept: ctx.req.headers.accept, routeStatus }, options);
  const isLate = ctx.res.headersSent;
  if (needsReport(result, isLate, options)) {
    // Koa's own listener passes over an error that is exposed, or has the status 404.
    const status = Math.max(result.status, 500);
    ctx.app.emit('error', Object.assign(maskedCopy(err), { status, expose: false }), ctx);
  }

  ctx.respond = !isLate;
  if (isLate) {
    ctx.res.destroy();
    return;
  }
  writeHeaders(ctx.res, result);
  ctx.status = result.status;
  ctx.body = result.body;
};
