import { attempt, callMethod, hasMethod, isObject, isString, listKeys, read } from '../../values/read.js';

/** Header values by lower-case name. */
export type HeaderMap = Map<string, string[]>;

const VALID_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const INVALID_IN_VALUE = /[^\t\x20-\x7e\x80-\xff]/;

/** These describe the bytes of a body, so only the code that writes the body may set them. */
export const FRAMING: RegExp = /^(content-(type|length|encoding)|transfer-encoding|trailer)$/;

/** The headers that can be sent. An invalid name or value is dropped, never repaired. */
export const validHeaders = (given: unknown): HeaderMap => {
  const headers: HeaderMap = new Map();
  const add = (values: unknown, name: string): void => {
    const key = name.toLowerCase();
    if (!VALID_NAME.test(name)) return;
    const valid = [values].flat().filter(isValidValue).map(String);
    if (valid.length) headers.set(key, [...(headers.get(key) ?? []), ...valid]);
  };

  if (hasMethod(given, 'forEach')) callMethod(given, 'forEach', add);
  else if (isObject(given))
    for (const name of listKeys(given))
      attempt(() => {
        add(read(given, name), name);
      });
  return headers;
};

const isValidValue = (value: unknown): boolean =>
  Number.isFinite(value) || (isString(value) && !INVALID_IN_VALUE.test(value));

/** The headers of an error that can go with a body of ours. */
export const errorHeadersIn = (given: unknown): HeaderMap =>
  new Map([...validHeaders(given)].filter(([name]) => !FRAMING.test(name)));

/** The headers that a status calls for. */
const OF_A_STATUS =
  /^((www|proxy)-authenticate|allow|retry-after|content-range|accept(-.+)?|upgrade|(x-)?ratelimit.*)$/;

/** Of the headers of an error that does not say whom they are for, those that belong to its status. */
export const statusHeadersIn = (given: unknown): HeaderMap =>
  new Map([...validHeaders(given)].filter(([name]) => OF_A_STATUS.test(name)));

/** One `Vary` value that has each name once. */
export const varyOn = (values: string[]): string => {
  const names = values
    .join()
    .split(',')
    .map((name) => name.trim());
  const byKey = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return byKey.has('*') ? '*' : [...byKey.values()].join(', ');
};
