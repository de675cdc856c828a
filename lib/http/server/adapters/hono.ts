import { readStatus } from '../../../read/status.js';
import { read } from '../../../values/read.js';
import { answer } from '../answer.js';
import { exceptionAnswerOf } from '../exceptions.js';
import { type HeaderMap, validHeaders } from '../headers.js';
import { type HandlerOptions, settingsOf } from '../options.js';
import { report } from '../report.js';
import { type HeaderStore, writeHeaders } from '../stale-headers.js';
import { belowWrappers } from '../upstream.js';
import { createResponse, type FetchResponse, signalOf } from './fetch.js';

/** The part of Hono's context that the handler uses. */
export interface HonoContextLike {
  readonly req: { readonly method: string; header(name: string): string | undefined };
  newResponse(body: null, status: 500): FetchResponse;
  res: FetchResponse | undefined;
}

export type HonoErrorHandler = (err: unknown, c: HonoContextLike) => FetchResponse;

interface Parts {
  status: number;
  headers: HeaderMap;
  body: unknown;
}

/**
 * An error handler for Hono. An `HTTPException` that is a redirect, or has a response of its own, is sent as Hono would
 * send it. Without `onError`, the handler reports failures through `console.error`, masked.
 *
 * @example
 * app.onError(honoErrorHandler());
 */
export const honoErrorHandler = <Context extends HonoContextLike = HonoContextLike>(
  options: HandlerOptions<Context> = {},
): HonoErrorHandler => {
  const settings = settingsOf(options, { trustStatus: true });
  return (err, c) => {
    const written = partsOf(exceptionAnswerOf(settings.trustStatus ? belowWrappers(err) : err)?.response);
    if (written && written.status < 400) return send(written, c);

    const exchange = { request: c as Context, accept: c.req.header('accept'), signal: signalOf(read(c.req, 'raw')) };
    const result = answer(err, exchange, settings);
    if (result.untold === 'failure') report(err, settings.masking);
    return send(partsOf(result.response) ?? result, c);
  };
};

const partsOf = (response: unknown): Parts | undefined => {
  const status = readStatus(response);
  return status
    ? { status, headers: validHeaders(read(response, 'headers')), body: read(response, 'body') }
    : undefined;
};

const send = (parts: Parts, c: HonoContextLike): FetchResponse => {
  // These are the headers that middleware and the route have set.
  const headers = validHeaders(c.newResponse(null, 500).headers);
  writeHeaders(storeOf(headers), parts);
  // Hono would copy every header of its old response over those of the new one.
  c.res = undefined;
  return createResponse({ ...parts, headers }, c.req.method);
};

const storeOf = (headers: HeaderMap): HeaderStore => ({
  getHeaderNames: () => [...headers.keys()],
  getHeader: (name) => headers.get(name),
  setHeader: (name, value) => headers.set(name, [value].flat()),
  removeHeader: (name) => headers.delete(name),
});
