import { pinoStandIn } from '../../serialize/for-pino.js';
import { serializeError } from '../../serialize/serialize-error.js';
import { read } from '../../values/read.js';
import { answer, type HandlerOptions, needsReport, trusting } from '../answer.js';
import { type HeaderStore, writeHeaders } from '../left-over.js';
import { report } from '../report.js';
import type { NodeRequest } from './node.js';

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
 * An error handler for Fastify. Without `onError`, it reports 5xx errors through the request's logger, masked, or
 * through `console.error` if logging is off.
 *
 * @example
 * const app = Fastify({ frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
 */
export const fastifyErrorHandler = (options: HandlerOptions = {}): FastifyErrorHandler => {
  const settings = trusting(options);
  return (err, request, reply) => {
    const result = answer(err, { accept: request.headers.accept, routeStatus: reply.statusCode }, settings);
    const isLate = reply.raw.headersSent;
    if (needsReport(result, isLate, settings)) log(request, err);
    if (isLate) {
      reply.raw.destroy();
      return;
    }

    writeHeaders(headersOf(reply), result);
    reply.statusCode = result.status;
    // `onSend` hooks expect an error as text, and the route's serializer must leave that as it is.
    reply.serializer(String as never);
    reply.send(result.body as never);
  };
};

const headersOf = (reply: FastifyReplyLike): HeaderStore => ({
  getHeaderNames: () => Object.keys(reply.getHeaders()),
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  },
});

const log = (request: FastifyRequestLike, err: unknown): void => {
  // With logging off, the logger does nothing and has no level.
  const level = read(request.log, 'level');
  if (!level || level === 'silent') report(err);
  const data = serializeError(err);
  request.log.error({ req: request, err: pinoStandIn(data) }, data.message);
};
