// Finds errors inside a log entry. Nearly all entries have none, so that case must be fast.
import { hasMessage, isError } from '../read/is-error.js';
import { attempt, isFunction, isObject, listKeys, read, type UnknownObject } from '../values/read.js';

/** The most values that are searched in one entry, breadth first. */
export const MAX_SEARCHED_VALUES = 10_000;

/** The quick scan does not track cycles. Below this depth the full search takes over. */
const MAX_QUICK_SCAN_DEPTH = 8;

/** Top-level keys under which any object with a message counts as an error. `errorKey` is the logger's setting. */
export const listErrorKeys = (errorKey: string): string[] => [errorKey, 'err', 'error'];

/** The top-level key of the error that an entry is about: an error key, or else the first key that has an error. */
export const findErrorKey = (
  entry: UnknownObject,
  isLoggedError: (value: unknown) => boolean,
  errorKey = 'err',
): string | undefined => {
  const hasError = (key: string): boolean => isLoggedError(read(entry, key));
  return listErrorKeys(errorKey).find(hasError) ?? listKeys(entry).find(hasError);
};

/** Whether the logger would write this object's fields directly. False for dates, streams, promises and the like. */
export const isSearchable = (value: UnknownObject): boolean => {
  if (isFunction(value.toJSON)) return false;
  return isPlain(value) || (!isFunction(value.on) && !isFunction(value.then) && !ArrayBuffer.isView(value));
};

const isPlain = (value: UnknownObject): boolean => value.constructor === Object || Array.isArray(value);

/** Whether a quick scan rules out errors in a value. Allocates nothing, and returns false if unsure. */
export const isClearlyErrorFree = (value: unknown): boolean => {
  try {
    return !isObject(value) || (value.constructor === Object && quickScan(value, MAX_SEARCHED_VALUES, 0) > 0);
  } catch {
    return false;
  }
};

/** Returns the budget that remains after scanning `parent`, or 0 if it may contain an error. */
const quickScan = (parent: UnknownObject, remaining: number, depth: number): number => {
  if (remaining <= 0 || depth > MAX_QUICK_SCAN_DEPTH) return 0;
  if (Array.isArray(parent)) {
    for (let index = 0; index < parent.length && remaining > 0; index++) {
      const item: unknown = parent[index];
      remaining = isObject(item) ? quickScan(item, remaining - 1, depth + 1) : remaining - 1;
    }
    return remaining;
  }
  if (parent.constructor !== Object) {
    if (isError(parent)) return 0;
    if (!isSearchable(parent)) return remaining;
  }
  for (const key in parent) {
    const value = parent[key];
    if (isObject(value))
      remaining = depth === 0 && value.message !== undefined ? 0 : quickScan(value, remaining - 1, depth + 1);
  }
  return remaining;
};

/**
 * Whether a value is an error, contains one, or has a getter that would make the logger throw. `errorFree` caches the
 * objects already found to have no error, so that later searches skip them.
 */
export const needsRewriting = (value: unknown, errorKey = 'err', errorFree?: Set<unknown>): boolean =>
  !isClearlyErrorFree(value) && (attempt(() => containsError(value as UnknownObject, errorKey, errorFree)) ?? true);

const containsError = (entry: UnknownObject, errorKey: string, errorFree?: Set<unknown>): boolean => {
  if (isError(entry) || listErrorKeys(errorKey).some((key) => hasMessage(entry[key]))) return true;
  const queue = [entry];
  // Track only objects with children, since only they can form a cycle. Tracking all is several times slower.
  const visited = new Set<unknown>();
  let remaining = MAX_SEARCHED_VALUES;
  const visit = (value: unknown): boolean => {
    remaining--;
    if (!isObject(value) || visited.has(value) || errorFree?.has(value)) return false;
    if (!isPlain(value) && isError(value)) return true;
    if (remaining > 0 && isSearchable(value)) queue.push(value);
    return false;
  };

  for (const parent of queue) {
    if (visited.has(parent)) continue;
    const queuedBefore = queue.length;
    if (Array.isArray(parent)) {
      for (let index = 0; index < parent.length && remaining > 0; index++) if (visit(parent[index])) return true;
    } else {
      for (const key in parent) if (visit(parent[key])) return true;
    }
    if (remaining <= 0) break;
    if (queue.length > queuedBefore) visited.add(parent);
  }
  if (errorFree) for (const parent of queue) errorFree.add(parent);
  return false;
};
