import { read } from '../../../values/read.js';
import { buildResponse, type BuiltResponse } from '../build-response.js';
import { createMaskedCopy, logToConsole } from '../logging.js';
import { type HandlerOptions, resolveSettings, type Settings } from '../options.js';
import { writeHeaders } from '../stale-headers.js';
import type { NodeRequest, NodeResponse } from './connection.js';
import { abortResponse, discardUpload, endResponse, readContext } from './connection.js';
import { hasPinoHttp, logWithPinoHttp } from './pino.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export type ErrorHandler = (err: unknown, req: NodeRequest, res: NodeResponse, next?: (err: unknown) => void) => void;

/**
 * An error handler for plain `node:http` and Connect. For Express, use `expressErrorHandler`, which keeps middleware's
 * statuses. Without `onError`, it logs failures, masked, in pino-http's request log or else with `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err, problem, req) => log.error({ err }, req.method) }));
 */
export const errorHandler = <Request extends NodeRequest = NodeRequest>(
  options: HandlerOptions<Request> = {},
): ErrorHandler => createHandler(resolveSettings(options, { trustStatus: false }));

/** `forwardsCopy` gives `next` a masked copy of the error, for a framework that prints what it gets. */
export const createHandler =
  <Request>(settings: Settings<Request>, forwardsCopy = false): ErrorHandler =>
  // Express recognizes error middleware by its four parameters.
  (err, req, res, next) => {
    const context = Object.assign(readContext(req as Request, req, res), { routeStatus: res.statusCode });
    const result = buildResponse(err, context, settings);
    if (result.pendingLog === 'failure') {
      if (hasPinoHttp(res)) logWithPinoHttp(err, res, result);
      else if (next && res.headersSent && !read(res, 'writableEnded')) {
        // The framework then logs the error and closes the connection.
        next(forwardsCopy ? createMaskedCopy(err, result) : err);
        return;
      } else logToConsole(err, result);
    }
    if (res.headersSent) abortResponse(res);
    else send(result, req, res);
  };

const send = (result: BuiltResponse, req: NodeRequest, res: NodeResponse): void => {
  discardUpload(req, res);
  writeHeaders(res, result);
  // Send bytes: with a string body, Node would encode the headers as UTF-8 too.
  const bytes = new TextEncoder().encode(result.body);
  res.setHeader('content-length', bytes.length);
  res.statusCode = result.status;
  // HTTP/2 has no status phrase, and Node warns if one is set.
  if (read(req, 'httpVersionMajor') !== 2) res.statusMessage = result.title;
  endResponse(req.method === 'HEAD' ? new Uint8Array() : bytes, req, res);
};
