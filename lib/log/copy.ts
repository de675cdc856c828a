// Copies a log entry, so that its errors can be replaced and the caller's objects stay as they are.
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
import { isSearched, MAX_SEARCHED, needsRewriting } from './search.js';

const UNREADABLE = '[Unreadable]';

/** Copies `entry` and the objects inside it, with their cycles, and replaces its errors. Gives the copies, its own first. */
export const copyAround = (entry: UnknownObject, replace: (error: unknown) => unknown): UnknownObject[] => {
  const copies = new Map([[entry, shallowCopy(entry)]]);
  let clean: Set<unknown> | undefined;
  let left = MAX_SEARCHED;
  for (const copy of copies.values()) {
    for (const key of searchedKeysOf(copy)) {
      const value = copy[key];
      left--;
      if (isError(value)) copy[key] = replace(value);
      else if (isObject(value)) {
        if (!copies.has(value) && left > 0 && needsCopy(value, (clean ??= new Set())))
          copies.set(value, shallowCopy(value));
        copy[key] = copies.get(value) ?? value;
      }
    }
  }
  return [...copies.values()];
};

const searchedKeysOf = (copy: UnknownObject): string[] =>
  Object.keys(isArray(copy) ? copy.slice(0, MAX_SEARCHED) : copy);

/** An instance is copied only where there is an error to replace. */
const needsCopy = (value: UnknownObject, clean: Set<unknown>): boolean =>
  attempt(
    () =>
      isSearched(value) && (Array.isArray(value) || hasPlainPrototype(value) || needsRewriting(value, 'err', clean)),
  ) ?? true;

export const shallowCopy = (value: UnknownObject): UnknownObject => {
  if (isArray(value)) return (attempt(() => value.slice()) ?? []) as unknown as UnknownObject;
  return attempt(() => (hasPlainPrototype(value) ? { ...value } : undefined)) ?? copyKeyByKey(value);
};

/** For an instance, and for an object with a getter that throws. */
const copyKeyByKey = (value: UnknownObject): UnknownObject => {
  const copy = Object.create(attempt(() => prototypeForCopy(value)) ?? Object.prototype) as UnknownObject;
  for (const key of listKeys(value)) define(copy, key, readOrMark(value, key), true);
  // winston keeps the level and the arguments under symbols.
  for (const key of attempt(() => Object.getOwnPropertySymbols(value)) ?? []) define(copy, key, read(value, key), true);
  return copy;
};

/** The copy of an instance lacks its private fields, so its getters and methods run on the original. */
const prototypeForCopy = (original: UnknownObject): object => {
  const prototype = Object.getPrototypeOf(original) as object;
  if (hasPlainPrototype(original)) return prototype;
  return new Proxy(Object.create(prototype) as object, {
    get(_, key) {
      const value = read(original, key);
      return isFunction(value) && key !== 'constructor' ? value.bind(original) : value;
    },
  });
};

const readOrMark = (holder: UnknownObject, key: string): unknown => {
  try {
    return holder[key];
  } catch {
    return UNREADABLE;
  }
};

export const replaceTexts = (copy: UnknownObject, replace: (text: string) => string): void => {
  for (const key of searchedKeysOf(copy)) {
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
