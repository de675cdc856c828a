import { listKeys, read } from '../values/read.js';
import { isErrorLike } from './is-error.js';
import { readCause } from './links.js';

/** The `info` of an error, without the cause: `new DbError({ cause })` puts that into `info` too. */
export const readInfo = (error: unknown): unknown => {
  const info = read(error, 'info');
  const cause = read(info, 'cause');
  if (!cause || !isErrorLike(cause) || cause !== readCause(error)) return info;
  const keys = listKeys(info).filter((key) => key !== 'cause');
  return Object.fromEntries(keys.map((key) => [key, read(info, key)]));
};
