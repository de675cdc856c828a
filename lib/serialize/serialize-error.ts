import { isLinkKey, memberKeysOf, membersOf, verrorInfoOf } from '../chain/links.js';
import { advance, walk } from '../chain/walk.js';
import { describe } from '../values/describe.js';
import { isError, isErrorOrData } from '../values/is-error.js';
import { type Bag, isArray, isObject, isString, keysOf, read } from '../values/read.js';
import { hasOnlyPlainFrames } from '../values/secrets.js';
import { CIRCULAR, copy, copyFields, copyForm, copyItems, jsonOf } from './copy.js';
import { formOf } from './forms.js';
import { countOf, createJob, isFull, type Job, marker, payForListing, type SerializeOptions } from './job.js';
import { copyText } from './text.js';
import { toError } from './to-error.js';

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
  const error = (isErrorOrData(value) ? value : toError(value)) as Bag;
  const outer = waiting;
  if (!outer) return copyChain(job, error, 0) as SerializedError;

  job.path = [...outer.path];
  job.budget = outer.budget;
  // The outer job writes the links of the error whose `toJSON` this is, so its own part is all that is needed.
  const isAsked = job.path[job.path.length - 1] === error;
  const data = isAsked ? copyOwn(job, error, 0, membersOf(error), error) : copyChain(job, error, 0);
  outer.budget = job.budget;
  return data as SerializedError;
}

/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export function copyError(job: Job, value: Bag, depth: number): unknown {
  return (
    isErrorOrData(value) &&
    (depth >= job.maxDepth || isFull(job) ? marker(1, 'errors') : copyChain(job, value, depth + 1))
  );
}

function copyChain(job: Job, first: unknown, depth: number): unknown {
  const { path } = job;
  const level = path.length;
  const at = walk(first, true);
  const top: Bag = { cause: null };
  let holder = top;
  let skipped = 0;

  while (advance(at)) {
    const isCycle = at.repeat || (level && path.includes(at.value));
    const link = isCycle ? CIRCULAR : at.value;
    if (isCycle) at.cause = undefined;

    const isOverLimit = at.count > job.maxCauses || job.budget < 0 || path.length > MAX_CHAIN_LEVEL;
    if (isOverLimit && at.count > 1 && isObject(at.cause)) {
      if (!skipped) holder = holder.cause = { name: 'Truncated' };
      holder.message = marker((skipped += countOf(read(link, 'message'))), 'causes');
    } else {
      const data = isObject(link) ? copyLink(job, link, depth) : copy(job, link, depth);
      // A form such as an array or a date has no place for a cause of its own.
      holder = holder.cause = (at.cause == null || (isObject(data) && !isArray(data)) ? data : { value: data }) as Bag;
    }
  }
  path.length = level;
  payForListing(job, at.count);
  return top.cause;
}

/** One link of a chain, with its members. It stays on the job's path, as an ancestor of its causes. */
function copyLink(job: Job, value: Bag, depth: number): unknown {
  job.path.push(value);
  const members = membersOf(value);
  const data = copyOwn(job, value, depth, members);
  if (members && isObject(data)) {
    const keys = memberKeysOf(value);
    payForListing(job, members.length);
    job.path.push(members);
    const copies = copyItems(job, members, members.length, depth, copyChain);
    job.path.pop();
    keys.forEach((key, index) => (data[key] = keys.length > 1 ? copies[index] : copies));
  }
  return data;
}

/** A link without its own links. The fields are those of `source`: the value itself, or what stands for it. */
export function copyOwn(job: Job, value: Bag, depth: number, members: unknown, source?: unknown): unknown {
  const parts = partsOf(value);
  const { name, message, stack, toJSON } = parts;
  const isErrorLike = isString(message) || isError(value);
  source ||= (!isErrorLike && formOf(value)) || (toJSON ? askJson(job, value) : value);
  if (!isErrorLike && (!isObject(source) || isArray(source))) return copyForm(job, source, depth);

  const data: Bag = {};
  if (isErrorLike) {
    if (isString(name) || isError(value)) data.name = isString(name) ? copyText(job, name, 200) : 'Error';
    data.message = copyText(job, isString(message) ? message : describe(message || ''));
    if (job.stack && isString(stack))
      data.stack = copyText(job, stack, undefined, job.isSecret ? maskingStart(stack, data) : 0);
  }
  if (!isObject(source)) return data;

  // `code` may be inherited or hidden, and zod hides its `issues`.
  const { code, issues } = source === value ? parts : partsOf(source);
  const keys = code === undefined ? [] : ['code'];
  for (const key of keysOf(source)) {
    const isWritten =
      key === 'code' || (isErrorLike && (key === 'message' || key === 'stack' || (key === 'name' && key in data)));
    if (!isWritten && !isLinkKey(key) && !(members && memberKeysOf(value).includes(key))) keys.push(key);
  }
  if (issues && !keys.includes('issues')) keys.push('issues');
  const info = verrorInfoOf(source);
  if (info && keysOf(info).length) copyFields(job, { info }, ['info'], data, depth);
  return copyFields(job, source, keys, data, depth);
}

function askJson(job: Job, value: Bag): unknown {
  const outer = waiting;
  waiting = job;
  const json = jsonOf(value);
  waiting = outer;
  return json;
}

/** Where a stack may start to hold secrets. Its name is no key, even if it is `InvalidToken`. */
function maskingStart(stack: string, data: Bag): number {
  const { name = '', message } = data as { name?: string; message: string };
  const end = name.length + 2 + message.length;
  if (stack.slice(0, name.length) !== name) return 0;
  // If the masked message is found in the header, then that has no secret.
  return stack.slice(name.length + 2, end) === message && hasOnlyPlainFrames(stack, end) ? stack.length : name.length;
}

/** Reading fixed keys together is several times faster than `read`, which is needed only if a getter throws. */
function partsOf(value: Bag): Bag {
  try {
    const { name, message, stack, toJSON, code, issues } = value;
    return { name, message, stack, toJSON, code, issues };
  } catch {
    return partsOf(new Proxy({}, { get: (_, key) => read(value, key) }));
  }
}
