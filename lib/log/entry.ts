// Rewrites one log entry: each error in it becomes masked data, and its other texts are masked too.
import { type SerializedError } from '../json/serialize-error.js';
import { toLogData } from '../json/to-data.js';
import { maskSecrets } from '../print/mask-secrets.js';
import { hasMessage, isError } from '../read/is-error.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { define } from '../values/define.js';
import { isObject, isString, read, readText, type UnknownObject } from '../values/read.js';
import { copyAround, replaceTexts, shallowCopy } from './copy.js';
import { errorKeysWith, needsRewriting } from './search.js';

/** The texts of only so many errors are sought in the rest of an entry. */
const MAX_SOUGHT_ERRORS = 10;

export interface Rewriter {
  /** The data of each error that was met. */
  readonly dataOf: ReadonlyMap<unknown, SerializedError>;
  /** The data for an error. From then on, a copy of its message or its stack is masked too. */
  serialize(error: unknown): SerializedError;
  /** A copy of an entry, with its errors as data. The entry itself is not changed. */
  entry(entry: UnknownObject): UnknownObject;
  /** A text of the entry, which is masked if any error was met. */
  text(text: string): string;
  /** What a placeholder prints in place of a value. For an error, that is its line. */
  readonly placeholder: (value: unknown) => unknown;
}

export const createRewriter = (options: SerializeOptions, errorKey = 'err'): Rewriter => {
  const dataOf = new Map<unknown, SerializedError>();
  const copiedTexts: [original: string, masked: string][] = [];
  const sought: unknown[] = [];
  let lines: string[] = [];

  const serialize = (value: unknown): SerializedError => {
    const known = dataOf.get(value);
    if (known) return known;
    const data = toLogData(value, options);
    dataOf.set(value, data);
    if (sought.length === MAX_SOUGHT_ERRORS) return data;
    sought.push(value);
    // The stack comes first, since it holds the message.
    for (const key of ['stack', 'message']) {
      const [original, masked] = [readText(value, key), readText(data, key)];
      if (original && masked && original !== masked) copiedTexts.push([original, masked]);
    }
    return data;
  };

  /**
   * The line of an error is masked already, message by message. Masked again, `could not reset password: ` would take
   * what follows for a password. A line of one word gets no such pass, since it may be part of a secret by chance.
   */
  const maskAroundLines = (text: string): string => {
    const masked = maskSecrets(text, options);
    if (masked === text) return text;
    if (lines.length < sought.length) lines = sought.map((error) => maskSecrets(error, options));
    const line = lines.find((one) => one.includes(' ') && text.includes(one));
    return line ? text.split(line).map(maskAroundLines).join(line) : masked;
  };

  const text = (given: string): string => {
    if (!dataOf.size) return given;
    return maskAroundLines(copiedTexts.reduce((rest, [original, masked]) => rest.split(original).join(masked), given));
  };

  const entry = (given: UnknownObject): UnknownObject => {
    const copies = copyAround(given, serialize);
    const top = copies[0] as UnknownObject;
    for (const key of errorKeysWith(errorKey)) {
      const value = read(given, key);
      if (hasMessage(value) && top[key] !== serialize(value)) define(top, key, serialize(value), true);
    }
    for (const copy of copies) replaceTexts(copy, text);
    return top;
  };

  const placeholder = (value: unknown): unknown => {
    if (isString(value)) return text(value);
    if (isError(value)) return maskSecrets(value, options);
    return needsRewriting(value, errorKey) ? entry(value as UnknownObject) : value;
  };

  return { dataOf, serialize, entry, text, placeholder };
};

/** The errors among the arguments after a message, which a logger would drop or print only a part of. */
export const looseErrorsIn = (args: unknown[], errorKey = 'err'): unknown[] => {
  const errors: unknown[] = [];
  for (const arg of args.filter(isObject))
    errors.push(...(isError(arg) ? [arg] : errorKeysWith(errorKey).map((key) => read(arg, key))).filter(isError));
  return errors;
};

/** A copy of an entry with these errors in it: the first under `errorKey` if that is free, and the rest under `errors`. */
export const withErrors = (entry: UnknownObject, errors: unknown[], errorKey = 'err'): UnknownObject => {
  const copy = { ...shallowCopy(entry) };
  const missing = [...new Set(errors)].filter((error) => !errorKeysWith(errorKey).some((key) => copy[key] === error));
  if (missing.length && copy[errorKey] === undefined) copy[errorKey] = missing.shift();
  if (missing.length) copy.errors ??= missing;
  return copy;
};
