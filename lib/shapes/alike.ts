import { isString, read } from '../values/read.js';
import { causeOf } from './links.js';

const MAX_COMPARED_LINKS = 100;

/** `stack` is last, since its first read is dear. */
const COMPARED_KEYS = ['message', 'name', 'code', 'stack'];

/** Whether two values are one error. JSON loses identity, so two chains with the same texts count as one. */
export const isSameError = (one: unknown, other: unknown): boolean => {
  for (let links = 0; one !== other; links++) {
    const isAlike = isString(read(one, 'message')) && COMPARED_KEYS.every((key) => read(one, key) === read(other, key));
    if (!isAlike || links === MAX_COMPARED_LINKS) return false;
    one = causeOf(one);
    other = causeOf(other);
  }
  return true;
};
