import { attempt, callMethod, isFunction, read, readAtPath } from '../../../values/read.js';
import { readSymbol } from '../../../values/symbols.js';
import { hasClass } from '../../errors/copies.js';
import { buildResponse, type BuiltResponse } from '../build-response.js';
import { createMaskedCopy, logToConsole } from '../logging.js';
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
    const fromReply = { response: reply, routeStatus: reply.statusCode, prefersStatusCode: true };
    const context = Object.assign(readContext(request as Request, request, raw), fromReply);
    const result = buildResponse(err, context, settings);
    if (!raw.headersSent) reply.statusCode = result.status;

    if (result.pendingLog) logLikeFastify(err, request, reply, result);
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

/** Writes the entries of Fastify's default handler, except that a failure is logged even if request logging is off. */
const logLikeFastify = (
  err: unknown,
  request: FastifyRequestLike,
  reply: FastifyReplyLike,
  result: BuiltResponse,
): void => {
  const controller = readSymbol(read(request, 'server'), 'fastify.logController');
  const isFailure = result.pendingLog === 'failure';
  const isOn = isRequestLoggingOn(request, controller);
  // The controller goes by the status, so it would take a failure with a 4xx status for a client's error.
  if (isOn && overridesErrorLog(controller) && isFailure === reply.statusCode >= 500) {
    try {
      (controller as LogController).defaultErrorLog(createMaskedCopy(err, result), request, reply);
      return;
    } catch (failure) {
      logToConsole(failure, result, 'The logController failed: ');
    }
  }
  if (isFailure) logFailure(request.log, { req: request, res: reply, err }, result);
  else if (isOn) logError(request.log, 'info', { res: reply, err }, result);
};

interface LogController {
  defaultErrorLog(err: Error, request: unknown, reply: unknown): void;
}

/** Older versions of Fastify have no controller, and only the option. */
const isRequestLoggingOn = (request: FastifyRequestLike, controller: unknown): boolean => {
  if (controller) return !callMethod(controller, 'isLogDisabled', request);
  const option = readAtPath(request, ['server', 'initialConfig', 'disableRequestLogging']);
  return !(isFunction(option) ? attempt(() => option(request)) : option);
};

/** Whether the controller or one of its base classes replaces the method that it inherits. */
const overridesErrorLog = (controller: unknown): boolean => {
  const method = read(controller, 'defaultErrorLog');
  return hasClass(controller, (Class) => (read(read(Class, 'prototype'), 'defaultErrorLog') ?? method) !== method);
};

const toHeaderStore = (reply: FastifyReplyLike): HeaderStore => ({
  getHeaderNames: () => Object.keys(reply.getHeaders()),
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.header(name, value),
  removeHeader(name) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  },
});
