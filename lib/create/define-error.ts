import { isLinkKey, link } from '../chain/links.js';
import { ErrorWithCause, toOptions } from '../error-with-cause.js';
import { setStackLimit } from '../values/capture.js';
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
  const { code, message: template, hint, details, fields, stack = true, onCreate } = definition;
  const fieldKeys = keysOf(fields);
  const isOurs = base === ErrorWithCause;

  class Defined extends base {
    constructor(first?: unknown, second?: unknown, third?: unknown) {
      // Only the outermost definition acts, since it has inherited all of the others.
      if ((new.target as unknown as Record<symbol, Definition>)[DEFINITION] !== definition) {
        super(first, second);
        return;
      }

      const hasCauseFirst = isError(first);
      const subject = hasCauseFirst ? second : first;
      const call = { ...toOptions(subject, hasCauseFirst ? third : second) };
      if (hasCauseFirst) call.cause = first;
      if (subject != null && !isString(subject)) call.info = subject;

      const { info = {} } = call;
      const text = isString(subject) ? subject : isFunction(template) ? template(info) : template;
      for (const key of fieldKeys) if (call[key] === undefined) call[key] = (fields as Bag)[key];
      if (code !== undefined) call.code = code;
      if (details && call.details === undefined) call.details = isFunction(details) ? details(info) : details;

      const limit = stack ? undefined : setStackLimit(0);
      try {
        super(text, call);
      } finally {
        if (limit) setStackLimit(limit);
      }

      const self = this as unknown as Bag;
      // A base's constructor may have set its own name.
      if (!isOurs) delete self.name;
      if (!stack && !limit) define(this, 'stack', headerOf(this));
      if ('cause' in call && !('cause' in this)) link(this, call.cause);
      if (code !== undefined) self.code = code;
      if (hint) self.hint = hint;
      if (call.info !== undefined && self.info === undefined) self.info = call.info;
      if (details) self.details = call.details;
      for (const key of fieldKeys) self[key] = call[key];
      if (onCreate) onCreate(this);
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
  define(Defined, 'name', name);
  define(Defined, DEFINITION, definition);
  return Defined;
}
