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

/** Where data stands: as what was stored, as a cause or a member, or in a field. */
export type Role = 'top' | 'link' | 'field';

/** Whether data stands for an error. The further it is from the top, the more it takes to be sure. */
export const isStoredError = (data: unknown, role: Role): boolean => {
  if (role === 'top' && read(data, 'message') != null) return true;
  if (readStoredName(data) === undefined) return false;
  return !!readText(data, 'stack') || isErrorInField(data) || (role === 'link' && isString(read(data, 'message')));
};

/** Whether `key` holds a group's members in pino's form. */
export const isPinoMembersKey = (data: unknown, key: string): boolean =>
  key === 'aggregateErrors' && !!read(data, 'type');

/** The error inside the wrapper that pino's serializer makes, or else the value itself. That has a `type`, and the error as `raw`. */
export const unwrapPinoError = (value: unknown): unknown => {
  if (isError(value)) return value;
  const raw = read(value, 'raw');
  // Other data may have a `raw` field of its own. The wrapper inherits it.
  const isWrapper = isObject(raw) && isString(read(value, 'type')) && !listOwnKeys(value).includes('raw');
  return isWrapper ? raw : value;
};
