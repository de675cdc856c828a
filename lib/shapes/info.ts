import { isErrorLike } from '../values/is-error.js';
import { keysOf, read } from '../values/read.js';
import { causeOf } from './links.js';

/** The `info` of an error. After `new DbError({ cause })` that holds the cause too. An error there is a link and no fact. */
export const infoOf = (error: unknown): unknown => {
  const info = read(error, 'info');
  const cause = read(info, 'cause');
  if (!cause || !isErrorLike(cause) || cause !== causeOf(error)) return info;
  const keys = keysOf(info).filter((key) => key !== 'cause');
  return Object.fromEntries(keys.map((key) => [key, read(info, key)]));
};
