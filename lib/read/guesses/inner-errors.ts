// Inner errors: an error that has no cause may hold the real one under another key, such as `originalError`.
import type { Budget } from '../../values/budget.js';
import {
  firstItems,
  isArray,
  isObject,
  listOwnKeys,
  read,
  readOwn,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import { hasMessage, isError, isErrorInField, isErrorLike } from '../is-error.js';
import { isEvent } from './live-objects.js';

/** How far one object or array is searched. No walk could visit more. */
export const MAX_SEARCHED = 100_000;

export interface Inner {
  readonly value: unknown;
  /** The field that it was found in. A declared member has none. */
  readonly foundUnder?: string | undefined;
  /** Its key in an object of errors, such as the name of a form's field. */
  readonly key?: string;
}

/** The field that stored data has for `abortReasonOf`. */
export const ABORT_REASON = 'abortReason';

/** The inner errors of `holder`. One may stand under two keys. The search runs no getter of a field. */
export const findInnerErrors = (holder: UnknownObject, budget: Budget): Inner[] => {
  if (isArray(holder)) {
    const items = itemsOf(holder, budget);
    return items.some(isErrorLike) ? items.map((value) => ({ value })) : [];
  }
  const found = [];
  for (const key of searchedKeysOf(holder, budget)) for (const one of errorsUnder(holder, key, budget)) found.push(one);
  const [reply, reason] = [findReplyError(holder), findAbortReason(holder)];
  if (reply && !found.some(({ value }) => value === reply)) found.push({ value: reply, foundUnder: 'error' });
  if (reason) found.push({ value: reason, foundUnder: ABORT_REASON });
  return found.filter(({ value }) => value !== holder);
};

/** The errors in one own field: itself, its items, the error of an event, or its values if its key says "errors". */
export const errorsUnder = (holder: UnknownObject, foundUnder: string, budget: Budget): Inner[] => {
  const field = readOwn(holder, foundUnder);
  if (!isObject(field)) return [];
  if (isErrorInField(field)) return [{ value: field, foundUnder }];
  return placesIn(field, foundUnder, budget).filter(({ value }) => isErrorInField(value));
};

const placesIn = (field: UnknownObject, foundUnder: string, budget: Budget): Inner[] => {
  // An array under `errors` holds members.
  if (isArray(field))
    return foundUnder === 'errors' ? [] : itemsOf(field, budget).map((value) => ({ value, foundUnder }));
  if (/errors$/i.test(foundUnder))
    return searchedKeysOf(field, budget).map((key) => ({ value: readOwn(field, key), foundUnder, key }));
  return isEvent(field) || readOwn(field, 'type') === 'error' ? [{ value: read(field, 'error'), foundUnder }] : [];
};

/** The `error` of an event, or of a reply such as `{ error: { message } }` that has no message itself. */
export const findReplyError = (value: UnknownObject): UnknownObject | undefined => {
  if (isError(value)) return undefined;
  const reply = isEvent(value) ? read(value, 'error') : !readText(value, 'message') && readOwn(value, 'error');
  return hasMessage(reply) ? (reply as UnknownObject) : undefined;
};

/** Some clients say only that they were cancelled, and leave the reason on the signal in the request's settings. */
export const findAbortReason = (error: UnknownObject): unknown => {
  if (!/abort|cancel/i.test(readText(error, 'name'))) return undefined;
  const reasonIn = (key: string): unknown => read(read(readOwn(error, key), 'signal'), 'reason');
  return ['config', 'options', 'request'].map(reasonIn).find(isError);
};

const searchedKeysOf = (holder: unknown, budget: Budget): string[] => {
  const keys = listOwnKeys(holder);
  budget.spend(keys.length);
  return keys.slice(0, MAX_SEARCHED);
};

const itemsOf = (list: unknown, budget: Budget): unknown[] => {
  const items = firstItems(list, budget.isSpent() ? 0 : MAX_SEARCHED);
  budget.spend(items.length);
  return items;
};
