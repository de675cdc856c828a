import { read } from '../../../values/read.js';
import { type Answer, answer } from '../answer.js';
import { type HandlerOptions, type Settings, settingsOf } from '../options.js';
import { report } from '../report.js';
import { writeHeaders } from '../stale-headers.js';
import { breakOff, discardUpload, endWith, exchangeOf, type NodeRequest, type NodeResponse } from './connection.js';
import { hasPinoHttp, logWithRequest } from './pino.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export type ErrorHandler = (err: unknown, req: NodeRequest, res: NodeResponse, next?: (err: unknown) => void) => void;

/**
 * An error handler for plain `node:http`, and for Connect. For Express, `expressErrorHandler` also keeps the statuses
 * of middleware. Without `onError`, it reports failures, masked, in pino-http's line or else through `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err, problem, req) => log.error({ err }, req.method) }));
 */
export const errorHandler = <Request extends NodeRequest = NodeRequest>(
  options: HandlerOptions<Request> = {},
): ErrorHandler => createHandler(settingsOf(options, { trustStatus: false }));

export const createHandler =
  <Request>(settings: Settings<Request>): ErrorHandler =>
  // Express tells error middleware by its four parameters.
  (err, req, res, next) => {
    const exchange = { ...exchangeOf(req, res), request: req as Request, routeStatus: res.statusCode };
    const result = answer(err, exchange, settings);
    if (result.untold === 'failure') {
      if (hasPinoHttp(res)) logWithRequest(err, res, settings.masking);
      else if (next && res.headersSent && !read(res, 'writableEnded')) {
        // The framework then reports the error, and closes the connection.
        next(err);
        return;
      } else report(err, settings.masking);
    }
    if (res.headersSent) breakOff(res);
    else send(result, req, res);
  };

const send = (result: Answer, req: NodeRequest, res: NodeResponse): void => {
  discardUpload(req, res);
  writeHeaders(res, result);
  // Given a string, Node would write the headers as UTF-8 too.
  const bytes = new TextEncoder().encode(result.body);
  res.setHeader('content-length', bytes.length);
  res.statusCode = result.status;
  // HTTP/2 has no phrase, and Node warns if one is used.
  if (read(req, 'httpVersionMajor') !== 2) res.statusMessage = result.title;
  endWith(req.method === 'HEAD' ? new Uint8Array() : bytes, req, res);
};
