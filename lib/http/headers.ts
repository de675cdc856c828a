import { attempt, isFunction, isString, keysOf, read } from '../values/read.js';

/** Header values by lower-case name. */
export type HeaderMap = Map<string, string[]>;

/** These describe the bytes of a body, so only the code that writes the body may set them. */
const FRAMING = /^(content-(type|length|encoding)|transfer-encoding|trailer)$/;

/** The headers of an error that can be sent. An invalid name or value is dropped, never repaired. */
export const validHeaders = (given: unknown): HeaderMap => {
  const headers: HeaderMap = new Map();
  const add = (values: unknown, name: string): void => {
    const key = name.toLowerCase();
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || FRAMING.test(key)) return;
    const valid = [values].flat().filter(isValidValue).map(String);
    if (valid.length) headers.set(key, [...(headers.get(key) || []), ...valid]);
  };

  const forEach = read(given, 'forEach');
  if (isFunction(forEach)) attempt(() => forEach.call(given, add));
  else if (!isString(given))
    for (const name of keysOf(given))
      attempt(() => {
        add(read(given, name), name);
      });
  return headers;
};

const isValidValue = (value: unknown): boolean =>
  Number.isFinite(value) || (isString(value) && !/[^\t\x20-\x7e\x80-\xff]/.test(value));

/** Whether a header that a route set before it failed is about the response that it meant to send. */
export const isLeftOver = (name: string, value: unknown): boolean => {
  // A rule against caching holds for the error too. Leave to cache does not.
  if (name === 'cache-control') return !/no-store|no-cache/i.test(String(value));
  return FRAMING.test(name) || /^(content-(?!security-)|etag$|last-modified$|expires$)/.test(name);
};

/** One `Vary` value with `Accept` among these. */
export const varyOnAccept = (values: unknown[]): string => {
  const names = [...values, 'Accept']
    .join()
    .split(',')
    .map((name) => name.trim());
  const byKey = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return byKey.has('*') ? '*' : [...byKey.values()].join(', ');
};
