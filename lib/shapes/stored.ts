// Errors as data: the output of `serializeError`, of serialize-error and of pino's `errWithCause`.
import { isString, read, readText } from '../values/read.js';

/** pino keeps the class as `type`, and has a `name` only where that was a field. */
export const storedNameOf = (data: unknown): string | undefined => {
  const name = read(data, 'name');
  if (isString(name)) return name;
  const type = readText(data, 'type');
  return type && readText(data, 'stack') ? type : undefined;
};

/** Whether data stands for an error. A field may well have a name and a message, so there it takes a stack as well. */
export const isStoredError = (data: unknown, isLink: boolean): boolean => {
  if (storedNameOf(data) === undefined) return false;
  return !!readText(data, 'stack') || (isLink && isString(read(data, 'message')));
};

/** Whether `key` holds a group's members in pino's form. */
export const isPinoMembersKey = (data: unknown, key: string): boolean =>
  key === 'aggregateErrors' && !!read(data, 'type');
