// The work that a `defineError` class's constructor does before and after `super()`.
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
import { type Definition, resolveErrorName } from './definition.js';
import { setCause } from './group.js';

/** The arguments for `super()`, plus what is needed after it: the hint, and the `stackTraceLimit` to restore. */
export interface SuperCall {
  message: unknown;
  options: UnknownObject;
  hint: unknown;
  limit: unknown;
}

export const prepareCall = (definition: Definition, first: unknown, second: unknown, third: unknown): SuperCall => {
  const { code, details, fields, stack } = definition;
  const hasCauseFirst = isError(first);
  const messageOrInfo = hasCauseFirst ? second : first;
  // V8 is slow to add properties to a copy that was made by spreading.
  const options = Object.assign({}, toOptions(messageOrInfo, hasCauseFirst ? third : second));
  if (hasCauseFirst) options.cause = first;
  if (messageOrInfo != null && !isString(messageOrInfo)) addInfoToOptions(options, messageOrInfo, definition);

  const message = isString(messageOrInfo) ? messageOrInfo : renderTemplate(definition.message, options);
  const hint = renderTemplate(definition.hint, options);
  for (const key in fields) if (options[key] === undefined) options[key] = shallowCopy(fields[key]);
  if (code !== undefined) options.code = code;
  if (details && options.details === undefined) options.details = renderTemplate(details, options);

  // Keep this last: if anything threw after it, the constructor would not restore the limit.
  const limit = stack === false ? setStackLimit(0) : undefined;
  return { message, options, hint, limit };
};

/**
 * Users naturally write `new DbError({ cause, info })`, so the first argument doubles as options. But if the class
 * declares its `info`, these keys may be ordinary data: then `cause` is used only if it looks like an error.
 */
const addInfoToOptions = (options: UnknownObject, info: unknown, definition: Definition): void => {
  const isOptions = !declaresInfo(definition);
  options.info = isOptions ? flattenInfo(info) : info;
  const cause = read(info, 'cause');
  if (options.cause === undefined && cause != null && (isOptions || isErrorLike(cause))) options.cause = cause;
};

const declaresInfo = ({ info, message, hint, details }: Definition): boolean =>
  info !== undefined || isFunction(message) || isFunction(hint) || isFunction(details);

/** Lifts the keys of a nested `info`: `{ info: { id } }` gives `{ id, info: { id } }`. Other values are unchanged. */
const flattenInfo = (outer: unknown): unknown => {
  const inner = read(outer, 'info');
  if (!isObject(inner) || isArray(inner) || !isPlainObject(outer)) return outer;
  return attempt(() => ({ ...inner, ...(outer as UnknownObject) })) ?? outer;
};

/** If a template throws, its error replaces the one being constructed, so attach the cause to it. */
const renderTemplate = (template: unknown, { info = {}, cause }: UnknownObject): unknown => {
  if (!isFunction(template)) return shallowCopy(template);
  try {
    return template(info);
  } catch (failure) {
    throw cause == null ? failure : setCause(toError(failure), cause);
  }
};

/** Copies a default array or plain object, so that changing it on one error does not affect the next. */
const shallowCopy = (value: unknown): unknown => {
  if (typeof value !== 'object') return value;
  if (isArray(value)) return [...value];
  return isPlainObject(value) ? { ...(value as UnknownObject) } : value;
};

export const finishError = (error: Error, definition: Definition, call: SuperCall, Class: { name: string }): void => {
  const { base, code, details, fields, stack, onCreate } = definition;
  const { options, hint, limit } = call;
  const self = error as unknown as UnknownObject;
  // A base class that is not from `defineError` may have set its own `name`.
  if (base && Object.getOwnPropertyDescriptor(error, 'name')) define(error, 'name', resolveErrorName(Class));
  if (code !== undefined) self.code = code;
  if (hint) self.hint = hint;
  applyOptions(error, options);
  if (stack === false) dropStack(error, !!limit);
  else if (!isV8(error)) startStackAt(error, Class);

  if (details) self.details = options.details;
  for (const key in fields) self[key] = options[key];
  onCreate?.(error);
};

/** Reduces the stack to its header. On V8, a `stackTraceLimit` of 0 has already done that. */
const dropStack = (error: Error, wasLimitLowered: boolean): void => {
  if (!wasLimitLowered || !isV8(error)) define(error, 'stack', formatHeader(error));
};
