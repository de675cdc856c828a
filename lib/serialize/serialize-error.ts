import { membersOf, setMembers } from '../chain/links.js';
import { advance, CHAIN_ONLY, walk } from '../chain/walk.js';
import { isErrorOrData } from '../values/is-error.js';
import { type Bag, isArray, isObject, read } from '../values/read.js';
import { CIRCULAR, copy, copyItems } from './copy.js';
import { countOf, createJob, isFull, type Job, marker, payForListing, type SerializeOptions } from './job.js';
import { copyOwn, waiting } from './own.js';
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
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is bounded. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
export const serializeError = (value: unknown, options: SerializeOptions | number = {}): SerializedError => {
  const outer = waiting;
  const given = typeof options === 'number' ? {} : options;
  const job = createJob(outer ? { ...outer.options, ...given } : given, copyError);
  const error = (isErrorOrData(value) ? value : toError(value)) as Bag;
  if (!outer) return copyChain(job, error, 0) as SerializedError;

  job.path = [...outer.path];
  job.budget = outer.budget;
  // The outer job writes the links of the error whose `toJSON` this is, so its own part is all that is needed. Once
  // that job is full, no further `toJSON` may be asked, since each could call here again.
  const isAsked = job.path[job.path.length - 1] === error;
  const data = isAsked || isFull(job) ? copyOwn(job, error, 0, isAsked ? error : {}) : copyChain(job, error, 0);
  outer.budget = job.budget;
  return data as SerializedError;
};

/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export const copyError = (job: Job, value: Bag, depth: number): unknown =>
  isErrorOrData(value) &&
  (depth >= job.maxDepth || isFull(job) ? marker(1, 'errors') : copyChain(job, value, depth + 1));

const copyChain = (job: Job, first: unknown, depth: number): unknown => {
  const { path } = job;
  const level = path.length;
  const at = walk(first, CHAIN_ONLY);
  const top: Bag = { cause: null };
  let holder = top;
  let skipped = 0;

  while (advance(at)) {
    const isCycle = at.met || (level && path.includes(at.value));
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
};

/** One link of a chain, with its members. It stays on the job's path, as an ancestor of its causes. */
const copyLink = (job: Job, value: Bag, depth: number): unknown => {
  job.path.push(value);
  const data = copyOwn(job, value, depth);
  const members = membersOf(value);
  if (members && isObject(data)) {
    payForListing(job, members.length);
    job.path.push(members);
    setMembers(data, value, copyItems(job, members, members.length, depth, copyChain));
    job.path.pop();
  }
  return data;
};
