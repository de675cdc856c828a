// Handles winston's `log.error(err)`, where the error itself is the log entry.
import type { SerializedError } from '../../json/serialize-error.js';
import { stackWithCauses } from '../../print/stack.js';
import { isError } from '../../read/is-error.js';
import { setOwn } from '../../values/define.js';
import { listKeys, read, readText, type UnknownObject } from '../../values/read.js';
import { shallowCopy, withoutKeys } from '../copy.js';
import type { Rewriter } from '../rewriter.js';
import { getSplatArguments } from './splat.js';

const ERROR_NAME = /(Error|Exception)$/;

/** Detects the plain copy of an error, with `message`, `stack` and `cause`, that a child logger passes on. */
export const isErrorCopy = (info: UnknownObject): boolean => {
  const stack = readText(info, 'stack');
  if (!stack || getSplatArguments(info).length) return false;
  // An entry such as `{ err, stack: err.stack }` is not a copy.
  if (['err', 'error'].some((key) => read(read(info, key), 'stack') === stack)) return false;
  const hasHeader = `${stack}\n`.includes(`: ${readText(info, 'message')}\n`);
  return hasHeader || (listKeys(info).includes('cause') && stack.includes('\n    at '));
};

/**
 * Builds the entry for an error or a copy of one. winston mixes the error's fields with default and child logger
 * fields, and they are hard to tell apart. So all are kept, masked, except those that the error's `toJSON` hides.
 */
export const rewriteErrorEntry = (rewriter: Rewriter, info: UnknownObject): UnknownObject => {
  const own = { ...shallowCopy(info) };
  const keys = listKeys(own);
  // winston adds the default fields after the level.
  const defaultKeys = keys.slice(keys.indexOf('level') + 1);
  const err = withoutKeys(rewriter.serialize(isError(info) ? info : { ...own, name: inferErrorName(own) }), ['level']);
  const isNameOverwritten = isError(info) && defaultKeys.includes('name') && !ERROR_NAME.test(err.name);
  if (isNameOverwritten) err.name = readText(read(info, 'constructor'), 'name');

  const hiddenKeys = keys.filter((key) => !(key in err || defaultKeys.includes(key)));
  const fields = maskFields(rewriter, withoutKeys(own, [...hiddenKeys, 'stack', 'cause']));
  // The whole error may show a field to be secret, where the fields alone do not.
  for (const key of keys) if (key !== 'name' && key in fields && key in err) setOwn(fields, key, err[key]);
  const entry = { ...withoutKeys(own, keys), ...fields, level: own.level, message: err.message, err };
  addStacks(entry, err);
  return entry;
};

/** A child logger's binding may have overwritten `name`. If it is not an error's name, use the stack's header. */
const inferErrorName = (copy: UnknownObject): string => {
  const name = readText(copy, 'name');
  return ERROR_NAME.test(name) ? name : (/^[\w$]+(?=:| \[)/.exec(readText(copy, 'stack'))?.[0] ?? 'Error');
};

/** Only the fields of errors get masked, so serialize these as the fields of a dummy error. */
const maskFields = (rewriter: Rewriter, fields: UnknownObject): SerializedError =>
  withoutKeys(rewriter.serialize({ name: 'Error', ...fields, message: '' }), 'name' in fields ? [] : ['name']);

/** Sets `stack` to the stacks of the whole chain. Formats expect that field when an error is logged directly. */
export const addStacks = (entry: UnknownObject, data: SerializedError): void => {
  if (data.stack) entry.stack ??= stackWithCauses(data);
};
