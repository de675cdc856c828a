// Errors as data: the output of `serializeError`, of serialize-error and of pino's `errWithCause`.
import { isError, isErrorInField } from '../read/is-error.js';
import { isObject, isString, listOwnKeys, read, readText } from '../values/read.js';

/** pino keeps the class as `type`, and has a `name` only where that was a field. */
export const readStoredName = (data: unknown): string | undefined => {
  const name = read(data, 'name');
  if (isString(name)) return name;
  const type = readText(data, 'type');
  return type && readText(data, 'stack') ? type : undefined;
};

/** Where data is found: at the top, as a cause or a member, or in a field. */
export type Position = 'top' | 'link' | 'field';

/** Whether data is a serialized error. The test is loosest at the top, and strictest in a field. */
export const isStoredError = (data: unknown, position: Position): boolean => {
  if (position === 'top' && read(data, 'message') != null) return true;
  if (readStoredName(data) === undefined) return false;
  return !!readText(data, 'stack') || isErrorInField(data) || (position === 'link' && isString(read(data, 'message')));
};

/** Whether `key` holds a group's members in pino's form. */
export const isPinoMembersKey = (data: unknown, key: string): boolean =>
  key === 'aggregateErrors' && !!read(data, 'type');

/** pino's serializer returns a wrapper with a `type`, and the error as `raw`. Gives that error, or else `value`. */
export const unwrapPinoError = (value: unknown): unknown => {
  if (isError(value)) return value;
  const raw = read(value, 'raw');
  // Other data may have a `raw` field of its own. The wrapper inherits it.
  const isWrapper = isObject(raw) && isString(read(value, 'type')) && !listOwnKeys(value).includes('raw');
  return isWrapper ? raw : value;
};
