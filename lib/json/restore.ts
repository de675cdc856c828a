// Creates one error of the right class from its data, without running the class's constructor.
import { ErrorWithCause } from '../error-with-cause.js';
import { describe } from '../read/describe.js';
import { isErrorClass } from '../read/is-error.js';
import { formatHeader, isDOMExceptionCode, readClassName } from '../read/name.js';
import { check } from '../values/check.js';
import { define } from '../values/define.js';
import { getAggregateError, getDOMException, getSuppressedError } from '../values/globals.js';
import {
  callMethod,
  hasMethod,
  isArray,
  isObject,
  isString,
  read,
  readText,
  type UnknownObject,
} from '../values/read.js';
import { readStoredName } from './stored.js';

export type ErrorClass = abstract new (...args: never) => Error;

const RESERVED_KEY = /^(name|message|stack|__proto__|toJSON)$/;

export const indexClassesByName = (given: unknown): Map<unknown, unknown> => {
  const classes = new Map<unknown, unknown>();
  const builtIn = [
    Error,
    TypeError,
    RangeError,
    SyntaxError,
    ReferenceError,
    EvalError,
    URIError,
    ErrorWithCause,
    getAggregateError(),
    getSuppressedError(),
  ];
  for (const one of builtIn) if (one) classes.set(one.name, one);
  check(
    isObject(given) && Object.values(given).every(isErrorClass),
    'classes',
    'an array or object of error classes',
    given,
  );
  for (const [key, one] of Object.entries(given)) {
    const names = isArray(given) ? listErrorNames(one, classes) : [key];
    for (const name of names) classes.set(name, one);
  }
  return classes;
};

/** The names that a class's errors may have. If the class name is minified, the prototype may have the real one. */
const listErrorNames = (Class: unknown, taken: Map<unknown, unknown>): unknown[] => {
  const ownName = read(Class, 'name');
  const plainName = readClassName(Class);
  if (plainName) return [ownName, plainName];
  const errorsName = read(read(Class, 'prototype'), 'name');
  return taken.has(errorsName) ? [ownName] : [ownName, errorsName];
};

/** Our `HttpError` stands for its status classes too, and does not take an HTTP client's error of the same name. */
const findClass = (name: string, data: UnknownObject, classes: Map<unknown, unknown>): unknown => {
  const named = classes.get(name);
  const HttpError = classes.get('HttpError');
  const asksHttpError = hasMethod(HttpError, 'findClass') && (!named || name === 'HttpError');
  return asksHttpError ? callMethod(HttpError, 'findClass', data) : named;
};

export const createError = (data: UnknownObject, classes: Map<unknown, unknown>): Error => {
  const name = readStoredName(data) ?? 'Error';
  const message = describe(read(data, 'message') ?? '');
  const known = findClass(name, data, classes) as ErrorClass | undefined;
  const DOMException = !known && isDOMExceptionCode(name, read(data, 'code')) && getDOMException();
  // `Reflect.construct` makes a native error of the class in its third argument, and runs only Error's constructor.
  const error = DOMException
    ? new DOMException(message, name)
    : (Reflect.construct(Error, [message], known ?? Error) as Error);
  if (read(error, 'name') !== name) define(error, 'name', name);

  define(error, 'stack', readText(data, 'stack') || formatHeader(error));
  return error;
};

/** Whether a key must not be restored: it is set already, or would hide a method or a getter of DOMException. */
export const isReservedKey = (error: object, data: UnknownObject, key: string): boolean => {
  if (RESERVED_KEY.test(key) || hasMethod(error, key)) return true;
  const DOMException = getDOMException();
  if (DOMException && error instanceof DOMException) return key in error || key === 'type';
  // If the data has no name, its `type` was used as the name.
  return key === 'type' && !isString(read(data, 'name')) && readStoredName(data) !== undefined;
};
