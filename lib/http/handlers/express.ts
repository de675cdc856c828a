import { type HandlerOptions, trusting } from '../answer.js';
import { maskedCopy } from '../report.js';
import { errorHandler, type ErrorHandler } from './node.js';

/**
 * Error middleware for Express, to add after the routes. It keeps the status of middleware such as express-jwt and
 * passport, and never that of an upstream. Without `onError`, it reports 5xx errors through `console.error`, masked.
 *
 * @example
 * app.use(expressErrorHandler());
 */
export const expressErrorHandler = (options: HandlerOptions = {}): ErrorHandler => {
  const handle = errorHandler(trusting(options));
  return (err, req, res, next) => {
    // Express prints an error that is passed on, which happens once the headers are sent.
    const passOn = (): void => next?.(maskedCopy(err));
    handle(err, req, res, next && passOn);
  };
};
