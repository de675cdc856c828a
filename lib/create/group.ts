import { ErrorWithCause } from '../error-with-cause.js';
import { attachCause, readCause } from '../read/links.js';
import { toError } from '../to-error.js';
import { startStackAt } from '../values/capture.js';
import { argumentMessage, check, checkType } from '../values/check.js';
import { define } from '../values/define.js';
import { getAggregateError } from '../values/globals.js';
import { attempt, isObject, read } from '../values/read.js';

/** An AggregateError, or a look-alike where the engine has none. */
const createAggregateError = (errors: unknown[], message?: string): Error => {
  const AggregateError = getAggregateError();
  if (AggregateError) return new AggregateError(errors, message);
  const group = new Error(message);
  define(group, 'name', 'AggregateError');
  define(group, 'errors', errors);
  return group;
};

const wrapOne = (value: unknown, message: string | undefined): Error =>
  message ? new ErrorWithCause(message, { cause: toError(value) }) : toError(value);

/**
 * Combines a list of failures: `undefined` for none, the error itself for one (wrapped, if there is a `message`), and
 * an AggregateError for more.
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
  const error = list.length > 1 ? createAggregateError(list, message) : wrapOne(list[0], message);
  if (error !== list[0]) startStackAt(error, errorFromList);
  return error;
}

/**
 * Sets the cause of an existing error, and returns the error. If it already has a different cause, the cause becomes an
 * AggregateError of the new one and the old one.
 *
 * @throws a TypeError that holds both errors, if `error` is frozen or is not an object.
 * @example
 * throw setCause(err, err.originalError);
 */
export const setCause = <T extends object>(error: T, cause: unknown): T => {
  if (cause === error) return error;
  const old = readCause(error);
  const addsNothing = cause == null || cause === old;
  if (old != null && addsNothing) return error;

  const causes = old == null ? cause : createAggregateError([cause, old]);
  if (attempt(() => attachCause(error, causes))) return error;

  const failure = new TypeError(argumentMessage('error', 'an object that is not frozen', error));
  attachCause(failure, createAggregateError([error, cause]));
  throw failure;
};
