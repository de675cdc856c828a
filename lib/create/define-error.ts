import { isLinkKey } from '../chain/links.js';
import { applyOptions, ErrorWithCause, toOptions } from '../error-with-cause.js';
import { isV8, setStackLimit, startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { headerOf } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { check } from '../values/misuse.js';
import { attempt, type Bag, isFunction, isObject, isString, keysOf, read } from '../values/read.js';
import type {
  CodeOf,
  DefinedErrorClass,
  ErrorBase,
  ErrorDefinition,
  ExtraOf,
  InfoOf,
  OptionsOf,
  Overrides,
} from './defined-types.js';
import { checkBase, type Definition, toDefinition } from './definition.js';

/** The static property under which a defined class keeps its definition, for its subclasses to inherit. */
const DEFINITION = /* @__PURE__ */ Symbol('definition');

/**
 * Makes an error class. Its first argument becomes `info`, or the message if it is a string; its second holds `cause`
 * and other options.
 *
 * @example
 * const UserNotFound = defineError('UserNotFound', {
 *   code: 'USER_NOT_FOUND',
 *   message: ({ id }: { id: number }) => `No user ${id}`,
 * });
 * throw new UserNotFound({ id: 7 }, { cause });
 */
export function defineError<
  Base extends ErrorBase | undefined = undefined,
  const Code extends string | number | undefined = CodeOf<Base> & (string | number | undefined),
  Info = InfoOf<Base>,
  Fields = unknown,
>(
  name: string,
  options?: ErrorDefinition<Base, Code, Info, Fields>,
): DefinedErrorClass<Code, Info, ExtraOf<Base> & Fields, OptionsOf<Base> & Overrides<Fields>>;
export function defineError(name: string, options: unknown = {}): unknown {
  check(isString(name) && name, 'name', 'a string that is not empty', name);
  check(isObject(options), 'options', 'an object', options);
  const { base = ErrorWithCause } = options;
  checkBase(base);
  const definition = toDefinition(options, read(base, DEFINITION) || {});
  const { code } = definition;

  // V8 pays for each variable of these frames when it takes a stack, so the work is done before and after `super`.
  class Defined extends base {
    constructor(first?: unknown, second?: unknown, third?: unknown) {
      // Only the outermost definition acts, since it has inherited all of the others.
      const call =
        (new.target as unknown as Bag)[DEFINITION] === definition && prepare(definition, first, second, third);
      try {
        super(call ? call.message : first, call ? call.options : second);
      } finally {
        if (call) setStackLimit(call.limit);
      }
      if (call) finish(this, definition, call, new.target);
    }

    static get is(): (value: unknown) => boolean {
      return (value) =>
        attempt(() => value instanceof this) ||
        (code !== undefined && read(value, 'code') === code && read(value, 'name') === this.name);
    }

    toJSON(): Bag {
      const data: Bag = { name: this.name, message: this.message };
      for (const key of keysOf(this)) if (key !== 'stack' && !isLinkKey(key)) data[key] = read(this, key);
      return data;
    }
  }

  Object.defineProperty(
    Defined.prototype,
    'name',
    Object.getOwnPropertyDescriptor(ErrorWithCause.prototype, 'name') as object,
  );
  // Each constructor on the way makes the stack dearer, and `finish` does the work of this one.
  if (base === ErrorWithCause) Object.setPrototypeOf(Defined, Error);
  define(Defined, 'name', name);
  define(Defined, DEFINITION, definition);
  return Defined;
}

/** What a constructor passes on to its base. `limit` is the stack limit to put back afterwards. */
interface Call {
  message: unknown;
  options: Bag;
  limit: unknown;
}

function prepare(
  { code, message: template, details, fields, stack }: Definition,
  first: unknown,
  second: unknown,
  third: unknown,
): Call {
  const hasCauseFirst = isError(first);
  const subject = hasCauseFirst ? second : first;
  // V8 is slow to add properties to a copy that was made by spreading.
  const options = Object.assign({}, toOptions(subject, hasCauseFirst ? third : second));
  if (hasCauseFirst) options.cause = first;
  if (subject != null && !isString(subject)) options.info = subject;

  const { info = {} } = options;
  const message = isString(subject) ? subject : isFunction(template) ? template(info) : template;
  for (const key in fields) if (options[key] === undefined) options[key] = fields[key];
  if (code !== undefined) options.code = code;
  if (details && options.details === undefined) options.details = isFunction(details) ? details(info) : details;
  return { message, options, limit: stack === false ? setStackLimit(0) : undefined };
}

function finish(
  error: Error,
  { base, code, hint, details, fields, stack, onCreate }: Definition,
  { options, limit }: Call,
  Class: { name: string },
): void {
  const self = error as unknown as Bag;
  // A base of another kind may have set its own name.
  if (base && error.name !== Class.name) define(error, 'name', Class.name);
  if (code !== undefined) self.code = code;
  if (hint) self.hint = hint;
  applyOptions(error, options);
  if (stack === false) {
    if (!limit || !isV8(error)) define(error, 'stack', headerOf(error));
  } else if (!isV8(error)) startStackAt(error, Class);

  if (details) self.details = options.details;
  for (const key in fields) self[key] = options[key];
  if (onCreate) onCreate(error);
}
