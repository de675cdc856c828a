import { isLinkKey, storageKeyOf } from '../chain/links.js';
import { MAX_VALUES } from '../chain/walk.js';
import { define } from '../values/define.js';
import { isError } from '../values/is-error.js';
import {
  attempt,
  type Bag,
  hasPlainPrototype,
  isArray,
  isObject,
  isString,
  keysOf,
  read,
  readText,
} from '../values/read.js';
import { classesByName, createError, type ErrorClass, isReserved, nameOf } from './restore.js';
import { toError } from './to-error.js';

export interface DeserializeOptions {
  /** Your classes, found by their name. Use an object where the errors' `name` is not that of the class. */
  classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}

/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. The data may be
 * untrusted: no constructor of yours runs, and anything that is not such data gives an error that describes it.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
export const deserializeError = (data: unknown, options?: DeserializeOptions | number): Error => {
  const classes = classesByName(read(options, 'classes') || []);
  // Each object of the data, with its copy. A copy is filled in when the loop below gets to it, so nothing recurses.
  const copies = new Map<unknown, object>();
  const memberLists = new Set<unknown>();

  function restore(value: unknown, isLink: boolean): unknown {
    if (!isObject(value) || copies.size > 2 * MAX_VALUES) return value;
    let copy = copies.get(value);
    if (!copy) {
      // A field may well have a name and a message, so there it takes a stack to make an error.
      const isErrorData =
        nameOf(value) !== undefined && (readText(value, 'stack') || (isLink && isString(read(value, 'message'))));
      const isPlain = attempt(() => hasPlainPrototype(value));
      if (isArray(value)) copy = [];
      else if (!isPlain || isError(value)) return value;
      else copy = isErrorData ? createError(value, classes) : {};
      copies.set(value, copy);
    }
    return copy;
  }

  const root = restore(data, true);
  for (const [value, copy] of copies as Map<Bag, object>) {
    const isRestored = isError(copy);
    for (const key of keysOf(value)) {
      const item = read(value, key);
      const isPinoList = key === 'aggregateErrors' && isRestored && read(value, 'type');
      const isLink = !!(isPinoList || isLinkKey(value, key));
      if (isRestored && !isLink && isReserved(copy, value, key)) continue;
      if (isLink && key !== 'cause') memberLists.add(item);
      const restored = restore(item, isLink || (isArray(value) && memberLists.has(value)));
      attempt(() =>
        define(copy, isPinoList ? 'errors' : isLink ? storageKeyOf(copy, key) : key, restored, !(isRestored && isLink)),
      );
    }
  }
  return toError(root);
};
