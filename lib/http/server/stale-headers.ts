// The headers that a response had when its route failed. What middleware set stays, and what the route said of its own
// content and freshness goes. Every handler uses these rules.
import { isErrorStatus } from '../../read/status.js';
import { timeOf } from '../../values/http-date.js';
import { FRAMING, type HeaderMap, varyOn } from './headers.js';

/** The headers of a response that is not sent yet, as `node:http` has them. Names are in lower case. */
export interface HeaderStore {
  getHeaderNames(): string[];
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
}

const ABOUT_CONTENT = /^(content-(?!security-)|etag$|last-modified$)/;

/** `Cache-Control`, and its kin for a CDN. */
const ABOUT_CACHING = /cache-control$|^surrogate-control$/;

const RANGE_NOT_SATISFIABLE = 416;

/** Clears what is left over, and adds the headers of the answer. Cookies and `Vary` are added to those that are there. */
export const writeHeaders = (store: HeaderStore, { status, headers }: { status: number; headers: HeaderMap }): void => {
  for (const name of store.getHeaderNames())
    if (isLeftOver(name, String(store.getHeader(name)), status)) store.removeHeader(name);

  for (const [name, values] of headers) {
    const all = withEarlier(name, [store.getHeader(name) ?? []].flat().map(String), values);
    store.removeHeader(name);
    store.setHeader(name, all.length > 1 ? all : all.join());
  }
};

const withEarlier = (name: string, earlier: string[], values: string[]): string[] => {
  if (name === 'vary') return [varyOn([...earlier, ...values])];
  return name === 'set-cookie' ? [...new Set([...earlier, ...values])] : values;
};

const isLeftOver = (name: string, value: string, status: number): boolean => {
  // A rule against caching holds for the error too. Leave to cache does not.
  if (ABOUT_CACHING.test(name)) return allowsCaching(value);
  if (name === 'expires') return !hasExpired(value);
  // There it tells the client the length of the file.
  if (name === 'content-range' && status === RANGE_NOT_SATISFIABLE) return false;
  if (name === 'location') return isErrorStatus(status);
  return FRAMING.test(name) || ABOUT_CONTENT.test(name);
};

const hasExpired = (expires: string): boolean => /^(0|-1)$/.test(expires) || timeOf(expires) <= Date.now();

const SECONDS_ABOVE_ZERO = /="?0*[1-9]/;

/** Whether a cache may answer without asking: for some seconds, or for as long as it sees fit. */
const allowsCaching = (rules: string): boolean => {
  if (/no-store|no-cache(?!=)/i.test(rules)) return false;
  return SECONDS_ABOVE_ZERO.test(rules) || (/public|immutable/i.test(rules) && !/max-age=0/i.test(rules));
};
