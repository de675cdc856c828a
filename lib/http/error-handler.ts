import { read } from '../values/read.js';
import { answer, checkHandlerOptions, type HandlerOptions, report } from './answer.js';
import { isLeftOver, varyOnAccept } from './headers.js';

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

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/**
 * Error middleware for Express and Connect, which also works on plain `node:http`. Without `onError`, it reports 5xx
 * errors through `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err) => log.error({ err }) }));
 */
export const errorHandler = (options: HandlerOptions = {}): ErrorHandler => {
  checkHandlerOptions(options);
  // Express tells error middleware by its four parameters.
  return (err, req, res, next) => {
    const { status, title, headers, body } = answer(err, req.headers.accept, options);
    if (!options.onError && (res.headersSent ? !next : status >= 500)) report(err);

    // Too late for a response. Only breaking the connection can tell the client that this one is incomplete.
    if (res.headersSent) {
      if (next) next(err);
      else res.destroy();
      return;
    }

    for (const name of res.getHeaderNames()) if (isLeftOver(name, res.getHeader(name))) res.removeHeader(name);
    headers.set('vary', [varyOnAccept([res.getHeader('vary'), headers.get('vary')])]);
    for (const [name, values] of headers) {
      const all = name === 'set-cookie' ? [res.getHeader(name) || [], values].flat().map(String) : values;
      res.setHeader(name, all.length > 1 ? all : all.join());
    }
    // Given a string, Node would write the headers as UTF-8 too.
    const bytes = new TextEncoder().encode(body);
    res.setHeader('content-length', bytes.length);
    res.statusCode = status;
    // HTTP/2 has no phrase, and Node warns if one is used.
    if (read(req, 'httpVersionMajor') !== 2) res.statusMessage = title;
    res.end(req.method === 'HEAD' ? new Uint8Array() : bytes);
  };
};
