import type { ErrorLike } from '../read/is-error.js';
import { readCause, readMembers } from '../read/links.js';
import { readName } from '../read/name.js';
import { findInTree } from '../read/walk.js';
import { checkType } from '../values/check.js';
import { isInstance, isObject, read } from '../values/read.js';

const FAST_PATH_LINKS = 8;

/**
 * The first value among `err` and its causes that passes `predicate`, which also sees causes that are not errors.
 *
 * All `findCause…` functions also search the members of an AggregateError, and errors in fields such as
 * `originalError`. So a match means that at least one failure matched.
 *
 * @example
 * findCause(err, (value) => typeof value === 'string'); // 'disk full'
 */
export function findCause<T>(err: unknown, predicate: (value: unknown) => value is T): T | undefined;
export function findCause(err: unknown, predicate: (value: unknown) => unknown): unknown;
export function findCause(err: unknown, predicate: (value: unknown) => unknown): unknown {
  checkType('predicate', predicate, 'function');
  return findInTree(err, predicate);
}

/**
 * The first instance of a class among `err` and its causes. The class may be abstract, and need not be an error.
 * It also searches the members of an AggregateError, and errors in fields such as `originalError`.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
export const findCauseByReference = <T>(err: unknown, reference: abstract new (...args: never) => T): T | undefined => {
  // Most matches are a few causes down. Checking those first avoids the walk's bookkeeping, which takes most of the time.
  let value = err;
  for (let links = 0; links < FAST_PATH_LINKS && isObject(value); links++) {
    if (isInstance(value, reference)) return value;
    if (readMembers(value)) break;
    value = readCause(value);
  }
  return findInTree(err, (one) => isInstance(one, reference)) as T | undefined;
};

/**
 * The first error among `err` and its causes with this `name`, or this class name if the class sets no `name`. It also
 * works on the output of `serializeError`.
 *
 * @example
 * if (findCauseByName(err, 'AbortError')) return;
 */
export const findCauseByName = (err: unknown, name: string): ErrorLike | undefined => {
  checkType('name', name, 'string');
  return findObject(err, (value) => read(value, 'name') === name || readName(value) === name);
};

/**
 * The first error among `err` and its causes with this `code`, or one of these. It also works on the output of
 * `serializeError`.
 *
 * @example
 * if (findCauseByCode(err, ['ECONNRESET', 'ETIMEDOUT'])) retry();
 */
export const findCauseByCode = (
  err: unknown,
  code: string | number | readonly (string | number)[],
): ErrorLike | undefined => {
  const codes: unknown[] = [code].flat();
  for (const one of codes) checkType('code', one, 'string', 'number');
  return findObject(err, (value) => codes.includes(read(value, 'code')));
};

const findObject = (err: unknown, passes: (value: object) => boolean): ErrorLike | undefined =>
  findInTree(err, (value) => isObject(value) && passes(value)) as ErrorLike | undefined;
