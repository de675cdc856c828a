// What the constructor of a defined class does before its base has run, and after.
import { applyOptions, toOptions } from '../error-with-cause.js';
import { isError, isErrorLike } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { toError } from '../to-error.js';
import { isV8, setStackLimit, startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import {
  attempt,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  isString,
  read,
  type UnknownObject,
} from '../values/read.js';
import { definedNameOf, type Definition } from './definition.js';
import { setCause } from './group.js';

/** What a constructor passes on to its base. `limit` is the stack limit to put back afterwards. */
export interface Call {
  message: unknown;
  options: UnknownObject;
  hint: unknown;
  limit: unknown;
}

export const prepare = (definition: Definition, first: unknown, second: unknown, third: unknown): Call => {
  const { code, details, fields, stack } = definition;
  const hasCauseFirst = isError(first);
  const subject = hasCauseFirst ? second : first;
  // V8 is slow to add properties to a copy that was made by spreading.
  const options = Object.assign({}, toOptions(subject, hasCauseFirst ? third : second));
  if (hasCauseFirst) options.cause = first;
  if (subject != null && !isString(subject)) takeInfo(options, subject, definition);

  const message = isString(subject) ? subject : fillIn(definition.message, options);
  const hint = fillIn(definition.hint, options);
  for (const key in fields) if (options[key] === undefined) options[key] = ownCopy(fields[key]);
  if (code !== undefined) options.code = code;
  if (details && options.details === undefined) options.details = fillIn(details, options);

  // This comes last, since only the constructor puts the limit back.
  const limit = stack === false ? setStackLimit(0) : undefined;
  return { message, options, hint, limit };
};

/**
 * `new DbError({ cause, info })` is the most natural call, so the first argument counts as options too. Where a class
 * says what its `info` holds, those keys may be facts: then only an error is the cause, or the data of one.
 */
const takeInfo = (options: UnknownObject, info: unknown, definition: Definition): void => {
  const isOptions = !describesInfo(definition);
  options.info = isOptions ? withInnerInfo(info) : info;
  const cause = read(info, 'cause');
  if (options.cause === undefined && cause != null && (isOptions || isErrorLike(cause))) options.cause = cause;
};

const describesInfo = ({ info, message, hint, details }: Definition): boolean =>
  info !== undefined || isFunction(message) || isFunction(hint) || isFunction(details);

/** `{ info: { id } }` with `id` beside `info`. Any other value stays as it is. */
const withInnerInfo = (outer: unknown): unknown => {
  const inner = read(outer, 'info');
  if (!isObject(inner) || isArray(inner) || !isPlainObject(outer)) return outer;
  return attempt(() => ({ ...inner, ...(outer as UnknownObject) })) ?? outer;
};

/** If a template throws, its error takes the place of the one that was being made, and so it must hold the cause. */
const fillIn = (template: unknown, { info = {}, cause }: UnknownObject): unknown => {
  if (!isFunction(template)) return ownCopy(template);
  try {
    return template(info);
  } catch (failure) {
    throw cause == null ? failure : setCause(toError(failure), cause);
  }
};

/** A default that is a list or a plain object must not be shared, or a change to one error would show in the next. */
const ownCopy = (value: unknown): unknown => {
  if (typeof value !== 'object') return value;
  if (isArray(value)) return [...value];
  return isPlainObject(value) ? { ...(value as UnknownObject) } : value;
};

export const finish = (error: Error, definition: Definition, call: Call, Class: { name: string }): void => {
  const { base, code, details, fields, stack, onCreate } = definition;
  const { options, hint, limit } = call;
  const self = error as unknown as UnknownObject;
  // A base of another kind may have set its own name.
  if (base && Object.getOwnPropertyDescriptor(error, 'name')) define(error, 'name', definedNameOf(Class));
  if (code !== undefined) self.code = code;
  if (hint) self.hint = hint;
  applyOptions(error, options);
  if (stack === false) dropStack(error, !!limit);
  else if (!isV8(error)) startStackAt(error, Class);

  if (details) self.details = options.details;
  for (const key in fields) self[key] = options[key];
  onCreate?.(error);
};

/** With its limit lowered, V8 has written a header alone already. */
const dropStack = (error: Error, wasLimitLowered: boolean): void => {
  if (!wasLimitLowered || !isV8(error)) define(error, 'stack', formatHeader(error));
};
