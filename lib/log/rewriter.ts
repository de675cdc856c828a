// Rewrites one log entry: serializes and masks each error in it, and masks its other strings too.
import { type SerializedError } from '../json/serialize-error.js';
import { toLogData } from '../json/to-data.js';
import { maskSecrets } from '../print/mask-secrets.js';
import { hasMessage, isError } from '../read/is-error.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { define } from '../values/define.js';
import { firstItems, isObject, isString, read, readText, type UnknownObject } from '../values/read.js';
import { cloneReplacingErrors, replaceStrings, shallowCopy } from './copy.js';
import { listErrorKeys, MAX_SEARCHED_VALUES, needsRewriting } from './search.js';

/** The most errors whose message and stack are searched for in the entry's other strings. */
const MAX_TRACKED_ERRORS = 10;

export interface Rewriter {
  /** Maps each error seen so far to its serialized form. */
  readonly serialized: ReadonlyMap<unknown, SerializedError>;
  /** Serializes and masks an error. `maskText` then also masks copies of its message or stack. */
  serialize(error: unknown): SerializedError;
  /** Returns a copy of the entry with its errors serialized and its strings masked. */
  rewriteEntry(entry: UnknownObject): UnknownObject;
  /** Masks a string of the entry. Does nothing until an error has been seen. */
  maskText(text: string): string;
  /** Rewrites the value for a placeholder such as `%s`. An error becomes its masked `messageWithCauses`. */
  readonly rewriteValue: (value: unknown) => unknown;
}

export const createRewriter = (options: SerializeOptions, errorKey = 'err'): Rewriter => {
  const serialized = new Map<unknown, SerializedError>();
  const replacements: [original: string, masked: string][] = [];
  const tracked: unknown[] = [];
  let maskedMessages: string[] = [];

  const serialize = (value: unknown): SerializedError => {
    const cached = serialized.get(value);
    if (cached) return cached;
    const data = toLogData(value, options);
    serialized.set(value, data);
    if (tracked.length === MAX_TRACKED_ERRORS) return data;
    tracked.push(value);
    // Replace the stack first, because it contains the message.
    for (const key of ['stack', 'message']) {
      const [original, masked] = [readText(value, key), readText(data, key)];
      if (original && masked && original !== masked) replacements.push([original, masked]);
    }
    return data;
  };

  /**
   * Masks `text`, skipping any already masked `messageWithCauses` in it: a second pass would treat the cause after
   * `could not reset password: ` as a password. One-word messages are not skipped, as they may occur in a secret.
   */
  const maskOutsideMessages = (text: string): string => {
    const masked = maskSecrets(text, options);
    if (masked === text) return text;
    if (maskedMessages.length < tracked.length) maskedMessages = tracked.map((error) => maskSecrets(error, options));
    const message = maskedMessages.find((candidate) => candidate.includes(' ') && text.includes(candidate));
    return message ? text.split(message).map(maskOutsideMessages).join(message) : masked;
  };

  const maskText = (given: string): string => {
    if (!serialized.size) return given;
    const replaced = replacements.reduce((text, [original, masked]) => text.split(original).join(masked), given);
    return maskOutsideMessages(replaced);
  };

  const rewriteEntry = (given: UnknownObject): UnknownObject => {
    const copies = cloneReplacingErrors(given, serialize);
    const root = copies[0] as UnknownObject;
    for (const key of listErrorKeys(errorKey)) {
      const value = read(given, key);
      if (hasMessage(value) && root[key] !== serialize(value)) define(root, key, serialize(value), true);
    }
    for (const copy of copies) replaceStrings(copy, maskText);
    return root;
  };

  const rewriteValue = (value: unknown): unknown => {
    if (isString(value)) return maskText(value);
    if (isError(value)) return maskSecrets(value, options);
    return needsRewriting(value, errorKey) ? rewriteEntry(value as UnknownObject) : value;
  };

  return { serialized, serialize, rewriteEntry, maskText, rewriteValue };
};

/** Finds errors in the arguments after the message, which a logger would drop or print only in part. */
export const findArgumentErrors = (args: unknown[], errorKey = 'err'): unknown[] => {
  const readErrorFields = (arg: unknown): unknown[] => listErrorKeys(errorKey).map((key) => read(arg, key));
  const candidates = args.filter(isObject).flatMap((arg) => (isError(arg) ? [arg] : readErrorFields(arg)));
  return candidates.filter(isError);
};

/**
 * Copies an entry and adds the errors it lacks: the first under `errorKey` if unused, the rest under the first unused key
 * of `errors`, `errors2` and so on. `reservedKeys` count as used.
 */
export const withErrors = (
  entry: UnknownObject,
  errors: unknown[],
  errorKey = 'err',
  reservedKeys: string[] = [],
): UnknownObject => {
  const copy = { ...shallowCopy(entry) };
  const missing = [...new Set(errors)].filter((error) => !listErrorKeys(errorKey).some((key) => copy[key] === error));
  const isUsed = (key: string): boolean => copy[key] != null || reservedKeys.includes(key);
  if (missing.length && copy[errorKey] === undefined && !isUsed(errorKey)) copy[errorKey] = missing.shift();
  let key = 'errors';
  for (let count = 2; isUsed(key); count++) key = `errors${count}`;
  const unlisted = missing.filter((error) => !firstItems(copy.errors, MAX_SEARCHED_VALUES).includes(error));
  if (unlisted.length) copy[key] = unlisted;
  return copy;
};
