import { read } from '../../values/read.js';
import { answer, checkHandlerOptions, type HandlerOptions, needsReport } from '../answer.js';
import { writeHeaders } from '../left-over.js';
import { report } from '../report.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The part of `node:http`'s request that the handler uses. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: { readonly accept?: string | undefined };
}

/** The part of `node:http`'s response that the handler uses. */
export interface NodeResponse {
  readonly headersSent: boolean;
  statusCode: number;
  statusMessage?: string;
  getHeaderNames(): string[];
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | number | string[]): unknown;
  removeHeader(name: string): unknown;
  end(body: Uint8Array): unknown;
  destroy(): unknown;
}

export type ErrorHandler = (err: unknown, req: NodeRequest, res: NodeResponse, next?: (err: unknown) => void) => void;

/**
 * An error handler for plain `node:http`, and for Connect. For Express, `expressErrorHandler` also keeps the statuses
 * of middleware. Without `onError`, it reports 5xx errors through `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err) => log.error({ err }) }));
 */
export const errorHandler = (options: HandlerOptions = {}): ErrorHandler => {
  checkHandlerOptions(options);
  // Express tells error middleware by its four parameters.
  return (err, req, res, next) => {
    const result = answer(err, { accept: req.headers.accept, routeStatus: res.statusCode }, options);
    if (res.headersSent && next) {
      next(err);
      return;
    }
    if (needsReport(result, res.headersSent, options)) report(err);
    // Too late for a response. Only breaking the connection can tell the client that this one is incomplete.
    if (res.headersSent) {
      res.destroy();
      return;
    }

    writeHeaders(res, result);
    // Given a string, Node would write the headers as UTF-8 too.
    const bytes = new TextEncoder().encode(result.body);
    res.setHeader('content-length', bytes.length);
    res.statusCode = result.status;
    // HTTP/2 has no phrase, and Node warns if one is used.
    if (read(req, 'httpVersionMajor') !== 2) res.statusMessage = result.title;
    res.end(req.method === 'HEAD' ? new Uint8Array() : bytes);
  };
};
