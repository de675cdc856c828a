import { stackWithCauses } from '../chain/stack.js';
import { keptOptions, type SerializeOptions } from '../serialize/options.js';
import type { SerializedError } from '../serialize/serialize-error.js';
import { isError } from '../values/is-error.js';
import { attempt, type Bag, hasPlainPrototype, isObject, isString, keysOf, read, readText } from '../values/read.js';
import { shallowCopy } from './copy.js';
import { createRewriter, looseErrorsIn, type Rewriter, withErrors } from './entry.js';
import { needsRewriting } from './search.js';
import { argumentsOf, rewriteArguments, SPLAT } from './splat.js';

/** A format of winston's. */
export interface WinstonFormat {
  transform<Info extends object>(info: Info): Info;
}

/**
 * A format for winston, to put before the others. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An error that is passed directly goes under `err`, and its stacks under `stack`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
export const winstonFormat = (options: SerializeOptions = {}): WinstonFormat => {
  const kept = keptOptions(options);
  return {
    transform<Info extends object>(info: Info): Info {
      const entry = info as Bag;
      return hasError(entry) ? (rewrite(createRewriter(kept), entry) as Info) : info;
    },
  };
};

/** An object that is passed alone becomes the entry's `message`, and the others its arguments. */
const hasError = (info: Bag): boolean =>
  [info, read(info, 'message'), ...argumentsOf(info)].some((value) => needsRewriting(value)) || isErrorCopy(info);

const rewrite = (rewriter: Rewriter, info: Bag): Bag => {
  if (isError(info) || isErrorCopy(info)) return fromError(rewriter, info);
  const args = argumentsOf(info);
  const message = read(info, 'message');
  const entry = rewriter.entry(withErrors(fieldsOf(info), looseErrorsIn([...[message].filter(isError), ...args])));

  const passed = [message, args[0]].find(isError);
  if (passed) addStacks(entry, rewriter.serialize(passed));
  if (args.length) rewriteArguments(rewriter, entry, isString(message) ? message : '', args);
  entry.message ??= readText(entry.err ?? entry.error, 'message');
  return entry;
};

/** Formats print `stack`, which winston sets for an error that is passed directly. */
const addStacks = (entry: Bag, data: SerializedError): void => {
  if (data.stack) entry.stack ??= stackWithCauses(data);
};

/** The fields of an entry, without what winston has put among them of an error that was passed directly. */
const fieldsOf = (info: Bag): Bag => {
  const entry = { ...shownFieldsOf(info) };
  const { message } = entry;
  const [first] = argumentsOf(info);
  if (isError(first))
    for (const key of keysOf(entry))
      if (key !== 'level' && key !== 'message' && entry[key] === read(first, key)) Reflect.deleteProperty(entry, key);

  // `log.error({ err })`, and an error with no message, become the `message` of the entry.
  const isEntry = isObject(message) && attempt(() => hasPlainPrototype(message)) && needsRewriting(message);
  if (isError(message)) return { ...entry, message: undefined };
  return isEntry ? { ...shownFieldsOf(message), ...entry, message: undefined } : entry;
};

/** A copy without the fields that the object's `toJSON` hides. What winston needs stays. */
const shownFieldsOf = (value: Bag): Bag => {
  const own = shallowCopy(value);
  const json = attempt(() => (value.toJSON as () => unknown)());
  if (!isObject(json)) return own;
  return withoutKeys(
    { ...withoutKeys(own, keysOf(own)), level: own.level, message: own.message, ...shallowCopy(json) },
    ['toJSON'],
  );
};

/** A child logger hands over a plain copy of the error, with its `message`, `stack` and `cause`. */
const isErrorCopy = (info: Bag): boolean => {
  const stack = readText(info, 'stack');
  if (!stack || argumentsOf(info).length) return false;
  const hasHeader = `${stack}\n`.includes(`: ${readText(info, 'message')}\n`);
  return hasHeader || (keysOf(info).includes('cause') && stack.includes('\n    at '));
};

/**
 * The entry for `log.error(err)`. winston has mixed the error's fields with the level, its default fields and a
 * child's, and little tells them apart. So all stay in the entry, masked, but for those that the error's `toJSON` hides.
 */
const fromError = (rewriter: Rewriter, info: Bag): Bag => {
  const own = { ...shallowCopy(info) };
  const keys = keysOf(own);
  // winston adds its default fields after the level.
  const defaults = keys.slice(keys.indexOf('level') + 1);
  const data = rewriter.serialize(isError(info) ? info : { ...own, name: nameOfCopy(own) });
  const err = withoutKeys(data, ['level']);
  if (isError(info) && defaults.includes('name') && !isErrorName(err.name)) err.name = nameInStack(info);

  const left = keys.filter((key) => key === 'stack' || key === 'cause' || !(key in data || defaults.includes(key)));
  // Fields are masked only as those of an error, so they go through as one.
  const fields = rewriter.serialize({ name: 'Error', ...withoutKeys(own, left), message: '' });
  const entry: Bag = {
    ...withoutKeys(own, keys),
    ...withoutKeys(fields, 'name' in own ? [] : ['name']),
    level: own.level,
    message: err.message,
    err,
  };
  addStacks(entry, err);
  return entry;
};

/** The `name` of a copy may be a child's binding. */
const nameOfCopy = (copy: Bag): string =>
  isErrorName(readText(copy, 'name')) ? readText(copy, 'name') : nameInStack(copy);

const isErrorName = (name: string): boolean => /(Error|Exception)$/.test(name);

const nameInStack = (error: Bag): string => /^[\w$]+(?=:| \[)/.exec(readText(error, 'stack'))?.[0] ?? 'Error';

const withoutKeys = <T extends Bag | SerializedError>(value: T, keys: string[]): T => {
  const copy = { ...value };
  for (const key of keys) Reflect.deleteProperty(copy, key);
  return copy;
};
