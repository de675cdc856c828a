import { read } from '../../../values/read.js';
import { answer } from '../answer.js';
import { type HandlerOptions, settingsOf } from '../options.js';
import { type HeaderStore, writeHeaders } from '../stale-headers.js';
import { breakOff, discardUpload, exchangeOf, type NodeRequest } from './connection.js';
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
 * An error handler for Fastify. Without `onError`, it logs through the request's logger, masked, or reports failures
 * through `console.error` if logging is off.
 *
 * @example
 * const app = Fastify({ frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
 */
export const fastifyErrorHandler = <Request extends FastifyRequestLike = FastifyRequestLike>(
  options: HandlerOptions<Request> = {},
): FastifyErrorHandler => {
  const settings = settingsOf(options, { trustStatus: true });
  return (err, request, reply) => {
    const { raw } = reply;
    const exchange = { ...exchangeOf(request, raw), request: request as Request, routeStatus: reply.statusCode };
    const result = answer(err, exchange, settings);
    if (!raw.headersSent) reply.statusCode = result.status;

    // These are the entries that Fastify's own handler writes.
    if (result.untold === 'failure') logFailure(request.log, { req: request, res: reply, err }, settings.masking);
    else if (result.untold && logsRequests(request))
      logError(request.log, 'info', { res: reply, err }, settings.masking);
    if (raw.headersSent) {
      breakOff(raw);
      return;
    }

    discardUpload(read(request, 'raw'), raw);
    writeHeaders(headersOf(reply), result);
    // `onSend` hooks expect an error as text, and the route's serializer must leave that as it is.
    reply.serializer(String as never);
    reply.send(result.body as never);
  };
};

const logsRequests = (request: FastifyRequestLike): boolean =>
  !['server', 'initialConfig', 'disableRequestLogging'].reduce(read, request);

const headersOf = (reply: FastifyReplyLike): HeaderStore => ({
  getHeaderNames: () => Object.keys(reply.getHeaders()),
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  },
});
