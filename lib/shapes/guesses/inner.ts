// Inner errors: an error that has no cause may hold the real one under another key, such as `originalError`.
import type { Budget } from '../../values/budget.js';
import { hasMessage, isError, isErrorLike, isHeldError } from '../../values/is-error.js';
import { type Bag, firstItemsOf, isArray, isObject, ownKeysOf, ownValue, read, readText } from '../../values/read.js';
import { isEvent } from './live.js';

/** How far one object or array is searched. No walk could visit more. */
export const MAX_SEARCHED = 100_000;

export interface Inner {
  readonly value: unknown;
  /** The field that it was found in. A declared member has none. */
  readonly under?: string | undefined;
  /** Its key in an object of errors, such as the name of a form's field. */
  readonly key?: string;
}

/** The field that stored data has for `abortReasonOf`. */
export const ABORT_REASON = 'abortReason';

/** The inner errors of `holder`. One may stand under two keys. The search runs no getter of a field. */
export const innerErrorsOf = (holder: Bag, budget: Budget): Inner[] => {
  if (isArray(holder)) {
    const items = itemsOf(holder, budget);
    return items.some(isErrorLike) ? items.map((value) => ({ value })) : [];
  }
  const found = [];
  for (const key of searchedKeysOf(holder, budget)) for (const one of errorsUnder(holder, key, budget)) found.push(one);
  const [reply, reason] = [replyOf(holder), abortReasonOf(holder)];
  if (reply && !found.some(({ value }) => value === reply)) found.push({ value: reply, under: 'error' });
  if (reason) found.push({ value: reason, under: ABORT_REASON });
  return found.filter(({ value }) => value !== holder);
};

/** The errors in one own field: itself, its items, the error of an event, or its values if its key says "errors". */
export const errorsUnder = (holder: Bag, under: string, budget: Budget): Inner[] => {
  const field = ownValue(holder, under);
  if (!isObject(field)) return [];
  if (isHeldError(field)) return [{ value: field, under }];
  return placesIn(field, under, budget).filter(({ value }) => isHeldError(value));
};

const placesIn = (field: Bag, under: string, budget: Budget): Inner[] => {
  // An array under `errors` holds members.
  if (isArray(field)) return under === 'errors' ? [] : itemsOf(field, budget).map((value) => ({ value, under }));
  if (/errors$/i.test(under))
    return searchedKeysOf(field, budget).map((key) => ({ value: ownValue(field, key), under, key }));
  return isEvent(field) || ownValue(field, 'type') === 'error' ? [{ value: read(field, 'error'), under }] : [];
};

/** The `error` of an event, or of a reply such as `{ error: { message } }` that has no message itself. */
export const replyOf = (value: Bag): Bag | undefined => {
  if (isError(value)) return undefined;
  const reply = isEvent(value) ? read(value, 'error') : !readText(value, 'message') && ownValue(value, 'error');
  return hasMessage(reply) ? (reply as Bag) : undefined;
};

/** Some clients say only that they were cancelled, and leave the reason on the signal in the request's settings. */
export const abortReasonOf = (error: Bag): unknown => {
  if (!/abort|cancel/i.test(readText(error, 'name'))) return undefined;
  const reasonIn = (key: string): unknown => read(read(ownValue(error, key), 'signal'), 'reason');
  return ['config', 'options', 'request'].map(reasonIn).find(isError);
};

const searchedKeysOf = (holder: unknown, budget: Budget): string[] => {
  const keys = ownKeysOf(holder);
  budget.spend(keys.length);
  return keys.slice(0, MAX_SEARCHED);
};

const itemsOf = (list: unknown, budget: Budget): unknown[] => {
  const items = firstItemsOf(list, budget.isSpent() ? 0 : MAX_SEARCHED);
  budget.spend(items.length);
  return items;
};
