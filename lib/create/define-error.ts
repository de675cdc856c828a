import { ErrorWithCause } from '../error-with-cause.js';
import { readInfo } from '../read/info.js';
import { setStackLimit } from '../values/capture.js';
import { check, checkOptions } from '../values/check.js';
import { define } from '../values/define.js';
import { isFunction, isInstance, isObject, isString, listKeys, read, type UnknownObject } from '../values/read.js';
import { finishError, prepareCall } from './construct.js';
import type {
  CodeOf,
  DefinedErrorClass,
  ErrorBase,
  ErrorDefinition,
  Family,
  InfoOf,
  Inherited,
  OptionsOf,
  Overrides,
} from './defined-types.js';
import { checkBase, DEFINITION, mergeDefinition, resolveErrorName } from './definition.js';

const HEADER_OR_CAUSE = /^(name|message|stack|cause)$/;

/**
 * Creates an error class. The constructor's first argument becomes `info`, or the message if it is a string. Its second
 * argument holds `cause` and other options.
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
  Name extends string = string,
>(
  name: Name,
  options?: ErrorDefinition<Base, Code, Info, Fields>,
): DefinedErrorClass<
  Code,
  Info,
  Inherited<Base, Info> & Fields & (undefined extends Code ? Family<Name> : unknown),
  OptionsOf<Base> & Overrides<Fields>
>;
export function defineError(name: string, options: unknown = {}): unknown {
  check(isString(name) && name, 'name', 'a string that is not empty', name);
  checkOptions(options);
  const { base = ErrorWithCause } = options as UnknownObject;
  checkBase(base);
  const definition = mergeDefinition(options as UnknownObject, { ...(read(base, DEFINITION) as object), name });
  const { code } = definition;
  const baseToJSON = read(base.prototype, 'toJSON');

  // Each local variable in a constructor slows V8's stack capture, so the work is done in helper functions.
  class Defined extends base {
    constructor(first?: unknown, second?: unknown, third?: unknown) {
      // Only the most derived definition is applied, since it already includes the inherited ones.
      const isOutermost = (new.target as unknown as UnknownObject)[DEFINITION] === definition;
      const call = isOutermost ? prepareCall(definition, first, second, third) : undefined;
      try {
        super(call ? call.message : first, call ? call.options : second);
      } finally {
        if (call) setStackLimit(call.limit);
      }
      if (call) finishError(this, definition, call, new.target);
    }

    static get is(): (value: unknown) => boolean {
      const names: unknown[] = [resolveErrorName(this), this.name];
      const hasCode = (value: unknown): boolean => code !== undefined && read(value, 'code') === code;
      return (value) => isInstance(value, this) || (hasCode(value) && names.includes(read(value, 'name')));
    }

    // A getter, so that the name is already there when the engine writes the stack's first line.
    override get name(): string {
      return resolveErrorName(this.constructor);
    }

    override set name(chosen: string) {
      define(this, 'name', chosen, true);
    }

    toJSON(): UnknownObject {
      // The `toJSON` of a base class may hide fields.
      const source = isFunction(baseToJSON) ? baseToJSON.call(this) : this;
      const data: UnknownObject = { name: this.name, message: this.message, ...(code !== undefined && { code }) };
      for (const key of isObject(source) ? listKeys(source) : [])
        if (!HEADER_OR_CAUSE.test(key)) data[key] = read(source, key);
      if (data.info && data.info === read(this, 'info')) data.info = readInfo(this);
      return data;
    }
  }

  // Skip ErrorWithCause's constructor: each one slows the stack capture, and `finishError` does its work.
  if (base === ErrorWithCause) Object.setPrototypeOf(Defined, Error);
  define(Defined, 'name', name);
  if (code !== undefined) define(Defined, 'code', code);
  define(Defined, DEFINITION, definition);
  return Defined;
}
