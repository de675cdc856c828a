export {
  HttpError,
  type HttpErrorClass,
  type HttpErrorOptions,
  type HttpHeaders,
  type StatusClass,
  type StatusError,
} from './errors/http-error.js';
export * from './errors/statuses.js';
export { httpErrorFor } from './errors/http-error-for.js';
export { type JSend, toJSend, toProblem } from './server/documents.js';
export type { HandlerOptions, Problem, ProblemOptions } from './server/options.js';
export { type FetchResponse, type RequestLike, toResponse } from './server/adapters/fetch.js';
export type { NodeRequest, NodeResponse } from './server/adapters/connection.js';
export { errorHandler, type ErrorHandler } from './server/adapters/node.js';
export { expressErrorHandler } from './server/adapters/express.js';
export {
  fastifyErrorHandler,
  type FastifyErrorHandler,
  type FastifyReplyLike,
  type FastifyRequestLike,
} from './server/adapters/fastify.js';
export { type KoaContextLike, koaErrorHandler, type KoaErrorHandler } from './server/adapters/koa.js';
export { type HonoContextLike, honoErrorHandler, type HonoErrorHandler } from './server/adapters/hono.js';
export { ensureOk, type ResponseLike } from './client/ensure-ok.js';
export { ResponseError, type ResponseErrorOptions } from './errors/response-error.js';
export type { MaskingOptions } from '../snapshot/options.js';
