// Copies a log entry, so that its errors can be replaced without mutating the caller's objects.
import { isError } from '../read/is-error.js';
import { define } from '../values/define.js';
import {
  attempt,
  hasPlainPrototype,
  isArray,
  isFunction,
  isObject,
  isString,
  listKeys,
  read,
  type UnknownObject,
} from '../values/read.js';
import { isSearchable, MAX_SEARCHED_VALUES, needsRewriting } from './search.js';

const UNREADABLE = '[Unreadable]';

/** Deep-copies `entry`, preserving cycles and replacing errors. Returns every copied object, the root first. */
export const cloneReplacingErrors = (entry: UnknownObject, replace: (error: unknown) => unknown): UnknownObject[] => {
  const copies = new Map([[entry, shallowCopy(entry)]]);
  let errorFree: Set<unknown> | undefined;
  let remaining = MAX_SEARCHED_VALUES;
  for (const copy of copies.values()) {
    for (const key of listSearchableKeys(copy)) {
      const value = copy[key];
      remaining--;
      if (isError(value)) copy[key] = replace(value);
      else if (isObject(value)) {
        if (!copies.has(value) && remaining > 0 && needsCopy(value, (errorFree ??= new Set())))
          copies.set(value, shallowCopy(value));
        copy[key] = copies.get(value) ?? value;
      }
    }
  }
  return [...copies.values()];
};

const listSearchableKeys = (copy: UnknownObject): string[] =>
  Object.keys(isArray(copy) ? copy.slice(0, MAX_SEARCHED_VALUES) : copy);

/** Arrays and plain objects are copied. A class instance is copied only if it contains an error. */
const needsCopy = (value: UnknownObject, errorFree: Set<unknown>): boolean =>
  attempt(
    () =>
      isSearchable(value) &&
      (Array.isArray(value) || hasPlainPrototype(value) || needsRewriting(value, 'err', errorFree)),
  ) ?? true;

export const shallowCopy = (value: UnknownObject): UnknownObject => {
  if (isArray(value)) return (attempt(() => value.slice()) ?? []) as unknown as UnknownObject;
  return attempt(() => (hasPlainPrototype(value) ? { ...value } : undefined)) ?? copyKeyByKey(value);
};

/** The slow path, for class instances and for objects with a getter that throws. */
const copyKeyByKey = (value: UnknownObject): UnknownObject => {
  const copy = Object.create(attempt(() => createForwardingPrototype(value)) ?? Object.prototype) as UnknownObject;
  for (const key of listKeys(value)) define(copy, key, readOrPlaceholder(value, key), true);
  // winston keeps the level and the arguments under symbols.
  for (const key of attempt(() => Object.getOwnPropertySymbols(value)) ?? []) define(copy, key, read(value, key), true);
  return copy;
};

/** A copy of an instance lacks the private fields, so forward its getters and methods to the original. */
const createForwardingPrototype = (original: UnknownObject): object => {
  const prototype = Object.getPrototypeOf(original) as object;
  if (hasPlainPrototype(original)) return prototype;
  return new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      const value = read(original, key);
      return isFunction(value) && key !== 'constructor' ? value.bind(original) : value;
    },
  });
};

const readOrPlaceholder = (holder: UnknownObject, key: string): unknown => {
  try {
    return holder[key];
  } catch {
    return UNREADABLE;
  }
};

export const replaceStrings = (copy: UnknownObject, replace: (text: string) => string): void => {
  for (const key of listSearchableKeys(copy)) {
    const value = copy[key];
    if (isString(value)) copy[key] = replace(value);
  }
};

/** A plain copy without these keys. */
export const withoutKeys = <T extends object>(value: T, keys: string[]): T => {
  const copy = { ...value };
  for (const key of keys) Reflect.deleteProperty(copy, key);
  return copy;
};
