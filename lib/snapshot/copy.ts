// Copies any value as JSON data, within the limits of a job. Recursion is safe here, since nesting is limited.
import { describe } from '../read/describe.js';
import { formOf, jsonOf } from '../read/substitutes.js';
import type { Holder } from '../secrets/fields.js';
import { isListedKey, REDACTED } from '../secrets/keys.js';
import { setOwn } from '../values/define.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import { arrayLength, isArray, isObject, isString, listKeys, read, type UnknownObject } from '../values/read.js';
import { isFull, type Job, pay, payForListing } from './job.js';
import { copyFieldText, copyName } from './text.js';

export const CIRCULAR = '[Circular]';

/** What any value costs beside its text: about its punctuation and a number. */
const VALUE_COST = 16;

/**
 * `depth` is the number of objects around `value`, inside the field that holds it. `key` is what it stands under.
 * A repeat gives `undefined`, and so does an object that holds nothing else.
 */
export const copy = (job: Job, value: unknown, depth: number, key = ''): unknown => {
  if (job.isRepeat?.(value)) return undefined;
  pay(job, VALUE_COST);
  if (isString(value)) return copyFieldText(job, value, key);
  if (!isObject(value)) return copyPrimitive(job, value);
  if (job.path.includes(value)) return copyFieldText(job, CIRCULAR, '');

  const error = job.copyError(job, value, depth);
  if (error) return error;
  job.path.push(value);
  const data = copyForm(job, formOf(value) ?? jsonOf(value), depth, key);
  job.path.pop();
  return data;
};

const copyPrimitive = (job: Job, value: unknown): unknown => {
  if (value == null) return null;
  // JSON has no -0.
  if (value === 0) return 0;
  if (typeof value === 'boolean') return value;
  return Number.isFinite(value) && !job.masker.isKnown(value as number)
    ? value
    : copyFieldText(job, describe(value), '');
};

/** Copies what `formOf` or `jsonOf` gave. */
export const copyForm = (job: Job, form: unknown, depth: number, key = ''): unknown => {
  if (!isObject(form)) return copy(job, form, depth);
  const keys = isArray(form) ? undefined : listKeys(form);
  const size = keys ? keys.length : arrayLength(form);
  if (keys) payForListing(job, size);
  if (size && (depth >= job.limits.maxDepth || isFull(job))) return paidMarker(job, size, keys ? 'keys' : 'items');

  const copyItem = (item: unknown, index: number): unknown =>
    copy(job, job.masker.hidesItem(form, index, key) ? REDACTED : item, depth + 1, key);
  const data = keys ? copyObject(job, form, keys, key, depth + 1) : copyItems(job, form, copyItem);
  return job.isRepeat && size && !listKeys(data).length ? undefined : data;
};

export const copyItems = (job: Job, list: unknown, copyItem: (item: unknown, index: number) => unknown): unknown[] => {
  const length = arrayLength(list);
  const items = [];
  let index = 0;
  for (; index < length && hasRoom(job, index); index++) {
    const item = copyItem(read(list, index), index);
    if (item !== undefined) items.push(item);
  }
  if (index < length) items.push(paidMarker(job, length - index, 'items', read(list, length - 1)));
  return items;
};

const copyObject = (job: Job, value: UnknownObject, keys: string[], under: string, depth: number): UnknownObject => {
  const holder = { value, key: under, parent: job.path[job.path.length - 2] };
  const data = {};
  const kept = keptKeys(job, keys);
  let index = 0;
  for (; index < kept.length && hasRoom(job, index); index++) {
    const key = kept[index] as string;
    putField(job, data, key, copyField(job, key, read(value, key), holder, depth));
  }
  if (index < kept.length) setOwn(data, '...', paidMarker(job, kept.length - index, 'keys', read(value, '...')));
  return data;
};

export const keptKeys = ({ omitted }: Job, keys: string[]): string[] =>
  omitted.length ? keys.filter((key) => !isListedKey(key, omitted)) : keys;

export const copyField = (job: Job, key: string, value: unknown, holder: Holder, depth: number): unknown =>
  value === undefined ? value : copy(job, job.masker.hidesField(key, value, holder) ? REDACTED : value, depth, key);

export const putField = (job: Job, data: UnknownObject, key: string, value: unknown): void => {
  if (value !== undefined) setOwn(data, copyName(job, key), value);
};

export const hasRoom = (job: Job, count: number): boolean => count < job.limits.maxItems && !isFull(job);

/** The `last` of the things that are cut may be the marker of an earlier cut, and then its count is added. */
export const paidMarker = (job: Job, count: number, things: string, last?: unknown): string => {
  const text = omittedMarker(count - 1 + parseOmittedCount(last), things);
  // It costs no less than it will as a text, so that what fits once fits when it is serialized again.
  pay(job, 2 * VALUE_COST + text.length);
  return text;
};
