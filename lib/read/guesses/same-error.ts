// Whether two values are one error. JSON loses identity, so two that are equal in all that they hold count as one.
import type { Budget } from '../../values/budget.js';
import { isArray, isObject, isPlainObject, isString, listOwnKeys, read } from '../../values/read.js';
import { isError } from '../is-error.js';

const MAX_COMPARED = 1000;

export const isSameError = (one: unknown, other: unknown, budget: Budget): boolean => {
  if (one === other) return true;
  const message = read(one, 'message');
  if (!isString(message) || message !== read(other, 'message')) return false;

  const pairs = [[one, other]];
  for (const [left, right] of pairs) {
    if (Object.is(left, right)) continue;
    if (!isComparable(left) || !isComparable(right) || budget.isSpent()) return false;
    const keys = [...listOwnKeys(left), ...listOwnKeys(right), 'name', 'message', 'stack'];
    budget.spend(keys.length);
    if (pairs.length + keys.length > MAX_COMPARED) return false;
    for (const key of new Set(keys)) pairs.push([read(left, key), read(right, key)]);
  }
  return true;
};

/** Any other object, such as a date, may hold more than its keys show. */
const isComparable = (value: unknown): boolean =>
  isObject(value) && (isPlainObject(value) || isArray(value) || isError(value));

/** A set that also has the copies of its errors. To stay linear, it compares with the last one of each message only. */
export interface ErrorSet {
  add(value: unknown): void;
  has(value: unknown): boolean;
}

export const createErrorSet = (budget: Budget): ErrorSet => {
  const values = new Set();
  const byMessage = new Map();
  return {
    add(value) {
      values.add(value);
      byMessage.set(read(value, 'message'), value);
    },
    has: (value) => values.has(value) || isSameError(value, byMessage.get(read(value, 'message')), budget),
  };
};
