import { isFetched, readHeader } from '../status.js';
import { attempt, isFunction, read } from '../../values/read.js';
import { type Answer, answer, type HandlerOptions, needsReport, trusting } from '../answer.js';
import { validHeaders } from '../headers.js';
import { type HeaderStore, writeHeaders } from '../left-over.js';
import { report } from '../report.js';
import { createResponse, type FetchResponse } from './fetch.js';

/** The part of Hono's context that the handler uses. */
export interface HonoContextLike {
  readonly req: { readonly method: string; header(name: string): string | undefined };
  newResponse(body: null): FetchResponse;
  res: FetchResponse | undefined;
}

export type HonoErrorHandler = (err: unknown, c: HonoContextLike) => FetchResponse;

/** A response that the app wrote itself. */
interface Written extends Omit<Answer, 'body'> {
  body: unknown;
}

/**
 * An error handler for Hono. An `HTTPException` that is a redirect, or has a JSON or HTML response of its own, is sent as it
 * is. Without `onError`, the handler reports 5xx errors through `console.error`, masked.
 *
 * @example
 * app.onError(honoErrorHandler());
 */
export const honoErrorHandler = (options: HandlerOptions = {}): HonoErrorHandler => {
  const settings = trusting(options);
  return (err, c) => {
    // This has the status and the headers that middleware and the route have set.
    const prepared = c.newResponse(null);
    const written = writtenResponseOf(err);
    const isRedirect = written && written.status < 400;
    const result = isRedirect
      ? written
      : answer(err, { accept: c.req.header('accept'), routeStatus: prepared.status }, settings);
    if (needsReport(result, false, settings)) report(err);

    const isOwnDocument = written?.status === result.status && written.headers.has('content-type');
    const sent = isOwnDocument ? written : result;
    const headers = validHeaders(prepared.headers);
    writeHeaders(storeOf(headers), sent);
    // Hono would copy every header of its old response over those of the new one.
    c.res = undefined;
    return createResponse({ ...sent, headers }, c.req.method);
  };
};

/** The response of an `HTTPException`. Of the types of content, only JSON and HTML are kept. */
const writtenResponseOf = (err: unknown): Written | undefined => {
  const getResponse = read(err, 'getResponse');
  const response = isFunction(getResponse) ? attempt(() => getResponse.call(err)) : undefined;
  const status = read(response, 'status');
  if (typeof status !== 'number' || isFetched(read(err, 'res'))) return undefined;

  const headers = validHeaders(read(response, 'headers'));
  const type = String(readHeader(read(response, 'headers'), 'content-type'));
  if (/json|html/.test(type)) headers.set('content-type', [type]);
  return { status, title: '', headers, body: read(response, 'body') };
};

const storeOf = (headers: Map<string, string[]>): HeaderStore => ({
  getHeaderNames: () => [...headers.keys()],
  getHeader: (name) => headers.get(name),
  setHeader: (name, value) => headers.set(name, [value].flat()),
  removeHeader: (name) => headers.delete(name),
});
