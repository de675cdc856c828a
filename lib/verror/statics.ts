// verror's static functions. They use the main entry's traversal, so they also follow native causes and handle cycles.
import { infoWithCauses } from '../find/info.js';
import { causeChain, getErrorCause } from '../find/list.js';
import { printChainStacks } from '../print/stack.js';
import { isError } from '../read/is-error.js';
import { readMembers } from '../read/links.js';
import { startStackAt } from '../values/capture.js';
import { hasMethod, isFunction, isObject, isString, read } from '../values/read.js';
import { assert } from './assert.js';
import { fixBunStackHeader, MultiError } from './classes.js';
import type * as types from './types.js';

const assertError = (err: unknown): void => {
  assert(isError(err), 'err must be an Error');
};

/**
 * The direct cause of `err` if that is an error, or `null`.
 *
 * @example
 * cause(new VError(diskError, 'could not save')); // diskError
 */
export const cause = (err: Error): Error | null => {
  assertError(err);
  return getErrorCause(err) ?? null;
};

/**
 * Merges the info of the whole chain into a new object. If a key repeats, the outermost value wins.
 *
 * @example
 * info(new VError({ info: { port: 80 } }, 'refused')); // { port: 80 }
 */
export const info = (err: Error): types.VErrorInfo => {
  assertError(err);
  return infoWithCauses(err);
};

/**
 * The stacks of the chain, joined by `\ncaused by: `.
 *
 * @example
 * console.error(fullStack(err));
 */
export const fullStack = (err: Error): string => {
  assertError(err);
  return printChainStacks(err);
};

/**
 * The first error of the chain with this name, or `null`. As in verror, only a MultiError's first error is searched.
 *
 * @example
 * findCauseByName(err, 'TimeoutError');
 */
export const findCauseByName = (err: Error, name: string): Error | null => {
  assertError(err);
  assert(isString(name), 'name (string) is required');
  assert(name, 'name cannot be empty');
  return causeChain(err).find((error) => read(error, 'name') === name) ?? null;
};

/**
 * Whether an error of the chain has this name.
 *
 * @example
 * if (hasCauseWithName(err, 'TimeoutError')) retry();
 */
export const hasCauseWithName = (err: Error, name: string): boolean => findCauseByName(err, name) !== null;

/**
 * `null` for no errors, the error itself for one, and a MultiError for more.
 *
 * @example
 * callback(errorFromList(errors));
 */
export const errorFromList = <T extends Error>(errors: readonly T[]): T | types.MultiErrorInstance | null => {
  const list: unknown = errors;
  assert(Array.isArray(list) && list.every(isObject), 'errors ([object]) is required');
  assert(list.every(isError), 'The expression evaluated to a falsy value:\n\n  mod_assertplus.ok(mod_isError(e))\n');
  if (errors.length < 2) return errors[0] ?? null;
  const error = MultiError(errors) as types.MultiErrorInstance;
  startStackAt(error, errorFromList);
  fixBunStackHeader(error);
  return error;
};

/**
 * Calls `func` with each error of a MultiError, or once with any other error.
 *
 * @example
 * errorForEach(err, (one) => console.error(one.message));
 */
export const errorForEach = (err: Error, func: (err: Error) => void): void => {
  assertError(err);
  assert(isFunction(func), 'func (func) is required');
  // Both our MultiError and verror's have this method. Any other group counts as one error, as it does in verror.
  const members = hasMethod(err, 'errors') ? readMembers(err) : undefined;
  for (const one of members ?? [err]) func(one);
};
