// Copies any value as JSON data, within the limits of a job. Recursion is safe here, since nesting is limited.
import { isListedKey, REDACTED } from '../secrets/keys.js';
import { mayHoldSecret } from '../secrets/text.js';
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

/** `depth` is the number of objects around `value`, inside the field that holds it. */
export const copy = (job: Job, value: unknown, depth: number): unknown => {
  job.budget.spend(VALUE_COST);
  if (!isObject(value)) return copyPrimitive(job, value);
  if (job.path.includes(value)) return copyText(job, CIRCULAR);

  const error = job.copyError(job, value, depth);
  if (error) return error;
  job.path.push(value);
  const data = copyForm(job, formOf(value) ?? jsonOf(value), depth);
  job.path.pop();
  return data;
};

const copyPrimitive = (job: Job, value: unknown): unknown => {
  if (isString(value)) return copyText(job, value);
  if (value == null) return null;
  // JSON has no -0.
  if (value === 0) return 0;
  return typeof value === 'boolean' || Number.isFinite(value) ? value : copyText(job, describe(value));
};

/** Copies what `formOf` or `jsonOf` gave. */
export const copyForm = (job: Job, form: unknown, depth: number): unknown => {
  if (!isObject(form)) return copy(job, form, depth);
  const keys = isArray(form) ? undefined : keysOf(form);
  const size = keys ? keys.length : lengthOf(form);
  payForListing(job, size);
  const isTooDeep = depth >= job.limits.maxDepth || isFull(job);
  if (size && isTooDeep) return marker(size, keys ? 'keys' : 'items');
  if (keys) return copyFields(job, keys, (key) => read(form, key), {}, depth + 1);
  return copyItems(job, form, (item) => copy(job, item, depth + 1));
};

export const copyItems = (job: Job, list: unknown, copyItem: (item: unknown) => unknown): unknown[] => {
  const length = lengthOf(list);
  const items = [];
  while (items.length < length && hasRoom(job, items.length)) items.push(copyItem(read(list, items.length)));
  if (items.length < length) items.push(markerFor(length - items.length, read(list, length - 1), 'items'));
  return items;
};

export const copyFields = (
  job: Job,
  all: string[],
  valueOf: (key: string) => unknown,
  target: Bag,
  depth: number,
): Bag => {
  const keys = job.omitted.length ? all.filter((key) => !isListedKey(key, job.omitted)) : all;
  for (const [index, key] of keys.entries()) {
    // An error's `code` comes first, and is worth keeping under any limit.
    const isCode = key === 'code' && index === 0;
    if (!isCode && !hasRoom(job, index)) {
      target['...'] = markerFor(keys.length - index, valueOf('...'), 'keys');
      break;
    }
    const value = valueOf(key);
    if (value === undefined) continue;
    const isSecret = job.isSecret && mayHoldSecret(key, job.isSecret) && job.isSecret(key);
    const shown = isSecret ? REDACTED : value;
    put(
      target,
      copyName(job, key),
      isString(shown) && isOutputKey(key) ? copyEnd(job, shown) : copy(job, shown, depth),
    );
  }
  return target;
};

const hasRoom = (job: Job, count: number): boolean => count < job.limits.maxItems && !isFull(job);

/** The last of the things that are cut may be the marker of an earlier cut, and then its count is added. */
const markerFor = (count: number, last: unknown, things: string): string => marker(count - 1 + countOf(last), things);
