import { memberKeysOf, membersOf } from '../chain/links.js';
import { MAX_VALUES } from '../chain/walk.js';
import { define } from '../values/define.js';
import { headerOf } from '../values/describe.js';
import { getAggregateError, getDOMException, getSuppressedError } from '../values/globals.js';
import { isError } from '../values/is-error.js';
import { check } from '../values/misuse.js';
import { attempt, type Bag, isArray, isFunction, isObject, isString, keysOf, read, readText } from '../values/read.js';
import { toError } from './to-error.js';

export type ErrorClass = abstract new (...args: never) => Error;

export interface DeserializeOptions {
  /** Your classes, found by their name. Use an object where the errors' `name` is not that of the class. */
  classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}

/** The standard DOMException names whose code is 0. Any other name with that code is more likely no DOMException. */
const CODELESS_DOM_NAME = /^(NotAllowed|NotReadable|Operation|Encoding|Constraint|Data|Version|ReadOnly|Unknown)Error$/;

/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. The data may be
 * untrusted: no constructor of yours runs, and anything that is not such data gives an error that describes it.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
export function deserializeError(data: unknown, options?: DeserializeOptions | number): Error {
  const classes = classesByName(read(options, 'classes') || []);
  // Each object of the data, with its copy. A copy is filled in when the loop below gets to it, so nothing recurses.
  const copies = new Map<unknown, object>();
  const memberLists = new Set<unknown>();

  function restore(value: unknown, isLink: boolean): unknown {
    if (!isObject(value) || copies.size > 2 * MAX_VALUES) return value;
    let copy = copies.get(value);
    if (!copy) {
      // A field may well have a name and a message, so there it takes a stack to make an error.
      const isErrorData =
        isString(read(value, 'message')) && nameOf(value) !== undefined && (isLink || readText(value, 'stack'));
      const isPlain = attempt(() => !Object.getPrototypeOf(Object.getPrototypeOf(value) || {}));
      if (isArray(value)) copy = [];
      else if (!isPlain || isError(value)) return value;
      else copy = isErrorData ? createError(value, classes) : {};
      copies.set(value, copy);
    }
    return copy;
  }

  const root = restore(data, true);
  for (const [value, copy] of copies as Map<Bag, object>) {
    const isRestored = isError(copy);
    const isPino = isRestored && read(value, 'type') && read(value, 'aggregateErrors');
    const memberKeys = isPino ? ['errors'] : membersOf(value) ? memberKeysOf(value) : [];
    for (const ownKey of keysOf(value)) {
      const item = read(value, ownKey);
      const key = isPino && ownKey === 'aggregateErrors' ? 'errors' : ownKey;
      const isLink = key === 'cause' || memberKeys.includes(key);
      if (isRestored && !isLink && isReserved(copy, value, key)) continue;
      if (key === 'errors' && isLink) memberLists.add(item);
      attempt(() => define(copy, key, restore(item, isLink || memberLists.has(value)), !(isRestored && isLink)));
    }
  }
  return toError(root);
}

function classesByName(given: unknown): Map<unknown, unknown> {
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
  for (const [key, one] of isObject(given) ? Object.entries(given) : [['', undefined]]) {
    check(
      isFunction(one) && isError(Object.create((one.prototype as object | null) || null)),
      'classes',
      'an array or object of error classes',
      one || given,
    );
    classes.set(isArray(given) ? one.name : key, one);
  }
  return classes;
}

/** pino keeps the class as `type`, and has a `name` only where that was a field. */
function nameOf(data: Bag): string | undefined {
  const name = read(data, 'name');
  return isString(name) ? name : (readText(data, 'stack') && readText(data, 'type')) || undefined;
}

function createError(data: Bag, classes: Map<unknown, unknown>): Error {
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
}

/** Whether a key of the data is in place already, or would hide a method or a DOMException's own fields. */
function isReserved(error: object, data: Bag, key: string): boolean {
  const DOMException = getDOMException();
  return (
    /^(name|message|stack|__proto__|toJSON)$/.test(key) ||
    isFunction(read(error, key)) ||
    (key === 'type' && !isString(read(data, 'name'))) ||
    (!!DOMException && error instanceof DOMException && (key in error || key === 'type'))
  );
}
