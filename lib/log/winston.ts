import type { SerializeOptions } from '../serialize/options.js';
import { type SerializedError, serializeError } from '../serialize/serialize-error.js';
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
import { shallowCopy } from './copy.js';
import { createRewriter, looseErrorsIn, needsRewriting, type Rewriter, withErrors } from './entry.js';

/** A format of winston's. */
export interface WinstonFormat {
  transform<Info extends object>(info: Info): Info;
}

/** Where winston keeps the arguments after the message. */
const SPLAT = /* @__PURE__ */ Symbol.for('splat');

const PLACEHOLDER = /%[scdjifoO]/;

/** What winston copies from an error to the entry, beside its fields. */
const COPIED_KEYS = ['name', 'stack', 'cause'];

/**
 * A format for winston, to put before the others. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An error that is passed directly goes under `err`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
export const winstonFormat = (options: SerializeOptions = {}): WinstonFormat => {
  // A wrong option is refused now, and not at the first failure.
  serializeError('', options);
  return {
    transform<Info extends object>(info: Info): Info {
      const entry = info as Bag;
      return hasError(entry) ? (rewrite(createRewriter(options), entry) as Info) : info;
    },
  };
};

/** An object that is passed alone becomes the entry's `message`, and the others its arguments. */
const hasError = (info: Bag): boolean =>
  [info, read(info, 'message'), read(info, SPLAT)].filter(isObject).some(needsRewriting) || isErrorCopy(info);

const rewrite = (rewriter: Rewriter, info: Bag): Bag => {
  const passed = argumentsOf(info).find(isError);
  const isTheError = isError(info) || (!passed && isErrorCopy(info));
  const loose = looseErrorsIn(argumentsOf(info));
  const entry = rewriter.entry(
    isTheError ? fromError(rewriter, info) : withErrors(withErrorUnderErr(info, passed), loose),
  );

  if (isString(entry.message)) entry.message = rewriter.message(entry.message);
  else if (entry.message === undefined) entry.message = readText(entry.err ?? entry.error, 'message');
  if (SPLAT in entry) entry[SPLAT] = argumentsOf(info).map((arg) => rewriteArgument(rewriter, arg, info));
  return entry;
};

const argumentsOf = (info: Bag): unknown[] => {
  const args = read(info, SPLAT);
  return isArray(args) ? args : [];
};

/** A child logger hands over a plain copy of the error, with its `message`, `stack` and `cause`. */
const isErrorCopy = (info: Bag): boolean => {
  const stack = readText(info, 'stack');
  if (!stack || argumentsOf(info).length) return false;
  const hasHeader = `${stack}\n`.includes(`: ${readText(info, 'message')}\n`);
  return hasHeader || (keysOf(info).includes('cause') && stack.includes('\n    at '));
};

/**
 * The entry for `log.error(err)`. winston has put the level and its default fields on the error itself, and nothing
 * tells those from the error's own. So all of them stay in the entry, masked.
 */
const fromError = (rewriter: Rewriter, info: Bag): Bag => {
  const own = { ...shallowCopy(info) };
  const { level } = own;
  const [name = 'Error'] = /^[\w$]+(?=:| \[)/.exec(readText(info, 'stack')) ?? [];
  const err = withoutKeys(rewriter.serialize(isError(info) ? info : { name, ...own }), ['level']);
  return { ...symbolsOf(own), ...maskedFieldsOf(rewriter, own), level, message: err.message, err };
};

/** Fields are masked only as those of an error, so they go through as one. */
const maskedFieldsOf = (rewriter: Rewriter, own: Bag): SerializedError =>
  withoutKeys(rewriter.serialize({ ...withoutKeys(own, COPIED_KEYS), name: 'Error', message: '' }), COPIED_KEYS);

/** Takes an error out of the other places where winston puts it, and its fields out of the entry. */
const withErrorUnderErr = (info: Bag, passed: Error | undefined): Bag => {
  const entry = { ...shallowCopy(info) };
  const { message } = entry;
  // `log.error({ err })`, and an error with no message, become the `message` of the entry.
  if (isError(message)) return { ...entry, message: undefined, err: message };
  if (isObject(message) && attempt(() => hasPlainPrototype(message)) && needsRewriting(message))
    return { ...shallowCopy(message), ...entry, message: undefined };
  if (!passed) return entry;

  const copied = keysOf(entry).filter(
    (key) => key !== 'level' && key !== 'message' && entry[key] === read(passed, key),
  );
  return { err: passed, ...withoutKeys(entry, copied) };
};

/** `format.splat()` prints an argument for a placeholder, and merges any other into the entry. */
const rewriteArgument = (rewriter: Rewriter, arg: unknown, info: Bag): unknown => {
  if (isError(arg))
    return PLACEHOLDER.test(readText(info, 'message')) ? rewriter.line(arg) : { err: rewriter.serialize(arg) };
  if (isString(arg)) return rewriter.message(arg);
  return isObject(arg) && needsRewriting(arg) ? rewriter.entry(arg) : arg;
};

const withoutKeys = <T extends Bag | SerializedError>(value: T, keys: string[]): T => {
  const copy = { ...value };
  for (const key of keys) Reflect.deleteProperty(copy, key);
  return copy;
};

const symbolsOf = (value: Bag): Bag => withoutKeys(value, Object.keys(value));
