export { HttpError, type HttpErrorOptions, type HttpHeaders, type StatusClass } from './http-error.js';
export * from './statuses.js';
export { httpErrorFor } from './error-for.js';
export { type JSend, type Problem, type ProblemOptions, toJSend, toProblem } from './documents.js';
export type { HandlerOptions } from './answer.js';
export { type FetchResponse, type RequestLike, toResponse } from './to-response.js';
export { errorHandler, type ErrorHandler, type NodeRequest, type NodeResponse } from './error-handler.js';
