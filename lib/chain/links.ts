// How errors link. No other file knows these property names: a new kind of link is a change to this one.
import { define, isHidden } from '../values/define.js';
import { type Bag, isFunction, read } from '../values/read.js';

/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` means none. */
export function causeOf(value: Bag): unknown {
  try {
    let { cause } = value;
    // A function passed as `{ cause: fn }` is stored hidden. It is a value, and calling it could do anything.
    if (isFunction(cause) && !isHidden(value, 'cause')) cause = cause.call(value);
    return cause === null ? undefined : cause;
  } catch {
    return undefined;
  }
}

/** The members of a group, in a new array without holes. `undefined` means that `value` is no group. */
export function membersOf(value: Bag): unknown[] | undefined {
  try {
    let { errors } = value;
    if (isFunction(errors)) errors = errors.call(value);
    // Going by keys, a sparse array costs what it holds and not its length. Indexes come before any other key.
    if (Array.isArray(errors))
      return Object.keys(errors)
        .slice(0, errors.length)
        .map((key) => read(errors, key));
    // The name tells a polyfilled or serialized SuppressedError, and the hidden property a renamed native one.
    const isSuppressed = 'suppressed' in value && (value.name === 'SuppressedError' || isHidden(value, 'suppressed'));
    return isSuppressed ? [read(value, 'error'), read(value, 'suppressed')] : undefined;
  } catch {
    return undefined;
  }
}

/** The keys of a group's members in data: `errors` for a list of them, or one key for each. */
export function memberKeysOf(group: Bag): string[] {
  return read(group, 'errors') ? ['errors'] : ['error', 'suppressed'];
}

/** Whether `key` holds the cause, or one of VError's private copies of its links and text. */
export function isLinkKey(key: string): boolean {
  return key === 'cause' || key.startsWith('jse_') || key === 'ase_errors';
}

/** The facts that were attached to `value`, as `info` or as VError's `jse_info`. The later one wins. */
export function infosOf(value: unknown): [unknown, unknown] {
  return [read(value, 'jse_info'), read(value, 'info')];
}

/** Makes `cause` the cause of `error`, and keeps a VError's `cause()` a method. Returns false if `error` is frozen. */
export function link(error: object, cause: unknown): boolean {
  const isVError = 'jse_shortmsg' in error;
  return define(error, isVError ? 'jse_cause' : 'cause', cause, isVError);
}
