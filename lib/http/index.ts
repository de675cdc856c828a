export {
  HttpError,
  type HttpErrorClass,
  type HttpErrorOptions,
  type HttpHeaders,
  type StatusClass,
  type StatusError,
} from './http-error.js';
export * from './statuses.js';
export { httpErrorFor } from './error-for.js';
export { type JSend, type Problem, toJSend, toProblem } from './documents.js';
export type { HandlerOptions, ProblemOptions } from './options.js';
export { type FetchResponse, type RequestLike, toResponse } from './handlers/fetch.js';
export type { NodeRequest, NodeResponse } from './handlers/connection.js';
export { errorHandler, type ErrorHandler } from './handlers/node.js';
export { expressErrorHandler } from './handlers/express.js';
export {
  fastifyErrorHandler,
  type FastifyErrorHandler,
  type FastifyReplyLike,
  type FastifyRequestLike,
} from './handlers/fastify.js';
export { type KoaContextLike, koaErrorHandler, type KoaErrorHandler } from './handlers/koa.js';
export { type HonoContextLike, honoErrorHandler, type HonoErrorHandler } from './handlers/hono.js';
export { ensureOk, type ResponseLike } from './ensure-ok.js';
export { ResponseError, type ResponseErrorOptions } from './response-error.js';
