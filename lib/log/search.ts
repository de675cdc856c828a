// Finds the errors inside a log entry. Nearly all entries have none, so this is the part that must be quick.
import { hasMessage, isError } from '../read/is-error.js';
import { attempt, isFunction, isObject, type UnknownObject } from '../values/read.js';

/** How many values of one entry are looked at, the nearest to the top first. */
export const MAX_SEARCHED = 10_000;

/** A glance knows no cycles, and gives up at this depth. */
const MAX_GLANCED_DEPTH = 8;

/** At the top of an entry, any object with a message counts as an error under these keys. `errorKey` is the logger's. */
export const errorKeysWith = (errorKey: string): string[] => [errorKey, 'err', 'error'];

/** Whether the logger would write the fields of this object as they are. Not so for a date, a stream or a promise. */
export const isSearched = (value: UnknownObject): boolean => {
  if (isFunction(value.toJSON)) return false;
  return isPlain(value) || (!isFunction(value.on) && !isFunction(value.then) && !ArrayBuffer.isView(value));
};

const isPlain = (value: UnknownObject): boolean => value.constructor === Object || Array.isArray(value);

/** Whether a glance shows that a value needs no search. It allocates nothing, and in doubt it says no. */
export const isOrdinary = (value: unknown): boolean => {
  try {
    return !isObject(value) || (value.constructor === Object && glance(value, MAX_SEARCHED, 0) > 0);
  } catch {
    return false;
  }
};

/** How many values are `left` to look at after those in `holder`. None are, once anything may be an error. */
const glance = (holder: UnknownObject, left: number, depth: number): number => {
  if (left <= 0 || depth > MAX_GLANCED_DEPTH) return 0;
  if (Array.isArray(holder)) {
    for (let index = 0; index < holder.length && left > 0; index++) {
      const item: unknown = holder[index];
      left = isObject(item) ? glance(item, left - 1, depth + 1) : left - 1;
    }
    return left;
  }
  if (holder.constructor !== Object) {
    if (isError(holder)) return 0;
    if (!isSearched(holder)) return left;
  }
  for (const key in holder) {
    const value = holder[key];
    if (isObject(value)) left = depth === 0 && value.message !== undefined ? 0 : glance(value, left - 1, depth + 1);
  }
  return left;
};

/**
 * Whether a value is an error, holds one, or has a getter that would make the logger throw. Searches that share
 * `clean` do not look again at the objects in which one of them has found nothing.
 */
export const needsRewriting = (value: unknown, errorKey = 'err', clean?: Set<unknown>): boolean =>
  !isOrdinary(value) && (attempt(() => holdsError(value as UnknownObject, errorKey, clean)) ?? true);

const holdsError = (entry: UnknownObject, errorKey: string, clean?: Set<unknown>): boolean => {
  if (isError(entry) || errorKeysWith(errorKey).some((key) => hasMessage(entry[key]))) return true;
  const holders = [entry];
  // Only a holder that leads on can be part of a cycle. To remember all would take several times as long.
  const passed = new Set<unknown>();
  let left = MAX_SEARCHED;
  const isFound = (value: unknown): boolean => {
    left--;
    if (!isObject(value) || passed.has(value) || clean?.has(value)) return false;
    if (!isPlain(value) && isError(value)) return true;
    if (left > 0 && isSearched(value)) holders.push(value);
    return false;
  };

  for (const holder of holders) {
    if (passed.has(holder)) continue;
    const count = holders.length;
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length && left > 0; index++) if (isFound(holder[index])) return true;
    } else {
      for (const key in holder) if (isFound(holder[key])) return true;
    }
    if (left <= 0) break;
    if (holders.length > count) passed.add(holder);
  }
  if (clean) for (const holder of holders) clean.add(holder);
  return false;
};
