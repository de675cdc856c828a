// Finds or makes the id that ties a response to its log entry.
import { readPaths } from '../../read/guesses/reason.js';
import { callMethod, isString, read } from '../../values/read.js';
import { toRequestId } from '../predicates.js';

export const REQUEST_ID_HEADER = 'x-request-id';

/** Where the id is on Hono's context, on the request of Fastify or pino-http, and on Koa's context. */
const ID_PATHS = ['var.requestId', 'id', 'req.id'];

/** The first valid id of: the callback's result, the framework's id, the response's header, and a new one. */
export const resolveRequestId = (chosen: unknown, request: unknown, header: unknown): string =>
  [chosen, ...readPaths(request, ID_PATHS), header].map(toRequestId).find(Boolean) ?? createId();

/** Older versions of Node have no global `crypto`. */
const createId = (): string => {
  const uuid = callMethod(read(globalThis, 'crypto'), 'randomUUID');
  return isString(uuid) ? uuid : Date.now().toString(36) + Math.random().toString(36).slice(2);
};
