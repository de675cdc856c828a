// `log.error(err)` in winston, where the error itself is the entry.
import type { SerializedError } from '../../json/serialize-error.js';
import { stackWithCauses } from '../../print/stack.js';
import { isError } from '../../read/is-error.js';
import { listKeys, read, readText, type UnknownObject } from '../../values/read.js';
import { shallowCopy, withoutKeys } from '../copy.js';
import type { Rewriter } from '../entry.js';
import { argumentsOf } from './splat.js';

const ERROR_NAME = /(Error|Exception)$/;

/** A child logger hands over a plain copy of the error, with its `message`, `stack` and `cause`. */
export const isErrorCopy = (info: UnknownObject): boolean => {
  const stack = readText(info, 'stack');
  if (!stack || argumentsOf(info).length) return false;
  // A program may log the stack beside its error.
  if (['err', 'error'].some((key) => read(read(info, key), 'stack') === stack)) return false;
  const hasHeader = `${stack}\n`.includes(`: ${readText(info, 'message')}\n`);
  return hasHeader || (listKeys(info).includes('cause') && stack.includes('\n    at '));
};

/**
 * The entry for an error or a copy of one. winston has mixed its fields with the default fields and a child's, and
 * little tells them apart. So all stay in the entry, masked, but for those that the error's `toJSON` hides.
 */
export const entryForError = (rewriter: Rewriter, info: UnknownObject): UnknownObject => {
  const own = { ...shallowCopy(info) };
  const keys = listKeys(own);
  // winston adds the default fields after the level.
  const defaults = keys.slice(keys.indexOf('level') + 1);
  const err = withoutKeys(rewriter.serialize(isError(info) ? info : { ...own, name: nameOfCopy(own) }), ['level']);
  const isRenamed = isError(info) && defaults.includes('name') && !ERROR_NAME.test(err.name);
  if (isRenamed) err.name = readText(read(info, 'constructor'), 'name');

  const hidden = keys.filter((key) => !(key in err || defaults.includes(key)));
  const fields = maskedFields(rewriter, withoutKeys(own, [...hidden, 'stack', 'cause']));
  const entry = { ...withoutKeys(own, keys), ...fields, level: own.level, message: err.message, err };
  addStacks(entry, err);
  return entry;
};

/** The `name` of a copy may be a child's binding, and then the header of the stack knows better. */
const nameOfCopy = (copy: UnknownObject): string => {
  const name = readText(copy, 'name');
  return ERROR_NAME.test(name) ? name : (/^[\w$]+(?=:| \[)/.exec(readText(copy, 'stack'))?.[0] ?? 'Error');
};

/** Fields are masked only as those of an error, so they go through as one. */
const maskedFields = (rewriter: Rewriter, fields: UnknownObject): SerializedError =>
  withoutKeys(rewriter.serialize({ name: 'Error', ...fields, message: '' }), 'name' in fields ? [] : ['name']);

/** Formats print `stack`, which winston sets for an error that is passed directly. */
export const addStacks = (entry: UnknownObject, data: SerializedError): void => {
  if (data.stack) entry.stack ??= stackWithCauses(data);
};
