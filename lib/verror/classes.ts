// The four constructors. They are functions and not classes, since verror's users call them without `new`, through
// `apply`, and as the parents of `util.inherits`.
import { isError } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { isBun, startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { read, readText, type UnknownObject } from '../values/read.js';
import { assert } from './assert.js';
import { causeText, initialize } from './initialize.js';

export interface Constructor {
  (this: unknown, ...args: unknown[]): unknown;
  prototype: UnknownObject;
}

/** `setUp` gives an instance its properties. `members` go on the prototype, enumerable as verror's are. */
const createClass = (
  name: string,
  parent: { prototype: object },
  members: object,
  setUp: (error: UnknownObject, args: unknown[]) => { name: string } | undefined,
): Constructor => {
  function Class(this: unknown, ...args: unknown[]): unknown {
    const error = (this instanceof Class ? this : Object.create(Class.prototype as object)) as UnknownObject;
    const constructorOpt = setUp(error, args);
    const called = error === this ? error.constructor : Class;
    startStackAt(error, constructorOpt ?? called);
    fixBunStackHeader(error);
    return error;
  }
  define(Class, 'name', name);
  // `util.inherits` sets this, and some subclasses call their parent through it.
  define(Class, 'super_', parent);
  // verror's type declarations promise that the subclasses inherit VError's static methods.
  if (parent !== Error) Object.setPrototypeOf(Class, parent);
  const prototype = Object.setPrototypeOf(Class.prototype, parent.prototype) as object;
  for (const [key, value] of Object.entries(members)) define(prototype, key, value, true);
  return Class;
};

/** Bun starts the stack of a non-native error with a bare `Error`. Replace that with the name and message. */
export const fixBunStackHeader = (error: object): void => {
  if (!isBun()) return;
  const stack = readText(error, 'stack').replace(/^Error$/m, () => formatHeader(error));
  define(error, 'stack', stack);
};

const formatNameAndMessage = (error: UnknownObject): string => {
  const ownName = Object.prototype.hasOwnProperty.call(error, 'name') ? readText(error, 'name') : '';
  const name = ownName || error.constructor.name || readText(error, 'name');
  return error.message ? `${name}: ${error.message as string}` : name;
};

export const VError: Constructor = /* @__PURE__ */ createClass(
  'VError',
  Error,
  {
    name: 'VError',
    toString(this: UnknownObject) {
      return formatNameAndMessage(this);
    },
    cause(this: UnknownObject) {
      return this.jse_cause;
    },
  },
  (error, args) => initialize(error, args, {}),
);

export const SError: Constructor = /* @__PURE__ */ createClass('SError', VError, {}, (error, args) =>
  initialize(error, args, { strict: true }),
);

export const WError: Constructor = /* @__PURE__ */ createClass(
  'WError',
  VError,
  {
    name: 'WError',
    toString(this: UnknownObject) {
      return formatWErrorChain(this);
    },
    /** Also sets the cause, if given an error. */
    cause(this: UnknownObject, cause: unknown) {
      if (isError(cause)) this.jse_cause = cause;
      return this.jse_cause;
    },
  },
  (error, args) => initialize(error, args, { skipCauseMessage: true }),
);

/** A WError's `toString`, which includes its causes. It loops instead of recursing: the chain may be long or cyclic. */
const formatWErrorChain = (first: UnknownObject): string => {
  const seen = new Set<unknown>([first]);
  let text = formatNameAndMessage(first);
  let cause = first.jse_cause;
  while (cause != null && causeText(cause) && !seen.has(cause)) {
    seen.add(cause);
    text += '; caused by ';
    if (!isError(cause)) return text + causeText(cause);
    if (cause.toString !== WError.prototype.toString) return text + cause.toString();
    text += formatNameAndMessage(cause as unknown as UnknownObject);
    cause = read(cause, 'jse_cause');
  }
  return text;
};

export const MultiError: Constructor = /* @__PURE__ */ createClass(
  'MultiError',
  VError,
  {
    name: 'MultiError',
    errors(this: UnknownObject) {
      return (this.ase_errors as unknown[]).slice();
    },
  },
  (error, [errors]) => {
    assert(Array.isArray(errors), 'list of errors (array) is required');
    assert(errors.length, 'must be at least one error');
    error.ase_errors = errors;
    return initialize(
      error,
      [{ cause: errors[0] as unknown }, `first of ${errors.length} error${errors.length > 1 ? 's' : ''}`],
      {},
    );
  },
);
