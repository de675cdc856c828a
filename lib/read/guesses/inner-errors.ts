// Inner errors: an error that has no cause may hold the real one under another key, such as `originalError`.
import type { Budget } from '../../values/budget.js';
import { countOmittedItems } from '../../values/marker.js';
import {
  attempt,
  firstItems,
  isArray,
  isCollection,
  isObject,
  isPlainObject,
  listKeys,
  listOwnKeys,
  read,
  readOwn,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import { hasMessage, isError, isErrorInField, isErrorLike } from '../is-error.js';
import { readMembers } from '../links.js';
import { callToJSON } from '../to-json.js';
import { isEvent, isFailureType, readEventError } from './events.js';

/** The most keys or items that are searched of one object. No walk could visit more. */
export const MAX_SEARCHED = 100_000;

export interface InnerError {
  readonly value: unknown;
  /** The field that it was found in. A declared member has none. */
  readonly foundUnder?: string | undefined;
  /** Its key in an object or a Map of errors, such as the name of a form's field. */
  readonly key?: string;
}

/** The field in which serialized data keeps the result of `findAbortReason`. */
export const ABORT_REASON = 'abortReason';

/** The inner errors of `holder`, possibly with duplicates. The search runs no getter of a field. */
export const findInnerErrors = (holder: UnknownObject, budget: Budget): InnerError[] => {
  if (isList(holder)) {
    const items = listItems(holder, budget);
    return items.some(isErrorLike) ? items.map((value) => ({ value })) : [];
  }
  const found = searchFields(holder, budget);
  const reply = findReplyError(holder);
  const reason = findAbortReason(holder);
  if (reply && !found.some(({ value }) => value === reply)) found.push({ value: reply, foundUnder: 'error' });
  if (reason) found.push({ value: reason, foundUnder: ABORT_REASON });
  const others = found.filter(({ value }) => value !== holder);
  if (others.length) return others;
  return isPlainContainer(holder) ? searchNestedData(holder, budget) : searchToJSON(holder, budget);
};

const searchFields = (holder: UnknownObject, budget: Budget): InnerError[] => {
  const found = [];
  for (const [key, field] of listEntries(holder, budget))
    for (const inner of findErrorsInField(key, field, budget)) found.push(inner);
  return found;
};

/** Whether a value is plain data that only holds other objects. Nullish fields and private ones such as `_tag` do not count. */
export const isPlainContainer = (value: UnknownObject): boolean =>
  isPlainObject(value) && listKeys(value).every((key) => key.startsWith('_') || isObject(readOwn(value, key) ?? {}));

const MAX_NESTED_OBJECTS = 20;

/** A container may hold its errors several levels deep: `{ left: { error }, right: { error } }`. */
const searchNestedData = (holder: UnknownObject, budget: Budget): InnerError[] => {
  const found = [];
  // Each object, with the field of `holder` that leads to it. This loop also visits those that are added while it runs.
  const objects = new Map([[holder, '']]);
  for (const [object, outerKey] of objects) {
    for (const [key, value] of listEntries(object, budget)) {
      const foundUnder = outerKey || key;
      if (isErrorInField(value)) found.push({ value, foundUnder });
      else if (isPlainObject(value) && objects.size < MAX_NESTED_OBJECTS)
        objects.set(value as UnknownObject, foundUnder);
    }
  }
  return found;
};

/** A `toJSON` may call `messageWithCauses(this)`, which must not call it again. */
let isInsideToJSON = false;

/** An error may keep its cause in private state, which only its `toJSON` reveals. */
const searchToJSON = (holder: UnknownObject, budget: Budget): InnerError[] => {
  if (isInsideToJSON) return [];
  isInsideToJSON = true;
  const json = callToJSON(holder);
  isInsideToJSON = false;
  if (json === holder || !isObject(json)) return [];

  const cause = read(json, 'cause');
  if (cause != null) return [{ value: cause }];
  if (readMembers(holder)) return [];
  const members = listItems(readMembers(json) ?? [], budget).map((value) => ({ value }));
  return [...members, ...searchFields(json, budget)];
};

/** The errors in one field: its value, its items, the error of an event, or its entries if the key ends in "errors". */
export const findErrorsInField = (foundUnder: string, field: unknown, budget: Budget): InnerError[] => {
  if (!isObject(field)) return [];
  if (isErrorInField(field)) return [{ value: field, foundUnder }];
  const candidates = listCandidates(foundUnder, field, budget);
  const errors = candidates.filter(({ value }) => isErrorInField(value));
  // A serialized list may end in a marker, which then counts the errors that were left out.
  return errors.length && countOmittedItems(field) ? errors.concat(candidates.slice(-1)) : errors;
};

const listCandidates = (foundUnder: string, field: UnknownObject, budget: Budget): InnerError[] => {
  // A list under `errors` holds declared members.
  if (isList(field))
    return foundUnder === 'errors' ? [] : listItems(field, budget).map((value) => ({ value, foundUnder }));
  if (/errors$/i.test(foundUnder))
    return listEntries(field, budget).map(([key, value]) => ({ value, foundUnder, key }));
  if (isEvent(field)) return [{ value: readEventError(field), foundUnder }];
  return isFailureType(readOwn(field, 'type')) ? [{ value: read(field, 'error'), foundUnder }] : [];
};

/** The `error` of an event, or of a reply such as `{ error: { message } }` that has no message itself. */
export const findReplyError = (value: UnknownObject): UnknownObject | undefined => {
  if (isError(value)) return undefined;
  const reply = isEvent(value) ? readEventError(value) : !readText(value, 'message') && readOwn(value, 'error');
  return hasMessage(reply) ? (reply as UnknownObject) : undefined;
};

/** Some clients say only that they were cancelled, and leave the reason on the signal in the request's options. */
export const findAbortReason = (error: UnknownObject): unknown => {
  if (!/abort|cancel/i.test(readText(error, 'name'))) return undefined;
  const readReason = (key: string): unknown => read(read(readOwn(error, key), 'signal'), 'reason');
  return ['config', 'options', 'request'].map(readReason).find(isError);
};

const isList = (value: unknown): boolean => isArray(value) || isCollection(value, 'Set');

const listSearchedKeys = (holder: unknown, budget: Budget): string[] => {
  const keys = listOwnKeys(holder);
  budget.spend(keys.length);
  return keys.slice(0, MAX_SEARCHED);
};

/** The items of an array, a Set or a Map. */
const listItems = (list: unknown, budget: Budget): unknown[] => {
  if (budget.isSpent()) return [];
  const items = firstItems(isArray(list) ? list : attempt(() => [...(list as Iterable<unknown>)]), MAX_SEARCHED);
  budget.spend(items.length);
  return items;
};

const listEntries = (holder: UnknownObject, budget: Budget): [string, unknown][] =>
  isCollection(holder, 'Map')
    ? listItems(holder, budget).map((entry) => [attempt(() => String(read(entry, 0))) ?? '', read(entry, 1)])
    : listSearchedKeys(holder, budget).map((key) => [key, readOwn(holder, key)]);
