// What the constructor of a defined class does before its base has run, and after.
import { applyOptions, toOptions } from '../error-with-cause.js';
import { isV8, setStackLimit, startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { headerOf } from '../shapes/name.js';
import { isError } from '../values/is-error.js';
import { type Bag, isArray, isFunction, isString, read } from '../values/read.js';
import type { Definition } from './definition.js';

/** What a constructor passes on to its base. `limit` is the stack limit to put back afterwards. */
export interface Call {
  message: unknown;
  options: Bag;
  limit: unknown;
}

/** A default that is a list or a plain object must not be shared, or a change to one error would show in the next. */
const ownCopy = (value: unknown): unknown => {
  if (isArray(value)) return [...value];
  return read(value, 'constructor') === Object ? { ...(value as Bag) } : value;
};

const fillIn = (template: unknown, info: unknown): unknown =>
  isFunction(template) ? template(info) : ownCopy(template);

export const prepare = (
  { code, message: template, details, fields, stack }: Definition,
  first: unknown,
  second: unknown,
  third: unknown,
): Call => {
  const hasCauseFirst = isError(first);
  const subject = hasCauseFirst ? second : first;
  // V8 is slow to add properties to a copy that was made by spreading.
  const options = Object.assign({}, toOptions(subject, hasCauseFirst ? third : second));
  if (hasCauseFirst) options.cause = first;
  if (subject != null && !isString(subject)) options.info = subject;

  const { info = {} } = options;
  const message = isString(subject) ? subject : fillIn(template, info);
  for (const key in fields) if (options[key] === undefined) options[key] = ownCopy(fields[key]);
  if (code !== undefined) options.code = code;
  if (details && options.details === undefined) options.details = fillIn(details, info);
  return { message, options, limit: stack === false ? setStackLimit(0) : undefined };
};

export const finish = (
  error: Error,
  { base, code, hint, details, fields, stack, onCreate }: Definition,
  { options, limit }: Call,
  Class: { name: string },
): void => {
  const self = error as unknown as Bag;
  // A base of another kind may have set its own name.
  if (base && Object.getOwnPropertyDescriptor(error, 'name')) define(error, 'name', Class.name);
  if (code !== undefined) self.code = code;
  if (hint) self.hint = hint;
  applyOptions(error, options);
  if (stack === false) {
    if (!limit || !isV8(error)) define(error, 'stack', headerOf(error));
  } else if (!isV8(error)) startStackAt(error, Class);

  if (details) self.details = options.details;
  for (const key in fields) self[key] = options[key];
  if (onCreate) onCreate(error);
};
