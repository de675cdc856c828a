import { isObject, isString, read, readOwn } from '../values/read.js';
import { findPagePlaceholder } from './guesses/page-objects.js';

/** An error, or any other object of a chain: the same error after JSON, for example. */
export interface ErrorLike {
  name?: string;
  message?: string;
  stack?: string;
  code?: unknown;
  cause?: unknown;
  [field: string]: unknown;
}

/**
 * Whether `value` is an error: an instance of `Error`, a native error of any realm (`node:vm`, an iframe), or a
 * `DOMException`. An object that only looks like one is not.
 *
 * @example
 * isError(new TypeError('bad')); // true
 * isError({ name: 'Error', message: 'bad' }); // false
 */
export const isError = (value: unknown): value is Error => {
  try {
    if (value instanceof Error) return true;
    // Any object can set `Symbol.toStringTag`, but only a native error is `[object Error]` without it.
    const tag = read(value, Symbol.toStringTag);
    return tag ? tag === 'DOMException' : {}.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
};

export const hasMessage = (value: unknown): boolean => isObject(value) && isString(read(value, 'message'));

// From loosest to strictest: a cause needs a message; a field also needs a stack or an error's name.

/** For a cause or a member: an error, or any other object with a message. Some clients throw no other kind. */
export const isErrorLike = (value: unknown): boolean => isError(value) || hasMessage(value);

/** For serializing: an error, or an object with the `name` and `message` of a serialized one. */
export const isErrorOrData = (value: unknown): boolean =>
  isError(value) || (hasMessage(value) && isString(read(value, 'name')) && !findPagePlaceholder(value));

/** For a field: any record may have a name and a message, so it also needs a stack, or a name like `TypeError`. */
export const isErrorInField = (value: unknown): boolean => {
  if (!isObject(value)) return false;
  if (isError(value)) return true;
  const name = readOwn(value, 'name');
  if (!isString(name) || !isString(readOwn(value, 'message'))) return false;
  return /Error|Exception|^error$/.test(name) || isString(readOwn(value, 'stack'));
};

export const isErrorClass = (value: unknown): boolean => {
  const prototype = read(value, 'prototype');
  return isObject(prototype) && isError(Object.create(prototype));
};
