// One error from its data, of the right class, without running any constructor but the engine's own.
import { ErrorWithCause } from '../error-with-cause.js';
import { describe } from '../read/describe.js';
import { isErrorClass } from '../read/is-error.js';
import { formatHeader, readClassName } from '../read/name.js';
import { check } from '../values/check.js';
import { define } from '../values/define.js';
import { getAggregateError, getDOMException, getSuppressedError } from '../values/globals.js';
import { hasMethod, isArray, isObject, isString, read, type UnknownObject } from '../values/read.js';
import { readStoredName } from './stored.js';

export type ErrorClass = abstract new (...args: never) => Error;

/** The standard DOMException names whose code is 0. Any other name with that code is more likely no DOMException. */
const CODELESS_DOM_NAME = /^(NotAllowed|NotReadable|Operation|Encoding|Constraint|Data|Version|ReadOnly|Unknown)Error$/;

const RESERVED_KEY = /^(name|message|stack|__proto__|toJSON)$/;

export const classesByName = (given: unknown): Map<unknown, unknown> => {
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
    const names = isArray(given) ? namesOf(one, classes) : [key];
    for (const name of names) classes.set(name, one);
  }
  return classes;
};

/** The names that a class's errors may have. Where a minifier named the class, its prototype may know better. */
const namesOf = (Class: unknown, taken: Map<unknown, unknown>): unknown[] => {
  const ownName = read(Class, 'name');
  const plainName = readClassName(Class);
  if (plainName) return [ownName, plainName];
  const errorsName = read(read(Class, 'prototype'), 'name');
  return taken.has(errorsName) ? [ownName] : [ownName, errorsName];
};

export const createError = (data: UnknownObject, classes: Map<unknown, unknown>): Error => {
  const name = readStoredName(data) ?? 'Error';
  const message = describe(read(data, 'message') ?? '');
  const known = classes.get(name) as ErrorClass | undefined;
  const dom = known ? undefined : toDOMException(name, message, read(data, 'code'));
  // With a class as its third argument, this makes a native error of that class and runs only Error's constructor.
  const error = dom ?? (Reflect.construct(Error, [message], known ?? Error) as Error);
  if (read(error, 'name') !== name) define(error, 'name', name);

  const stack = read(data, 'stack');
  define(error, 'stack', isString(stack) ? stack : formatHeader(error));
  return error;
};

/** A DOMException, if the name and the code belong together. */
const toDOMException = (name: string, message: string, code: unknown): Error | undefined => {
  const DOMException = getDOMException();
  if (!DOMException || typeof code !== 'number') return undefined;
  if (code === 0 && !CODELESS_DOM_NAME.test(name)) return undefined;
  const error = new DOMException(message, name);
  return error.code === code ? error : undefined;
};

/** Whether a key of the data is in place already, or would hide a method or a DOMException's own fields. */
export const isReserved = (error: object, data: UnknownObject, key: string): boolean => {
  if (RESERVED_KEY.test(key) || hasMethod(error, key)) return true;
  const DOMException = getDOMException();
  if (DOMException && error instanceof DOMException) return key in error || key === 'type';
  // Where the data has no name, its `type` has given one.
  return key === 'type' && !isString(read(data, 'name')) && readStoredName(data) !== undefined;
};
