// The links that an error declares: its cause, and the members of a group.
//
// A new kind is read in `causeOf` or `membersOf`, and its key goes into `isLinkKey`, so that it is not written as a field
// too. Only if stored data is to keep that key do `setMembers` and `storageKeyOf` change.
import { define, isNonEnumerable } from '../values/define.js';
import { attempt, hasMethod, isArray, isFunction, read, type UnknownObject } from '../values/read.js';

/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` and `null` mean none. */
export const readCause = (value: unknown): unknown => {
  try {
    const error = value as UnknownObject;
    // Asking first is much quicker than catching.
    const cause = value == null ? undefined : error.cause;
    // A function passed as `{ cause: fn }` is stored hidden. It is a value, and calling it could do anything.
    return isFunction(cause) && !isNonEnumerable(error, 'cause') ? cause.call(error) : cause;
  } catch {
    return undefined;
  }
};

/** The members of a group, in a new array without holes. `undefined` means that `value` is no group. */
export const readMembers = (value: unknown): unknown[] | undefined => {
  try {
    const group = value as UnknownObject;
    const { errors } = group;
    const list = isFunction(errors) ? errors.call(group) : errors;
    if (Array.isArray(list)) return itemsOf(list);
    return isSuppressed(group) ? [read(group, 'error'), read(group, 'suppressed')] : undefined;
  } catch {
    return undefined;
  }
};

/** Going by keys, a sparse array costs what it holds and not its length. Indexes come before any other key. */
const itemsOf = (list: unknown[]): unknown[] =>
  Object.keys(list)
    .slice(0, list.length)
    .map((key) => read(list, key));

/** The name tells a polyfilled or serialized SuppressedError, and the hidden property a renamed native one. */
const isSuppressed = (value: UnknownObject): boolean =>
  'suppressed' in value && (value.name === 'SuppressedError' || isNonEnumerable(value, 'suppressed'));

/** Gives `data` the members of `group`, under the keys where `membersOf` will find them. */
export const setMembers = (data: UnknownObject, group: UnknownObject, members: unknown[]): void => {
  if (read(group, 'errors')) data.errors = members;
  else [data.error, data.suppressed] = members;
};

/** Whether `key` of `value` holds its cause or its members, or one of VError's private copies of its links and text. */
export const isLinkKey = (value: UnknownObject, key: string): boolean | undefined => {
  if (key === 'errors') return isArray(read(value, key)) || hasMethod(value, key);
  if (key === 'error' || key === 'suppressed') return attempt(() => isSuppressed(value));
  return key === 'cause' || key === 'ase_errors' || key.startsWith('jse_');
};

/** The facts that were given to a VError, which other errors keep as `info`. */
export const readVErrorInfo = (value: unknown): unknown => read(value, 'jse_info');

/** Where `error` keeps the link that data has under `key`. In a VError, `cause` and `errors` must stay methods. */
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
