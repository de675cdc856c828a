import { read } from '../../../values/read.js';
import { buildResponse } from '../build-response.js';
import { type HandlerOptions, resolveSettings } from '../options.js';
import { type HeaderStore, writeHeaders } from '../stale-headers.js';
import { abortResponse, discardUpload, type NodeRequest, readContext } from './connection.js';
import { logError, logFailure } from './pino.js';

/** The part of Fastify's request that the handler uses. */
export interface FastifyRequestLike extends NodeRequest {
  readonly log: { error(entry: object, message: string): void };
}

/** The part of Fastify's reply that the handler uses. */
export interface FastifyReplyLike {
  readonly raw: { readonly headersSent: boolean; removeHeader(name: string): unknown; destroy(): unknown };
  statusCode: number;
  getHeaders(): object;
  getHeader(name: string): unknown;
  header(name: string, value: unknown): unknown;
  removeHeader(name: string): unknown;
  serializer(serialize: never): unknown;
  send(...payload: never[]): unknown;
}

export type FastifyErrorHandler = (err: unknown, request: FastifyRequestLike, reply: FastifyReplyLike) => void;

/**
 * An error handler for Fastify. Without `onError`, it logs errors, masked, with the request's logger. If logging is
 * off, failures go to `console.error`.
 *
 * @example
 * const app = Fastify({ frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
 */
export const fastifyErrorHandler = <Request extends FastifyRequestLike = FastifyRequestLike>(
  options: HandlerOptions<Request> = {},
): FastifyErrorHandler => {
  const settings = resolveSettings(options, { trustStatus: true });
  return (err, request, reply) => {
    const { raw } = reply;
    const context = { ...readContext(request, raw), request: request as Request, routeStatus: reply.statusCode };
    const result = buildResponse(err, context, settings);
    if (!raw.headersSent) reply.statusCode = result.status;

    // Write the same log entries as Fastify's default handler.
    if (result.pendingLog === 'failure') logFailure(request.log, { req: request, res: reply, err }, settings.masking);
    else if (result.pendingLog && isRequestLoggingOn(request))
      logError(request.log, 'info', { res: reply, err }, settings.masking);
    if (raw.headersSent) {
      abortResponse(raw);
      return;
    }

    discardUpload(read(request, 'raw'), raw);
    writeHeaders(toHeaderStore(reply), result);
    // `onSend` hooks expect an error body to be a string. Replace the route's serializer, which could change it.
    reply.serializer(String as never);
    reply.send(result.body as never);
  };
};

const isRequestLoggingOn = (request: FastifyRequestLike): boolean =>
  !['server', 'initialConfig', 'disableRequestLogging'].reduce(read, request);

const toHeaderStore = (reply: FastifyReplyLike): HeaderStore => ({
  getHeaderNames: () => Object.keys(reply.getHeaders()),
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  },
});
