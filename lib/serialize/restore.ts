// One error from its data, of the right class, without running any constructor but the engine's own.
import { define } from '../values/define.js';
import { headerOf } from '../values/describe.js';
import { getAggregateError, getDOMException, getSuppressedError } from '../values/globals.js';
import { isErrorClass } from '../values/is-error.js';
import { check } from '../values/misuse.js';
import { type Bag, isArray, isFunction, isObject, isString, read, readText } from '../values/read.js';

export type ErrorClass = abstract new (...args: never) => Error;

/** The standard DOMException names whose code is 0. Any other name with that code is more likely no DOMException. */
const CODELESS_DOM_NAME = /^(NotAllowed|NotReadable|Operation|Encoding|Constraint|Data|Version|ReadOnly|Unknown)Error$/;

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
  for (const [key, one] of Object.entries(given)) classes.set(isArray(given) ? read(one, 'name') : key, one);
  return classes;
};

/** pino keeps the class as `type`, and has a `name` only where that was a field. */
export const nameOf = (data: Bag): string | undefined => {
  const name = read(data, 'name');
  return isString(name) ? name : (readText(data, 'stack') && readText(data, 'type')) || undefined;
};

export const createError = (data: Bag, classes: Map<unknown, unknown>): Error => {
  const name = nameOf(data) as string;
  const message = readText(data, 'message');
  const known = classes.get(name) as ErrorClass | undefined;
  const DOMException = getDOMException();
  const code = read(data, 'code');
  const dom =
    !known &&
    DOMException &&
    (code === 0 ? CODELESS_DOM_NAME.test(name) : typeof code === 'number') &&
    new DOMException(message, name);

  // With `known` as its third argument, this makes a native error of that class and runs only Error's constructor.
  const error = dom && dom.code === code ? dom : (Reflect.construct(Error, [message], known || Error) as Error);
  if (read(error, 'name') !== name) define(error, 'name', name);
  define(error, 'stack', isString(read(data, 'stack')) ? data.stack : headerOf(error));
  return error;
};

/** Whether a key of the data is in place already, or would hide a method or a DOMException's own fields. */
export const isReserved = (error: object, data: Bag, key: string): boolean => {
  const DOMException = getDOMException();
  return (
    /^(name|message|stack|__proto__|toJSON)$/.test(key) ||
    isFunction(read(error, key)) ||
    (key === 'type' && !isString(read(data, 'name'))) ||
    (!!DOMException && error instanceof DOMException && (key in error || key === 'type'))
  );
};
