import { attempt, callMethod, hasMethod, isObject, isString, listKeys, read } from '../../values/read.js';

/** Header values by lower-case name. */
export type HeaderMap = Map<string, string[]>;

const VALID_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const INVALID_IN_VALUE = /[^\t\x20-\x7e\x80-\xff]/;

/** These describe the bytes of a body, so only the code that writes the body may set them. */
export const FRAMING_HEADER: RegExp = /^(content-(type|length|encoding)|transfer-encoding|trailer)$/;

/** Reads a `Headers`, a map or a plain object. Invalid names and values are dropped, never repaired. */
export const parseHeaders = (source: unknown): HeaderMap => {
  const headers: HeaderMap = new Map();
  const add = (values: unknown, name: string): void => {
    const key = name.toLowerCase();
    if (!VALID_NAME.test(name)) return;
    const valid = [values].flat().filter(isValidValue).map(String);
    if (valid.length) headers.set(key, [...(headers.get(key) ?? []), ...valid]);
  };

  if (hasMethod(source, 'forEach')) callMethod(source, 'forEach', add);
  else if (isObject(source))
    for (const name of listKeys(source))
      attempt(() => {
        add(read(source, name), name);
      });
  return headers;
};

const isValidValue = (value: unknown): boolean =>
  Number.isFinite(value) || (isString(value) && !INVALID_IN_VALUE.test(value));

/** Parses an error's headers, without those that would conflict with the body that we write. */
export const dropFramingHeaders = (source: unknown): HeaderMap =>
  new Map([...parseHeaders(source)].filter(([name]) => !FRAMING_HEADER.test(name)));

/** Headers that accompany a particular status, such as `Allow` for 405 or `Retry-After` for 429. */
const STATUS_HEADER =
  /^((www|proxy)-authenticate|allow|retry-after|content-range|accept(-.+)?|upgrade|(x-)?ratelimit.*)$/;

/** For an error whose headers may not be meant for the client: keeps only those that accompany a status. */
export const pickStatusHeaders = (source: unknown): HeaderMap =>
  new Map([...parseHeaders(source)].filter(([name]) => STATUS_HEADER.test(name)));

/** Merges `Vary` values into one, without duplicate names. */
export const mergeVary = (values: string[]): string => {
  const names = values
    .join()
    .split(',')
    .map((name) => name.trim());
  const byKey = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return byKey.has('*') ? '*' : [...byKey.values()].join(', ');
};
