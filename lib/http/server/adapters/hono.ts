import { readStatus } from '../../../read/status.js';
import { read } from '../../../values/read.js';
import { buildResponse } from '../build-response.js';
import { readFrameworkException } from '../framework-errors.js';
import { type HeaderMap, parseHeaders } from '../headers.js';
import { logToConsole } from '../logging.js';
import { type HandlerOptions, resolveSettings } from '../options.js';
import { type HeaderStore, type ResponseHead, writeHeaders } from '../stale-headers.js';
import { skipWrappers } from '../upstream.js';
import { createResponse, type FetchResponse, getClientSignal } from './fetch.js';

/** The part of Hono's context that the handler uses. */
export interface HonoContextLike {
  readonly req: { readonly method: string; header(name: string): string | undefined };
  newResponse(body: null, status: 500): FetchResponse;
  res: FetchResponse | undefined;
}

export type HonoErrorHandler = (err: unknown, c: HonoContextLike) => FetchResponse;

interface ResponseParts extends ResponseHead {
  body: unknown;
}

/**
 * An error handler for Hono. An `HTTPException` that is a redirect or has its own response is sent as Hono would send
 * it. Without `onError`, the handler logs failures, masked, with `console.error`.
 *
 * @example
 * app.onError(honoErrorHandler());
 */
export const honoErrorHandler = <Context extends HonoContextLike = HonoContextLike>(
  options: HandlerOptions<Context> = {},
): HonoErrorHandler => {
  const settings = resolveSettings(options, { trustStatus: true });
  return (err, c) => {
    const custom = readResponseParts(readFrameworkException(settings.trustStatus ? skipWrappers(err) : err)?.response);
    if (custom && custom.status < 400) return send(custom, c);

    const signal = getClientSignal(read(c.req, 'raw'));
    const response = { getHeader: (name: string) => c.newResponse(null, 500).headers.get(name) };
    const result = buildResponse(
      err,
      { request: c as Context, accept: c.req.header('accept'), signal, response },
      settings,
    );
    if (result.pendingLog === 'failure') logToConsole(err, result);
    return send({ ...result, ...readResponseParts(result.response) }, c);
  };
};

const readResponseParts = (response: unknown): ResponseParts | undefined => {
  const status = readStatus(response);
  return status
    ? { status, headers: parseHeaders(read(response, 'headers')), body: read(response, 'body') }
    : undefined;
};

const send = (parts: ResponseParts, c: HonoContextLike): FetchResponse => {
  // Collect the headers that middleware and the route have set.
  const headers = parseHeaders(c.newResponse(null, 500).headers);
  writeHeaders(toHeaderStore(headers), parts);
  // Clear the old response, or Hono would copy its headers over those of the new one.
  c.res = undefined;
  return createResponse({ ...parts, headers }, c.req.method);
};

const toHeaderStore = (headers: HeaderMap): HeaderStore => ({
  getHeaderNames: () => [...headers.keys()],
  getHeader: (name) => headers.get(name),
  setHeader: (name, value) => headers.set(name, [value].flat()),
  removeHeader: (name) => headers.delete(name),
});
