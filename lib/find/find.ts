import type { ErrorLike } from '../read/is-error.js';
import { readCause, readMembers } from '../read/links.js';
import { readName } from '../read/name.js';
import { findInTree } from '../read/walk.js';
import { checkType } from '../values/check.js';
import { isInstance, isObject, read } from '../values/read.js';

const NEAR_LINKS = 8;

/**
 * The first value of the tree that passes, `err` included. The predicate also sees causes that are no errors.
 *
 * Like every finder it searches a group's members and inner errors too, so a match means that some failure matched, not all.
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
 * The first instance of a class in the tree, `err` included. The class may be abstract, and need not be an error.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
export const findCauseByReference = <T>(err: unknown, reference: abstract new (...args: never) => T): T | undefined => {
  // Most matches are a few causes down. Looking there first spares the walk's bookkeeping, which is most of its time.
  let value = err;
  for (let links = 0; links < NEAR_LINKS && isObject(value); links++) {
    if (isInstance(value, reference)) return value;
    if (readMembers(value)) break;
    value = readCause(value);
  }
  return findInTree(err, (one) => isInstance(one, reference)) as T | undefined;
};

/**
 * The first object of the tree with this `name`, or of a class of that name that sets none. Plain objects count, so it works after JSON.
 *
 * @example
 * if (findCauseByName(err, 'AbortError')) return;
 */
export const findCauseByName = (err: unknown, name: string): ErrorLike | undefined => {
  checkType('name', name, 'string');
  return findObject(err, (value) => read(value, 'name') === name || readName(value) === name);
};

/**
 * The first object of the tree with this `code`, or with one of these. Plain objects count, so it works after JSON.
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
