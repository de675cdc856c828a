import { infosOf, isLinkKey, memberKeysOf, membersOf } from '../chain/links.js';
import { walk } from '../chain/walk.js';
import { describe } from '../values/describe.js';
import { isError, isErrorOrData } from '../values/is-error.js';
import { type Bag, isFunction, isObject, isString, keysOf, read, readText } from '../values/read.js';
import { CIRCULAR, copy, copyFields, copyForm, copyItems, isArray, jsonOf } from './copy.js';
import { formOf } from './forms.js';
import { createJob, isFull, isOnlyMarker, type Job, marker, type SerializeOptions } from './job.js';
import { copyText } from './text.js';
import { errorFor } from './to-error.js';

/** An error as JSON data. A cause or member that was no error keeps its own form. */
export interface SerializedError {
  name: string;
  message: string;
  stack?: string;
  code?: unknown;
  errors?: unknown;
  cause?: unknown;
  [field: string]: unknown;
}

/** Chains are cut at this level of nesting, which leaves room for the root cause and its fields. */
const MAX_CHAIN_LEVEL = 480;

/**
 * The job that is waiting for an error's `toJSON`, and only for that long. Nothing else can tell `serializeError` that
 * it was called from there, short of marking the error.
 */
let waiting: Job | undefined;

/**
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is bounded. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
export function serializeError(value: unknown, options: SerializeOptions | number = {}): SerializedError {
  const job = createJob(typeof options === 'number' ? {} : options, copyError);
  const error = (isErrorOrData(value) ? value : errorFor(value, serializeError)) as Bag;
  const outer = waiting;
  if (!outer) return copyChain(job, error, 0) as SerializedError;

  // The outer job writes the links of the error whose `toJSON` this is, so its own part is all that is needed.
  job.path = [...outer.path];
  job.budget = outer.budget;
  const data =
    job.path[job.path.length - 1] === error
      ? copyOwn(job, error, error, 0, membersOf(error))
      : copyChain(job, error, 0);
  outer.budget = job.budget;
  return data as SerializedError;
}

/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export function copyError(job: Job, value: Bag, depth: number): unknown {
  if (!isErrorOrData(value)) return undefined;
  return depth >= job.maxDepth || isFull(job) ? marker(1, 'errors') : copyChain(job, value, depth + 1);
}

function copyChain(job: Job, first: unknown, depth: number): unknown {
  const { path } = job;
  const level = path.length;
  const chain: unknown[] = [];
  walk(
    first,
    ({ value, earlier }) => {
      const isCycle = earlier || (level && path.includes(value));
      chain.push(isCycle ? CIRCULAR : value);
      return isCycle;
    },
    true,
  );

  // The tail stays whatever is cut: the last link, and the one before if the last is no error.
  const last = chain.length - 1;
  const tail = isErrorOrData(chain[last]) ? last : last - 1;
  const firstCut = last > job.maxCauses ? job.maxCauses - (last - tail) : last;
  const top: Bag = {};
  for (let index = 0, holder = top; index <= last; index++) {
    let link = chain[index];
    if (index && index < tail && (index >= firstCut || job.budget < 0 || path.length > MAX_CHAIN_LEVEL)) {
      const count = tail - index;
      if (!isOnlyMarker(count, read(link, 'message'))) link = { name: 'Truncated', message: marker(count, 'causes') };
      index = tail - 1;
    }
    const data = isObject(link) ? copyLink(job, link, depth) : copy(job, link, depth);
    // A form such as an array or a date has no place for a cause of its own.
    holder = holder.cause = (index === last || (isObject(data) && !isArray(data)) ? data : { value: data }) as Bag;
  }
  path.length = level;
  job.budget -= last;
  return top.cause;
}

/** One link of a chain, with its members. It stays on the job's path, as an ancestor of its causes. */
function copyLink(job: Job, value: Bag, depth: number): unknown {
  job.path.push(value);
  const isErrorLike = isErrorOrData(value);
  const source = (!isErrorLike && formOf(value)) || fieldSourceOf(job, value);
  if (!isErrorLike && (!isObject(source) || isArray(source))) return copyForm(job, source, depth);

  const members = membersOf(value);
  const data = copyOwn(job, value, source, depth, members);
  if (!members) return data;

  const keys = memberKeysOf(value);
  const copyMember = (member: unknown): unknown => copyChain(job, member, depth);
  if (keys.length > 1) {
    keys.forEach((key, index) => (data[key] = isFull(job) ? marker(1, 'errors') : copyMember(members[index])));
  } else {
    job.path.push(members);
    data[keys[0] as string] = copyItems(job, members, members.length, copyMember);
    job.path.pop();
  }
  return data;
}

/** The object whose properties are the fields of `value`: itself, or what its `toJSON` gives. */
export function fieldSourceOf(job: Job, value: Bag): unknown {
  if (!isFunction(read(value, 'toJSON'))) return value;
  const outer = waiting;
  waiting = job;
  try {
    return jsonOf(value);
  } finally {
    waiting = outer;
  }
}

/** The name, message and stack of `value`, and the fields of `source`. */
function copyOwn(job: Job, value: Bag, source: unknown, depth: number, members: unknown): Bag {
  const data: Bag = {};
  const name = read(value, 'name');
  const message = read(value, 'message');
  const stack = read(value, 'stack');
  const isReal = isError(value);
  if (isString(name) || isReal) data.name = isString(name) ? copyText(job, name, 200) : 'Error';
  if (isString(message) || isReal) data.message = copyText(job, message == null ? '' : describe(message));
  // The name in a stack's first line is no key, even if it is `InvalidToken`.
  if (isString(stack) && job.stack) data.stack = copyText(job, stack, undefined, readText(data, 'name').length);
  const hasStack = isReal || isString(stack);
  return copyErrorFields(
    job,
    value,
    source,
    data,
    depth,
    (key) =>
      (key === 'stack' ? hasStack : Object.prototype.hasOwnProperty.call(data, key)) ||
      (!!members && memberKeysOf(value).includes(key)),
  );
}

/** Adds the fields of an error to `data`, but for its links and the keys that are `taken`. */
export function copyErrorFields(
  job: Job,
  value: Bag,
  source: unknown,
  data: Bag,
  depth: number,
  taken: (key: string) => boolean,
): Bag {
  if (!isObject(source)) return data;
  const keys = keysOf(source).filter((key) => key !== 'code' && !isLinkKey(key) && !taken(key));
  // `code` may be inherited or hidden, and zod hides its `issues`.
  if (read(source, 'code') !== undefined) keys.unshift('code');
  if (isArray(read(source, 'issues')) && !keys.includes('issues')) keys.push('issues');
  copyFields(job, source, keys, data, depth);

  const [info] = infosOf(source);
  if (info && !data.info && keysOf(info).length) copyFields(job, { info }, ['info'], data, depth);
  return data;
}
