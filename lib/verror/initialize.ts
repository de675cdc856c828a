// Sets a VError's own properties from the constructor's arguments, in the same order as verror.
import { describe } from '../read/describe.js';
import { isError } from '../read/is-error.js';
import { setOwn } from '../values/define.js';
import { isFunction, isObject, isString, read, readText, type UnknownObject } from '../values/read.js';
import { assert } from './assert.js';
import { printf } from './printf.js';

/** `forced` holds the options that a subclass always sets. Returns the `constructorOpt`. */
export const initialize = (
  error: UnknownObject,
  args: unknown[],
  forced: UnknownObject,
): { name: string } | undefined => {
  const [first] = args;
  const hasOptions = typeof first === 'object';
  assert(
    hasOptions || isString(first) || !args.length,
    'first argument to VError, SError, or WError constructor must be a string, object, or Error (string) is required',
  );
  const options = parseOptions(first);
  const { name, constructorOpt } = options;
  // Allow `cause: failed && err`.
  const cause = options.cause === false || options.cause === '' ? undefined : options.cause;
  const text = formatShortMessage(args, hasOptions ? 1 : 0, !!(forced.strict || options.strict));

  if (name) {
    assert(isString(name), `error's "name" must be a string (string) is required`);
    error.name = name;
  }
  error.jse_shortmsg = text;
  if (cause != null) error.jse_cause = cause;
  error.jse_info = copyInfo(options.info);
  error.message =
    cause == null || forced.skipCauseMessage || options.skipCauseMessage ? text : `${text}: ${causeText(cause)}`;
  return isFunction(constructorOpt) ? constructorOpt : undefined;
};

const parseOptions = (first: unknown): UnknownObject => {
  if (isError(first)) return { cause: first };
  return isObject(first) ? first : {};
};

const formatShortMessage = (args: unknown[], start: number, strict: boolean): string => {
  if (args.length <= start) return '';
  const format = args[start] == null && !strict ? String(args[start]) : args[start];
  assert(isString(format), `'string' == '${typeof format}'`);
  return format.includes('%') ? printf(format, args.slice(start + 1), strict) : format;
};

export const causeText = (cause: unknown): string => (isError(cause) ? readText(cause, 'message') : describe(cause));

const copyInfo = (info: unknown): UnknownObject => {
  const copy: UnknownObject = {};
  // Inherited keys count, as they do in verror.
  for (const key in info as UnknownObject) setOwn(copy, key, read(info, key));
  return copy;
};
