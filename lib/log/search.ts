// Finds the errors inside a log entry. Nearly all entries have none, so this is the part that must be quick.
import { hasMessage, isError } from '../values/is-error.js';
import { attempt, type Bag, isFunction, isObject } from '../values/read.js';

/** How many values of one entry are looked at, the nearest to the top first. */
export const MAX_SEARCHED = 10_000;

/** How many values a glance takes in. It knows no cycles, so this is also what one costs. */
const MAX_GLANCED = 200;

/** At the top of an entry, any object with a message counts as an error under these keys. `errorKey` is the logger's. */
export const errorKeysWith = (errorKey: string): string[] => [errorKey, 'err', 'error'];

/** Whether the logger would write the fields of this object as they are. Not so for a date, a stream or a promise. */
export const isSearched = (value: Bag): boolean => {
  if (isFunction(value.toJSON)) return false;
  return isPlain(value) || (!isFunction(value.on) && !isFunction(value.then) && !ArrayBuffer.isView(value));
};

const isPlain = (value: Bag): boolean => value.constructor === Object || Array.isArray(value);

/** Whether a glance shows that a value needs no search. It allocates nothing, and in doubt it says no. */
export const isOrdinary = (value: unknown): boolean => {
  try {
    return !isObject(value) || (value.constructor === Object && glance(value, MAX_GLANCED) > 0);
  } catch {
    return false;
  }
};

/** How many values are `left` to look at after those in `holder`. None are, once anything may be an error. */
const glance = (holder: Bag, left: number): number => {
  if (left <= 0) return 0;
  if (Array.isArray(holder)) {
    for (let index = 0; index < holder.length && left > 0; index++) {
      const item: unknown = holder[index];
      left = isObject(item) ? glance(item, left - 1) : left - 1;
    }
    return left;
  }
  if (holder.constructor !== Object) {
    if (isError(holder)) return 0;
    if (!isSearched(holder)) return left;
  }
  for (const key in holder) {
    const value = holder[key];
    if (isObject(value)) left = value.message === undefined ? glance(value, left - 1) : 0;
  }
  return left;
};

/** Whether a value is an error, holds one, or has a getter that would make the logger throw. */
export const needsRewriting = (value: unknown, errorKey = 'err'): boolean =>
  !isOrdinary(value) && (attempt(() => holdsError(value as Bag, errorKey)) ?? true);

const holdsError = (entry: Bag, errorKey: string): boolean => {
  if (isError(entry) || errorKeysWith(errorKey).some((key) => hasMessage(entry[key]))) return true;
  const holders = new Set([entry]);
  let left = MAX_SEARCHED;
  for (const holder of holders) {
    for (const key of searchedKeysOf(holder)) {
      const value = holder[key];
      left--;
      if (!isObject(value)) continue;
      if (!isPlain(value) && isError(value)) return true;
      if (left > 0 && isSearched(value)) holders.add(value);
    }
    if (left <= 0) break;
  }
  return false;
};

export const searchedKeysOf = (holder: Bag): string[] =>
  Object.keys(Array.isArray(holder) ? holder.slice(0, MAX_SEARCHED) : holder);
