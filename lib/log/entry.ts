// Rewrites one log entry: each error in it becomes masked data, and its other texts are masked too.
import { messageWithCauses } from '../chain/message.js';
import { withCopier } from '../serialize/copier.js';
import { maskSecrets } from '../serialize/mask-secrets.js';
import type { SerializeOptions } from '../serialize/options.js';
import { type SerializedError, serializeError } from '../serialize/serialize-error.js';
import { hasMessage, isError, isErrorOrData } from '../values/is-error.js';
import { type Bag, read, readText } from '../values/read.js';
import { copyAround, replaceTexts, shallowCopy } from './copy.js';
import { holdsError } from './search.js';

/** Under these keys, any object with a message counts as an error. */
export const ERROR_KEYS: readonly string[] = ['err', 'error'];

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
    const data = dataOf.get(value) ?? toData(value, options);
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

  const mask = (text: string): string => (dataOf.size ? maskSecrets(withoutCopies(text), options) : text);

  return {
    serialize,
    line: (value) => messageWithCauses(serialize(value)),
    message: mask,
    entry(entry) {
      const copies = copyAround(entry, serialize);
      const top = copies[0] as Bag;
      for (const key of ERROR_KEYS) {
        const value = read(entry, key);
        if (hasMessage(value)) top[key] = serialize(value);
      }
      for (const copy of copies) replaceTexts(copy, mask);
      return top;
    },
  };
};

/** An object that has a message and no name keeps its shape. */
export const toData = (value: unknown, options: SerializeOptions): SerializedError => {
  if (isErrorOrData(value)) return serializeError(value, options);
  return withCopier(options, (copier) => copier.value(value)) as SerializedError;
};

/** Whether an entry must be rewritten: it holds an error, or a getter that would make the logger throw. */
export const needsRewriting = (entry: Bag): boolean => {
  try {
    if (entry.constructor !== Object && isError(entry)) return true;
    return hasMessage(entry.err) || hasMessage(entry.error) || holdsError(entry);
  } catch {
    return true;
  }
};

/** The errors among the arguments after a message, which a logger would drop or print only a part of. */
export const looseErrorsIn = (args: unknown[]): unknown[] =>
  args.flatMap((arg) => (isError(arg) ? [arg] : ERROR_KEYS.map((key) => read(arg, key)).filter(isError)));

/** A copy of an entry with these errors in it: the first under `err` if that is free, and the rest under `errors`. */
export const withErrors = (entry: Bag, errors: unknown[]): Bag => {
  const copy = { ...shallowCopy(entry) };
  const missing = errors.filter((error) => error !== copy.err && error !== copy.error);
  if (missing.length && copy.err === undefined) copy.err = missing.shift();
  if (missing.length) copy.errors ??= missing;
  return copy;
};
