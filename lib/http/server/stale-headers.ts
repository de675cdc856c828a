// Cleans up the headers that were set before a route failed. Headers from middleware stay. Those that describe the
// content or allow caching are removed, because the error replaces that content. Every handler uses these rules.
import { isErrorStatus } from '../../read/status.js';
import { parseHttpDate } from '../../values/http-date.js';
import { FRAMING_HEADER, type HeaderMap, mergeVary } from './headers.js';
import { REQUEST_ID_HEADER } from './request-id.js';

/** The headers of an unsent response, with the interface of `node:http`. Names are in lower case. */
export interface HeaderStore {
  getHeaderNames(): string[];
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}

const CONTENT_HEADER = /^(content-(?!security-)|etag$|last-modified$)/;

/** `Cache-Control` and its CDN variants. */
const CACHING_HEADER = /cache-control$|^surrogate-control$/;

const RANGE_NOT_SATISFIABLE = 416;

export interface ResponseHead {
  status: number;
  headers: HeaderMap;
  requestId?: string | undefined;
}

/** Removes stale headers and sets those of the error response. `Set-Cookie` and `Vary` are merged, not replaced. */
export const writeHeaders = (store: HeaderStore, { status, headers, requestId }: ResponseHead): void => {
  for (const name of store.getHeaderNames())
    if (isStale(name, String(store.getHeader(name)), status)) store.removeHeader(name);

  for (const [name, values] of headers) {
    const merged = mergeValues(name, [store.getHeader(name) ?? []].flat().map(String), values);
    store.removeHeader(name);
    store.setHeader(name, merged.length > 1 ? merged : merged.join());
  }
  if (requestId && !store.getHeader(REQUEST_ID_HEADER)) store.setHeader(REQUEST_ID_HEADER, requestId);
};

const mergeValues = (name: string, existing: string[], values: string[]): string[] => {
  if (name === 'vary') return [mergeVary([...existing, ...values])];
  return name === 'set-cookie' ? [...new Set([...existing, ...values])] : values;
};

const isStale = (name: string, value: string, status: number): boolean => {
  // Keep a header that forbids caching, and drop one that allows it.
  if (CACHING_HEADER.test(name)) return allowsCaching(value);
  if (name === 'expires') return !hasExpired(value);
  // In a 416 response, `Content-Range` tells the client the length of the file.
  if (name === 'content-range' && status === RANGE_NOT_SATISFIABLE) return false;
  if (name === 'location') return isErrorStatus(status);
  return FRAMING_HEADER.test(name) || CONTENT_HEADER.test(name);
};

const hasExpired = (expires: string): boolean => /^(0|-1)$/.test(expires) || parseHttpDate(expires) <= Date.now();

const SECONDS_ABOVE_ZERO = /="?0*[1-9]/;

/** Whether a cache may reuse the response without revalidating, for a set time or by its own heuristics. */
const allowsCaching = (value: string): boolean => {
  if (/no-store|no-cache(?!=)/i.test(value)) return false;
  return SECONDS_ABOVE_ZERO.test(value) || (/public|immutable/i.test(value) && !/max-age=0/i.test(value));
};
