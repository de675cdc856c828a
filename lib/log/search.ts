// Finds the errors inside a log entry. Nearly all entries have none, so this is the part that must be quick.
import { hasMessage, isError } from '../values/is-error.js';
import { type Bag, isFunction, isObject } from '../values/read.js';

/** How many values of one entry are looked at, the nearest to the top first. */
export const MAX_SEARCHED = 10_000;

/** A set is dear, so objects are checked for repeats only after this many. */
const MAX_UNCHECKED = 16;

/** At the top of an entry, any object with a message counts as an error under these keys. `errorKey` is the logger's. */
export const isErrorKey = (key: string, errorKey: string): boolean =>
  key === 'err' || key === 'error' || key === errorKey;

/** Whether the logger would write the fields of this object as they are. Not so for a date, a stream or a promise. */
export const isSearched = (value: Bag): boolean => {
  if (isFunction(value.toJSON)) return false;
  return isPlain(value) || (!isFunction(value.on) && !isFunction(value.then) && !ArrayBuffer.isView(value));
};

const isPlain = (value: Bag): boolean => value.constructor === Object || Array.isArray(value);

/** Whether a value is an error, holds one, or has a getter that would make the logger throw. */
export const needsRewriting = (value: unknown, errorKey = 'err'): boolean => {
  try {
    return isObject(value) && holdsError(value, errorKey);
  } catch {
    return true;
  }
};

const holdsError = (entry: Bag, errorKey: string): boolean => {
  if (!isPlain(entry) && isError(entry)) return true;
  const holders = [entry];
  let seen: Set<unknown> | undefined;
  let left = MAX_SEARCHED;

  const isFound = (value: unknown): boolean => {
    left--;
    if (!isObject(value) || seen?.has(value)) return false;
    if (!isPlain(value) && isError(value)) return true;
    if (left > 0 && isSearched(value)) holders.push(value);
    if (holders.length > MAX_UNCHECKED) (seen ??= new Set(holders)).add(value);
    return false;
  };

  for (const holder of holders) {
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length && left > 0; index++) if (isFound(holder[index])) return true;
    } else {
      for (const key in holder) {
        const value = holder[key];
        if (isFound(value) || (holder === entry && isErrorKey(key, errorKey) && hasMessage(value))) return true;
      }
    }
    if (left <= 0) break;
  }
  return false;
};
