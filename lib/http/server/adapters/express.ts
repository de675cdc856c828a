import { isError } from '../../../read/is-error.js';
import { readStatus } from '../../../read/status.js';
import { listChain } from '../../../read/walk.js';
import { callMethod, isObject, read } from '../../../values/read.js';
import { isNestException } from '../framework-errors.js';
import { type HandlerOptions, resolveSettings } from '../options.js';
import { skipWrappers } from '../upstream.js';
import type { NodeRequest, NodeResponse } from './connection.js';
import { createHandler, type ErrorHandler } from './node.js';

/**
 * Error middleware for Express. Add it after the routes. It keeps the status set by middleware such as express-jwt and
 * passport, but never an upstream's status. Without `onError`, it logs failures, masked, in pino-http's request log or
 * else with `console.error`.
 *
 * @example
 * app.use(expressErrorHandler());
 */
export const expressErrorHandler = <Request extends NodeRequest = NodeRequest>(
  options: HandlerOptions<Request> = {},
): ErrorHandler => {
  const settings = resolveSettings(options, { trustStatus: true });
  const handle = createHandler(settings, true);
  return (err, req, res, next) => {
    const isSent = settings.trustStatus && !res.headersSent && sendNestReply(err, res);
    if (!isSent) handle(err, req, res, next);
  };
};

/** A Nest exception with a status below 400, such as 304, is not a failure. Sends it as Nest does, if it is one. */
const sendNestReply = (err: unknown, res: NodeResponse): boolean => {
  const thrown = listChain(err).find(isNestException);
  const status = readStatus(thrown) ?? 0;
  if (status < 200 || status >= 400 || skipWrappers(err) !== thrown) return false;
  const given = read(thrown, 'response');
  const message = isError(given) ? undefined : given;
  const body = isObject(message) ? message : { statusCode: status, message, errorCode: read(thrown, 'errorCode') };
  return !!callMethod(callMethod(res, 'status', status), 'json', body);
};
