// Inner errors: an error that has no cause may hold the real one under another key, such as `originalError`.
import type { Budget } from '../values/budget.js';
import { isError } from '../values/is-error.js';
import { type Bag, isArray, isObject, isString, lengthOf, ownKeysOf, ownValue, read } from '../values/read.js';
import { isSameError } from './alike.js';
import { replyOf } from './describe.js';

/** How far one object or array is searched. No walk could visit more. */
export const MAX_SEARCHED = 100_000;

export interface Inner {
  readonly value: unknown;
  /** Its key in an object of errors, such as the name of a form's field. */
  readonly key?: string;
}

/** The distinct inner errors of `holder`, without itself and its `members`. The search runs no getter. */
export const innerErrorsOf = (holder: Bag, members: readonly Inner[], budget: Budget): Inner[] => {
  const reply = replyOf(holder);
  const lists = isArray(holder)
    ? [errorsAmong(holder, budget)]
    : searchedKeysOf(holder, budget).map((key) => errorsUnder(holder, key, budget));
  if (reply) lists.push([{ value: reply }]);
  return lists.some((list) => list.length) ? withoutRepeats(holder, members, lists) : [];
};

/** The errors that one own property holds: itself, the items of an array, or the values of an object under `errors`. */
export const errorsUnder = (holder: Bag, key: string, budget: Budget): Inner[] => {
  const value = ownValue(holder, key);
  if (!isObject(value)) return [];
  if (isHeldError(value)) return [{ value }];
  if (key !== 'errors') return errorsAmong(value, budget);
  // An array under `errors` holds members.
  const names = isArray(value) ? [] : searchedKeysOf(value, budget);
  return names.map((name) => ({ key: name, value: ownValue(value, name) })).filter((one) => isHeldError(one.value));
};

/** An error, or one that went through JSON. Any field may have a name and a message, so those are not enough. */
export const isHeldError = (value: unknown): boolean => {
  if (!isObject(value)) return false;
  if (isError(value)) return true;
  const name = ownValue(value, 'name');
  if (!isString(name) || !isString(ownValue(value, 'message'))) return false;
  return /error|exception/i.test(name) || isString(ownValue(value, 'stack'));
};

const searchedKeysOf = (holder: unknown, budget: Budget): string[] => {
  const keys = ownKeysOf(holder);
  budget.spend(keys.length);
  return keys.slice(0, MAX_SEARCHED);
};

const errorsAmong = (list: unknown, budget: Budget): Inner[] => {
  const errors = [];
  const length = budget.isSpent() ? 0 : Math.min(lengthOf(list), MAX_SEARCHED);
  budget.spend(length);
  for (let index = 0; index < length; index++) {
    const value = read(list, index);
    if (isHeldError(value)) errors.push({ value });
  }
  return errors;
};

/** After JSON, an error that stood under two keys is two equal copies. Equal items of one list are distinct errors. */
const withoutRepeats = (holder: Bag, members: readonly Inner[], lists: Inner[][]): Inner[] => {
  const met = new Set([holder, ...members.map(({ value }) => value)]);
  const byMessage = new Map(members.map(({ value }) => [read(value, 'message'), value]));
  return lists.flatMap((list) => {
    const fresh = list.filter(({ value }) => {
      const isRepeat = met.has(value) || isSameError(value, byMessage.get(read(value, 'message')));
      met.add(value);
      return !isRepeat;
    });
    for (const { value } of fresh) byMessage.set(read(value, 'message'), value);
    return fresh;
  });
};
