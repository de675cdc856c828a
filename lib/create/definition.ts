// Validates the options of `defineError` up front, so that a mistake shows before the first error is thrown.
import { isErrorClass } from '../read/is-error.js';
import { readClassName } from '../read/name.js';
import { check, checkType } from '../values/check.js';
import { getAggregateError, getDOMException, getSuppressedError } from '../values/globals.js';
import { hasMethod, isObject, listKeys, read, type UnknownObject } from '../values/read.js';

export interface Definition {
  name?: string;
  base?: unknown;
  code?: string | number;
  info?: unknown;
  message?: string | ((info: unknown) => string);
  hint?: string | ((info: unknown) => string);
  details?: UnknownObject | ((info: unknown) => unknown);
  fields?: UnknownObject;
  stack?: boolean;
  onCreate?: (error: Error) => unknown;
}

export type Base = new (message?: unknown, options?: unknown) => Error;

/** The static property under which a defined class keeps its definition, for its subclasses to inherit. */
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol('definition');

/** The `name` for a class's errors: the class name, or the name given to `defineError` if that looks minified. */
export const resolveErrorName = (Class: { name: string }): string => {
  const { name = '' } = read(Class, DEFINITION) as Definition;
  return Class.name === name ? name : readClassName(Class) || name;
};

const RESERVED_FIELD = /^(name|message|stack|cause|code|info|hint|__proto__)$/;

const OPTION_TYPES = {
  base: ['function'],
  code: ['string', 'number'],
  message: ['string', 'function'],
  info: ['object'],
  hint: ['string', 'function'],
  details: ['function', 'object'],
  fields: ['object'],
  stack: ['boolean'],
  onCreate: ['function'],
};

/** Validates `options` and merges them over the inherited definition. */
export const mergeDefinition = (options: UnknownObject, inherited: Definition): Definition => {
  const definition: UnknownObject = { ...inherited };
  const known = listKeys(OPTION_TYPES);
  for (const [key, value] of Object.entries(options)) {
    check(known.includes(key), 'an option', 'one of ' + known.join(', '), key);
    if (value === undefined) continue;
    checkType(key, value, ...OPTION_TYPES[key as keyof typeof OPTION_TYPES]);
    definition[key] = value;
  }

  const { fields = {} } = options;
  check(isObject(fields) && !Array.isArray(fields), 'fields', 'an object', fields);
  for (const key of listKeys(fields))
    check(
      !RESERVED_FIELD.test(key),
      'a key of fields',
      'none of name, message, stack, cause, code, info, hint and __proto__',
      key,
    );
  return { ...definition, fields: { ...inherited.fields, ...fields } };
};

export function checkBase(base: unknown): asserts base is Base {
  const takesOtherArguments =
    [getAggregateError(), getSuppressedError(), getDOMException()].includes(base as never) ||
    hasMethod(read(base, 'prototype'), 'cause') ||
    read(base, 'takesStatus');
  check(isErrorClass(base) && !takesOtherArguments, 'base', 'an error class that takes (message, options)', base);
}
