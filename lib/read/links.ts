// The links that an error declares: its cause, and the members of a group.
//
// To add a kind of link, read it in `readCause` or `readMembers`, and add its key to `isLinkKey`, so that it is not also
// written as a field.
import { define, isNonEnumerable } from '../values/define.js';
import { attempt, hasMethod, isArray, isCollection, isFunction, read, type UnknownObject } from '../values/read.js';

/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` and `null` mean none. */
export const readCause = (value: unknown): unknown => {
  try {
    const error = value as UnknownObject;
    // Checking first is much faster than catching.
    const cause = value == null ? undefined : error.cause;
    // A function passed as `{ cause: fn }` is non-enumerable. It is a value, and calling it could do anything.
    return isFunction(cause) && !isNonEnumerable(error, 'cause') ? cause.call(error) : cause;
  } catch {
    return undefined;
  }
};

/** The members of a group, in a new array without holes. `undefined` means that `value` is not a group. */
export const readMembers = (value: unknown): unknown[] | undefined => {
  try {
    const group = value as UnknownObject;
    const { errors } = group;
    const list = isFunction(errors) ? errors.call(group) : errors;
    if (Array.isArray(list)) return listItems(list);
    if (isCollection(list, 'Set')) return [...(list as Set<unknown>)];
    return isSuppressed(group) ? [read(group, 'error'), read(group, 'suppressed')] : undefined;
  } catch {
    return undefined;
  }
};

/** Iterates by key, so that a huge sparse array is cheap. Indexes come before any other key. */
const listItems = (list: unknown[]): unknown[] =>
  Object.keys(list)
    .slice(0, list.length)
    .map((key) => read(list, key));

/** A polyfilled or serialized SuppressedError has that name, and a renamed native one the non-enumerable property. */
const isSuppressed = (value: UnknownObject): boolean =>
  'suppressed' in value && (value.name === 'SuppressedError' || isNonEnumerable(value, 'suppressed'));

/** The copied members of `group`, under the keys where `readMembers` will find them. */
export const toMemberFields = <T>(group: unknown, members: T[]): Record<string, T | T[]> =>
  read(group, 'errors') ? { errors: members } : { error: members[0] as T, suppressed: members[1] ?? (null as T) };

/** Whether `key` of `value` holds its cause or its members, or one of VError's private copies of its links and text. */
export const isLinkKey = (value: UnknownObject, key: string): boolean | undefined => {
  if (key === 'errors')
    return isArray(read(value, key)) || isCollection(read(value, key), 'Set') || hasMethod(value, key);
  if (key === 'error' || key === 'suppressed') return attempt(() => isSuppressed(value));
  return key === 'cause' || key === 'ase_errors' || key.startsWith('jse_');
};

/** VError keeps its `info` under a private key. */
export const readVErrorInfo = (value: unknown): unknown => read(value, 'jse_info');

/** The property in which `error` keeps its `cause` or `errors`. In a VError, `cause` and `errors` must stay methods. */
export const linkStorageKey = (error: object, key: string): string => {
  const isVErrorMethod = hasMethod(error, key) && read(read(error, 'constructor'), 'super_');
  if (!isVErrorMethod) return key;
  return key === 'cause' ? 'jse_cause' : 'ase_errors';
};

/** Makes `cause` the cause of `error`. Returns false if `error` is frozen. */
export const attachCause = (error: object, cause: unknown): boolean => {
  const key = linkStorageKey(error, 'cause');
  const isEnumerable = key === 'jse_cause';
  return define(error, key, cause, isEnumerable);
};
