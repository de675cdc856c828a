// The four constructors. They are functions and not classes, since verror's users call them without `new`, through
// `apply`, and as the parents of `util.inherits`.
import { define } from '../values/define.js';
import { isError } from '../values/is-error.js';
import { type Bag, read, readText } from '../values/read.js';
import { assert } from './assert.js';
import { initialize, messageOf } from './initialize.js';

export interface Constructor {
  (this: unknown, ...args: unknown[]): unknown;
  prototype: Bag;
}

/** `setUp` gives an instance its properties. `members` go on the prototype, enumerable as verror's are. */
function createClass(
  name: string,
  parent: { prototype: object },
  members: object,
  setUp: (error: Bag, args: unknown[], entry: object) => void,
): Constructor {
  function Class(this: unknown, ...args: unknown[]): unknown {
    const isNew = this instanceof Class;
    const error = (isNew ? this : Object.create(Class.prototype as object)) as Bag;
    setUp(error, args, isNew ? error.constructor : Class);
    return error;
  }
  define(Class, 'name', name);
  // `util.inherits` leaves this, and some subclasses call their parent through it.
  define(Class, 'super_', parent);
  const prototype = Object.setPrototypeOf(Class.prototype, parent.prototype) as object;
  for (const [key, value] of Object.entries(members)) define(prototype, key, value, true);
  return Class;
}

function headline(error: Bag): string {
  const name =
    (Object.prototype.hasOwnProperty.call(error, 'name') && readText(error, 'name')) ||
    error.constructor.name ||
    readText(error, 'name');
  return error.message ? `${name}: ${error.message as string}` : name;
}

export const VError: Constructor = /* @__PURE__ */ createClass(
  'VError',
  Error,
  {
    name: 'VError',
    toString(this: Bag) {
      return headline(this);
    },
    cause(this: Bag) {
      return this.jse_cause;
    },
  },
  (error, args, entry) => {
    initialize(error, args, entry, {});
  },
);

export const SError: Constructor = /* @__PURE__ */ createClass('SError', VError, {}, (error, args, entry) => {
  initialize(error, args, entry, { strict: true });
});

export const WError: Constructor = /* @__PURE__ */ createClass(
  'WError',
  VError,
  {
    name: 'WError',
    toString(this: Bag) {
      return showWrapped(this);
    },
    /** Also sets the cause, if given an error. */
    cause(this: Bag, cause: unknown) {
      if (isError(cause)) this.jse_cause = cause;
      return this.jse_cause;
    },
  },
  (error, args, entry) => {
    initialize(error, args, entry, { skipCauseMessage: true });
  },
);

/** A WError and what it hides. A run of WErrors is followed in a loop, since it can be long, or a cycle. */
function showWrapped(first: Bag): string {
  const shown = new Set<unknown>([first]);
  let text = headline(first);
  for (
    let cause = first.jse_cause;
    cause != null && messageOf(cause) && !shown.has(cause);
    cause = read(cause, 'jse_cause')
  ) {
    shown.add(cause);
    text += '; caused by ';
    if (!isError(cause)) return text + messageOf(cause);
    if (cause.toString !== WError.prototype.toString) return text + cause.toString();
    text += headline(cause as unknown as Bag);
  }
  return text;
}

export const MultiError: Constructor = /* @__PURE__ */ createClass(
  'MultiError',
  VError,
  {
    name: 'MultiError',
    errors(this: Bag) {
      return (this.ase_errors as unknown[]).slice();
    },
  },
  (error, [errors], entry) => {
    assert(Array.isArray(errors), 'list of errors (array) is required');
    assert(errors.length, 'must be at least one error');
    error.ase_errors = errors;
    initialize(
      error,
      [{ cause: errors[0] as unknown }, `first of ${errors.length} error${errors.length > 1 ? 's' : ''}`],
      entry,
      {},
    );
  },
);
