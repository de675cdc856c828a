import { type HandlerOptions, settingsOf } from '../options.js';
import { maskedCopy } from '../report.js';
import type { NodeRequest } from './connection.js';
import { createHandler, type ErrorHandler } from './node.js';

/**
 * Error middleware for Express, to add after the routes. It keeps the status of middleware such as express-jwt and
 * passport, and never that of an upstream. Without `onError`, it reports failures, masked, in pino-http's line or else
 * through `console.error`.
 *
 * @example
 * app.use(expressErrorHandler());
 */
export const expressErrorHandler = <Request extends NodeRequest = NodeRequest>(
  options: HandlerOptions<Request> = {},
): ErrorHandler => {
  const settings = settingsOf(options, { trustStatus: true });
  const handle = createHandler(settings);
  return (err, req, res, next) => {
    // Express prints an error that is passed on, which happens once the headers are sent.
    const passOn = (): void => next?.(maskedCopy(err, settings.masking));
    handle(err, req, res, next && passOn);
  };
};
