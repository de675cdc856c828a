// Copies any value as JSON data, within the limits of a job. Recursion is safe here, since nesting is limited.
import { define } from '../values/define.js';
import { describe } from '../values/describe.js';
import { attempt, type Bag, isFunction, isObject, isString, keysOf, read } from '../values/read.js';
import { REDACTED } from '../values/secrets.js';
import { formOf } from './forms.js';
import { isFull, isOnlyMarker, type Job, marker } from './job.js';
import { copyText } from './text.js';

export const CIRCULAR = '[Circular]';

/** What one value costs of the budget, beside its text. Listing an item that is then left out costs its inverse. */
const COST = 16;

/** `depth` is the number of objects around `value`, inside the field that holds it. */
export function copy(job: Job, value: unknown, depth: number): unknown {
  job.budget -= COST;
  if (!isObject(value)) {
    if (value == null || typeof value === 'boolean') return value == null ? null : value;
    // Adding 0 turns -0 into 0, as JSON does.
    return Number.isFinite(value) ? (value as number) + 0 : copyText(job, isString(value) ? value : describe(value));
  }
  if (job.path.includes(value)) return copyText(job, CIRCULAR);
  const error = job.copyError(job, value, depth);
  if (error !== undefined) return error;

  job.path.push(value);
  const data = copyForm(job, formOf(value) || jsonOf(value), depth);
  job.path.pop();
  return data;
}

/** Copies what `formOf` or `jsonOf` gave. */
export function copyForm(job: Job, form: unknown, depth: number): unknown {
  if (!isObject(form)) return copy(job, form, depth);
  const isTooDeep = depth >= job.maxDepth || isFull(job);
  if (isArray(form)) {
    const length = Number(attempt(() => form.length >>> 0)) || 0;
    return isTooDeep && length
      ? marker(length, 'items')
      : copyItems(job, form, length, (item) => copy(job, item, depth + 1));
  }
  const keys = keysOf(form);
  job.budget -= keys.length / COST;
  return isTooDeep && keys.length ? marker(keys.length, 'keys') : copyFields(job, form, keys, {}, depth + 1);
}

export function isArray(value: unknown): value is unknown[] {
  return !!attempt(() => Array.isArray(value));
}

/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export function jsonOf(value: Bag): unknown {
  try {
    return isFunction(value.toJSON) ? value.toJSON() : value;
  } catch {
    return value;
  }
}

export function copyItems(job: Job, list: unknown[], length: number, copyItem: (item: unknown) => unknown): unknown[] {
  const items = [];
  for (let index = 0; index < length; index++) {
    const item = read(list, index);
    if (index >= job.maxItems || isFull(job)) {
      items.push(isOnlyMarker(length - index, item) ? item : marker(length - index, 'items'));
      break;
    }
    items.push(copyItem(item));
  }
  job.budget -= Math.min(length, 1e6) / COST;
  return items;
}

export function copyFields(job: Job, source: unknown, keys: string[], target: Bag, depth: number): Bag {
  let count = 0;
  for (const key of keys) {
    const item = read(source, key);
    // An error's `code` is worth keeping under any limit.
    if (count >= job.maxItems || (isFull(job) && (key !== 'code' || count))) {
      target['...'] = isOnlyMarker(keys.length - count, item) ? item : marker(keys.length - count, 'keys');
      break;
    }
    count++;
    if (item === undefined) continue;
    const data = copy(job, job.isSecret && job.isSecret(key) ? REDACTED : item, depth);
    const name = copyText(job, key, 200);
    // Assigning `__proto__` would run its setter.
    if (name in target) define(target, name, data, true);
    else target[name] = data;
  }
  return target;
}
