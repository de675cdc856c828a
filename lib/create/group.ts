import { causeOf, link } from '../chain/links.js';
import { ErrorWithCause } from '../error-with-cause.js';
import { toError } from '../serialize/to-error.js';
import { startStackAt } from '../values/capture.js';
import { define } from '../values/define.js';
import { getAggregateError } from '../values/globals.js';
import { check, checkType, misuse } from '../values/misuse.js';
import { attempt, type Bag, isObject, read } from '../values/read.js';

/** An AggregateError, or a look-alike where the engine has none. */
const groupOf = (errors: unknown[], message?: string): Error => {
  const AggregateError = getAggregateError();
  if (AggregateError) return new AggregateError(errors, message);
  const group = new Error(message);
  define(group, 'name', 'AggregateError');
  define(group, 'errors', errors);
  return group;
};

/**
 * One error for a list of failures: `undefined` for none, the error itself for one (wrapped, if there is a `message`),
 * and an AggregateError for more.
 *
 * @example
 * const error = errorFromList(failures, 'some uploads failed');
 * if (error) throw error;
 */
export function errorFromList(errors: readonly [unknown, ...unknown[]], message?: string): Error;
export function errorFromList(errors: Iterable<unknown>, message?: string): Error | undefined;
export function errorFromList(errors: Iterable<unknown>, message?: string): Error | undefined {
  check(isObject(errors) && read(errors, Symbol.iterator), 'errors', 'an array or another iterable', errors);
  checkType('message', message, 'string', 'undefined');
  const list = [...errors];
  if (!list.length) return undefined;
  const error =
    list.length > 1
      ? groupOf(list, message)
      : message
        ? new ErrorWithCause(message, { cause: toError(list[0]) })
        : toError(list[0]);
  if (error !== list[0]) startStackAt(error, errorFromList);
  return error;
}

/**
 * Gives an existing error a cause, and returns it. If it has another cause already, its cause becomes a group of the
 * new one and the old.
 *
 * @throws a TypeError that holds both errors, if `error` is frozen or no object.
 * @example
 * throw setCause(err, err.originalError);
 */
export const setCause = <T extends object>(error: T, cause: unknown): T => {
  const old = causeOf(error as Bag);
  if (cause === error || (old != null && (cause == null || cause === old))) return error;
  if (attempt(() => link(error, old == null ? cause : groupOf([cause, old])))) return error;

  const failure = new TypeError(misuse('error', 'an object that is not frozen', error));
  link(failure, groupOf([error, cause]));
  throw failure;
};
