// Copies any value as JSON data, within the limits of a job. Recursion is safe here, since nesting is limited.
import type { Holder } from '../secrets/fields.js';
import { isListedKey, REDACTED } from '../secrets/keys.js';
import { isOutputKey } from '../shapes/body.js';
import { describe } from '../shapes/describe.js';
import { formOf, jsonOf } from '../shapes/forms.js';
import { put } from '../values/define.js';
import { countOf, marker } from '../values/marker.js';
import { type Bag, isArray, isObject, isString, keysOf, lengthOf, read } from '../values/read.js';
import { isFull, type Job, payForListing } from './job.js';
import { copyEnd, copyName, copyText } from './text.js';

export const CIRCULAR = '[Circular]';

/** What any value costs beside its text: about its punctuation and a number. */
const VALUE_COST = 16;

/** `depth` is the number of objects around `value`, inside the field that holds it. `key` is what it stands under. */
export const copy = (job: Job, value: unknown, depth: number, key = ''): unknown => {
  job.budget.spend(VALUE_COST);
  if (isString(value)) return isOutputKey(key) ? copyEnd(job, value) : copyText(job, value);
  if (!isObject(value)) return copyPrimitive(job, value);
  if (job.path.includes(value)) return copyText(job, CIRCULAR);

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
  return typeof value === 'boolean' || Number.isFinite(value) ? value : copyText(job, describe(value));
};

/** Copies what `formOf` or `jsonOf` gave. */
export const copyForm = (job: Job, form: unknown, depth: number, key = ''): unknown => {
  if (!isObject(form)) return copy(job, form, depth);
  const keys = isArray(form) ? undefined : keysOf(form);
  const size = keys ? keys.length : lengthOf(form);
  payForListing(job, size);
  const isTooDeep = depth >= job.limits.maxDepth || isFull(job);
  if (size && isTooDeep) return marker(size, keys ? 'keys' : 'items');
  if (keys) {
    const holder = { get: (one: string) => read(form, one), key, parent: job.path[job.path.length - 2] };
    return copyFields(job, keys, holder, {}, depth + 1);
  }
  return copyItems(job, form, (item, index) => {
    const isSecret = job.masker.hidesItem(form, index, key);
    return copy(job, isSecret ? REDACTED : item, depth + 1, key);
  });
};

export const copyItems = (job: Job, list: unknown, copyItem: (item: unknown, index: number) => unknown): unknown[] => {
  const length = lengthOf(list);
  const items = [];
  while (items.length < length && hasRoom(job, items.length))
    items.push(copyItem(read(list, items.length), items.length));
  if (items.length < length) items.push(markerFor(length - items.length, read(list, length - 1), 'items'));
  return items;
};

export const copyFields = (job: Job, all: string[], holder: Holder, target: Bag, depth: number): Bag => {
  const keys = job.omitted.length ? all.filter((key) => !isListedKey(key, job.omitted)) : all;
  for (const [index, key] of keys.entries()) {
    // An error's `code` comes first, and is worth keeping under any limit.
    const isCode = key === 'code' && index === 0;
    if (!isCode && !hasRoom(job, index)) {
      target['...'] = markerFor(keys.length - index, holder.get('...'), 'keys');
      break;
    }
    const value = holder.get(key);
    if (value === undefined) continue;
    const isSecret = job.masker.hidesField(key, value, holder);
    put(target, copyName(job, key), copy(job, isSecret ? REDACTED : value, depth, key));
  }
  return target;
};

const hasRoom = (job: Job, count: number): boolean => count < job.limits.maxItems && !isFull(job);

/** The last of the things that are cut may be the marker of an earlier cut, and then its count is added. */
const markerFor = (count: number, last: unknown, things: string): string => marker(count - 1 + countOf(last), things);
