// Rewrites one log entry: each error in it becomes masked data, and so does any copy of an error's text.
import { messageWithCauses } from '../chain/message.js';
import { maskSecrets } from '../serialize/mask-secrets.js';
import type { SerializeOptions } from '../serialize/options.js';
import { type SerializedError, serializeError } from '../serialize/serialize-error.js';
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
import { holdsError, isSearched, MAX_SEARCHED } from './search.js';

const UNREADABLE = '[Unreadable]';

/** The texts of only so many errors are sought in the rest of an entry. */
const MAX_SOUGHT_ERRORS = 10;

export interface Rewriter {
  /** The data for an error. From then on, a copy of its message or its stack is masked too. */
  serialize(error: unknown): SerializedError;
  /** The masked line of an error, for a format's placeholder. */
  line(error: unknown): string;
  /** A copy of an entry, with its errors as data. The entry itself is not changed. */
  entry(entry: Bag): Bag;
  /** The message of an entry, which is masked as a whole if any error was met. */
  message(text: string): string;
}

export const createRewriter = (options: SerializeOptions): Rewriter => {
  const dataOf = new Map<unknown, SerializedError>();
  const maskedTexts = new Map<string, string>();

  const serialize = (value: unknown): SerializedError => {
    const data = dataOf.get(value) ?? serializeError(value, options);
    dataOf.set(value, data);
    // The stack comes first, since it holds the message.
    for (const key of dataOf.size > MAX_SOUGHT_ERRORS ? [] : ['stack', 'message']) {
      const [text, masked] = [readText(value, key), readText(data, key)];
      if (text && masked && text !== masked) maskedTexts.set(text, masked);
    }
    return data;
  };
  const withoutCopies = (text: string): string =>
    [...maskedTexts].reduce((result, [original, masked]) => result.split(original).join(masked), text);

  return {
    serialize,
    line: (value) => messageWithCauses(serialize(value)),
    message: (text) => (dataOf.size ? maskSecrets(withoutCopies(text), options) : text),
    entry(entry) {
      const copies = copyAround(entry, serialize);
      if (maskedTexts.size) for (const copy of copies) replaceTexts(copy, withoutCopies);
      return copies[0] as Bag;
    },
  };
};

/** Copies `entry` and the objects inside it, with their cycles, and replaces its errors. Gives the copies, its own first. */
const copyAround = (entry: Bag, replace: (error: unknown) => unknown): Bag[] => {
  const copies = new Map([[entry, shallowCopy(entry)]]);
  let left = MAX_SEARCHED;
  for (const copy of copies.values()) {
    for (const [key, value] of entriesOf(copy)) {
      left--;
      if (isError(value)) copy[key] = replace(value);
      else if (isObject(value)) {
        if (!copies.has(value) && left > 0 && needsCopy(value)) copies.set(value, shallowCopy(value));
        copy[key] = copies.get(value) ?? value;
      }
    }
  }
  return [...copies.values()];
};

const entriesOf = (copy: Bag): [string, unknown][] =>
  Object.entries(isArray(copy) ? copy.slice(0, MAX_SEARCHED) : copy);

/** A copy of an instance lacks its private fields, so it is made only where there is an error to replace. */
const needsCopy = (value: Bag): boolean =>
  attempt(() => isSearched(value) && (Array.isArray(value) || hasPlainPrototype(value) || holdsError(value))) ?? true;

export const shallowCopy = (value: Bag): Bag => {
  if (isArray(value)) return (attempt(() => value.slice()) ?? []) as unknown as Bag;
  const copy = Object.create(attempt(() => Object.getPrototypeOf(value) as object) ?? Object.prototype) as Bag;
  for (const key of keysOf(value)) define(copy, key, readOrMark(value, key), true);
  // winston keeps the level and the arguments under symbols.
  for (const key of attempt(() => Object.getOwnPropertySymbols(value)) ?? []) define(copy, key, read(value, key), true);
  return copy;
};

const readOrMark = (holder: Bag, key: string): unknown => {
  try {
    return holder[key];
  } catch {
    return UNREADABLE;
  }
};

const replaceTexts = (copy: Bag, replace: (text: string) => string): void => {
  for (const [key, value] of entriesOf(copy)) if (isString(value)) copy[key] = replace(value);
};

/** Whether an entry must be rewritten: it holds an error, or a getter that would make the logger throw. */
export const needsRewriting = (entry: Bag): boolean => {
  try {
    return (entry.constructor !== Object && isError(entry)) || holdsError(entry);
  } catch {
    return true;
  }
};
