// The fields of an error: all that it has beside its name, message, stack and links.
import { type Bag, keysOf, read } from '../values/read.js';
import { isLinkKey, verrorInfoOf } from './links.js';

export type Field = readonly [key: string, value: unknown];

/** The fields, `code` first. `source` is the error itself, or what its `toJSON` gave. */
export const fieldsOf = (error: Bag, source: Bag): Field[] => {
  const keys = keysOf(source).filter((key) => key !== 'code' && !isLinkKey(error, key));
  // `code` may be inherited or hidden, and zod hides its `issues`.
  if (read(source, 'code') !== undefined) keys.unshift('code');
  if (read(source, 'issues') && !keys.includes('issues')) keys.push('issues');
  const fields = keys.map((key): Field => [key, read(source, key)]);

  const info = verrorInfoOf(source);
  if (info && keysOf(info).length && !read(source, 'info')) fields.push(['info', info]);
  return fields;
};
