import { ErrorWithCause } from '../error-with-cause.js';
import { setStackLimit } from '../values/capture.js';
import { define } from '../values/define.js';
import { check, checkOptions } from '../misuse.js';
import { attempt, type Bag, isString, keysOf, read } from '../values/read.js';
import { finish, prepare } from './construct.js';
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
import { checkBase, toDefinition } from './definition.js';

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
  checkOptions(options);
  const { base = ErrorWithCause } = options as Bag;
  checkBase(base);
  const definition = toDefinition(options as Bag, read(base, DEFINITION) || {});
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
      for (const key of keysOf(this)) if (key !== 'stack' && key !== 'cause') data[key] = read(this, key);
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
