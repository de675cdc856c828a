import { createMaskedCopy } from '../logging.js';
import { type HandlerOptions, resolveSettings } from '../options.js';
import type { NodeRequest } from './connection.js';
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
  const handle = createHandler(settings);
  return (err, req, res, next) => {
    // Once the headers are sent, the error goes to `next` and Express prints it, so pass a masked copy.
    const forwardMasked = (): void => next?.(createMaskedCopy(err, settings.masking));
    handle(err, req, res, next && forwardMasked);
  };
};
