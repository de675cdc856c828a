// How errors link. No other file knows these property names: a new kind of link is a change to this one.
import { define, isHidden } from '../values/define.js';
import { type Bag, isFunction, read } from '../values/read.js';

/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` and `null` mean none. */
export function causeOf(value: Bag): unknown {
  try {
    const { cause } = value;
    // A function passed as `{ cause: fn }` is stored hidden. It is a value, and calling it could do anything.
    return isFunction(cause) && !isHidden(value, 'cause') ? cause.call(value) : cause;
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

/** Where a group keeps its members in data: a list under one key, or each under a key of its own. */
export function memberKeysOf(group: Bag): string[] {
  return read(group, 'errors') ? ['errors'] : ['error', 'suppressed'];
}

/** Whether `key` holds the cause, or one of VError's private copies of its links and text. */
export function isLinkKey(key: string): boolean {
  return key === 'cause' || key === 'ase_errors' || key.startsWith('jse_');
}

/** The facts that were given to a VError, which other errors keep as `info`. */
export function verrorInfoOf(value: unknown): unknown {
  return read(value, 'jse_info');
}

/** Makes `cause` the cause of `error`, and keeps a VError's `cause()` a method. Returns false if `error` is frozen. */
export function link(error: object, cause: unknown): boolean {
  const isVError = 'jse_shortmsg' in error;
  return define(error, isVError ? 'jse_cause' : 'cause', cause, isVError);
}
