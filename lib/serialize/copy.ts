// Copies any value as JSON data, within the limits of a job. Recursion is safe here, since nesting is limited.
import { put } from '../values/define.js';
import { describe } from '../values/describe.js';
import { attempt, type Bag, isArray, isFunction, isObject, isString, keysOf, read } from '../values/read.js';
import { mayHoldSecret, REDACTED } from '../values/secrets.js';
import { formOf } from './forms.js';
import { countOf, isFull, type Job, marker, payForListing } from './job.js';
import { copyText } from './text.js';

export const MAX_KEY_LENGTH = 200;

export const CIRCULAR = '[Circular]';

/** `depth` is the number of objects around `value`, inside the field that holds it. */
export const copy = (job: Job, value: unknown, depth: number): unknown => {
  job.budget -= 16;
  if (isString(value)) return copyText(job, value);
  // Adding 0 turns -0 into 0, as JSON does.
  if (Number.isFinite(value)) return (value as number) + 0;
  if (value == null) return null;
  if (!isObject(value)) return typeof value === 'boolean' ? value : copyText(job, describe(value));
  if (job.path.includes(value)) return copyText(job, CIRCULAR);

  const error = job.copyError(job, value, depth);
  if (error) return error;
  job.path.push(value);
  const data = copyForm(job, formOf(value) || jsonOf(value), depth);
  job.path.pop();
  return data;
};

/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export const jsonOf = (value: Bag): unknown => {
  try {
    return isFunction(value.toJSON) ? value.toJSON() : value;
  } catch {
    return value;
  }
};

/** Copies what `formOf` or `jsonOf` gave. */
export const copyForm = (job: Job, form: unknown, depth: number): unknown => {
  if (!isObject(form)) return copy(job, form, depth);
  const keys = isArray(form) ? undefined : keysOf(form);
  const length = keys ? keys.length : attempt(() => Number(form.length)) || 0;
  payForListing(job, length);
  if (length && (depth >= job.maxDepth || isFull(job))) return marker(length, keys ? 'keys' : 'items');
  return keys ? copyFields(job, form, keys, {}, depth + 1) : copyItems(job, form, length, depth + 1, copy);
};

export const copyItems = (job: Job, list: unknown, length: number, depth: number, copyItem: typeof copy): unknown[] => {
  const items = [];
  while (items.length < length && items.length < job.maxItems && !isFull(job)) {
    items.push(copyItem(job, read(list, items.length), depth));
  }
  if (items.length < length) items.push(marker(length - items.length - 1 + countOf(read(list, length - 1)), 'items'));
  return items;
};

export const copyFields = (job: Job, source: Bag, keys: string[], target: Bag, depth: number): Bag => {
  const { isSecret } = job;
  let count = 0;
  // An error's `code` comes first, and is worth keeping under any limit.
  for (
    let key;
    (key = keys[count]) !== undefined && ((count < job.maxItems && !isFull(job)) || (key === 'code' && !count));
    count++
  ) {
    const value = read(source, key);
    if (value === undefined) continue;
    const isSuspect = isSecret && mayHoldSecret(key, isSecret);
    const data = copy(job, isSuspect && isSecret(key) ? REDACTED : value, depth);
    job.budget -= key.length;
    if (isSuspect || key.length > MAX_KEY_LENGTH) key = copyText(job, key, MAX_KEY_LENGTH);
    put(target, key, data);
  }
  if (count < keys.length) target['...'] = marker(keys.length - count - 1 + countOf(read(source, '...')), 'keys');
  return target;
};
