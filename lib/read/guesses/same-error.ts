// Whether two values are the same error. Serializing loses identity, so two errors that are deeply equal count as one.
import type { Budget } from '../../values/budget.js';
import { isArray, isObject, isPlainObject, isString, listKeys, listOwnKeys, read, readOwn } from '../../values/read.js';
import { isError } from '../is-error.js';

const MAX_COMPARED_PAIRS = 1000;

export const isSameError = (one: unknown, other: unknown, budget: Budget): boolean => {
  if (one === other) return true;
  const message = read(one, 'message');
  return isString(message) && message === read(other, 'message') && isDeepEqual(one, other, budget);
};

/** Values that are too large to compare count as different. */
const isDeepEqual = (one: unknown, other: unknown, budget: Budget): boolean => {
  const pairs = [[one, other]];
  for (const [left, right] of pairs) {
    if (Object.is(left, right)) continue;
    if (!isComparable(left) || !isComparable(right) || budget.isSpent()) return false;
    const keys = [...listOwnKeys(left), ...listOwnKeys(right), 'name', 'message', 'stack'];
    budget.spend(keys.length);
    if (pairs.length + keys.length > MAX_COMPARED_PAIRS) return false;
    for (const key of new Set(keys)) pairs.push([read(left, key), read(right, key)]);
  }
  return true;
};

/** Any other object, such as a date, may hold more than its keys show. */
const isComparable = (value: unknown): boolean =>
  isObject(value) && (isPlainObject(value) || isArray(value) || isError(value));

/** A set that also contains the copies of its values. To stay linear, it compares with one value for each text. */
export interface ErrorSet {
  add(value: unknown): void;
  has(value: unknown): boolean;
}

export const createErrorSet = (budget: Budget): ErrorSet => {
  const values = new Set();
  const byText = new Map();
  return {
    add(value) {
      values.add(value);
      byText.set(readMainText(value), value);
    },
    has(value) {
      if (values.has(value)) return true;
      const similar: unknown = values.size ? byText.get(readMainText(value)) : undefined;
      return similar !== undefined && isDeepEqual(value, similar, budget);
    },
  };
};

/** The message, or else the first string field. */
const readMainText = (value: unknown): unknown =>
  read(value, 'message') ??
  (isPlainObject(value) ? listKeys(value) : []).map((key) => readOwn(value, key)).find(isString);
