// An error as data with its links: each cause nested in the error above, and each member as a chain of its own.
import { isErrorOrData } from '../read/is-error.js';
import { readMembers, setMembers } from '../read/links.js';
import { readChainLinks } from '../read/tree.js';
import { SKIP, walk } from '../read/walk.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import { isArray, isObject, isString, read, type UnknownObject } from '../values/read.js';
import { CIRCULAR, copy, copyItems, paidMarker } from './copy.js';
import { isFull, type Job, payForListing } from './job.js';
import { copyOwn, furtherCause, sourceOf } from './own.js';
import { copyText } from './text.js';

/** Chains are cut at this level of nesting, which leaves room for the root cause and its fields. */
const MAX_CHAIN_LEVEL = 480;

/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export const copyError = (job: Job, value: UnknownObject, depth: number): unknown => {
  if (!isErrorOrData(value)) return undefined;
  if (depth >= job.limits.maxDepth || isFull(job)) return paidMarker(job, 1, 'errors');
  // It has links and fields of its own, so it takes none of this field's room.
  const { field } = job.left;
  job.left.field = Infinity;
  const data = copyChain(job, value, depth + 1);
  job.left.field = field;
  return data;
};

/** Past the limits, a chain loses its middle to one `Truncated` error, and keeps its root. */
export const copyChain = (job: Job, first: unknown, depth: number): unknown => {
  const outerLevels = job.path.length;
  const copies: unknown[] = [];
  const gap = { name: 'Truncated', message: '' };
  let skipped = 0;

  walk(first, ({ value, level }, repeat) => {
    if (repeat || job.path.includes(value)) {
      copies.push(copy(job, CIRCULAR, depth));
      return SKIP;
    }
    const links = readChainLinks(value);
    const isOver = isOverLimit(job, level);
    if (isOver && level > 0 && isObject(links.cause)) {
      if (!skipped) copies.push(gap);
      // The value may be the gap of an earlier cut.
      skipped += parseOmittedCount(read(value, 'message'));
      return links;
    }
    if (!isObject(value)) {
      copies.push(isString(value) ? copyText(job, value) : copy(job, value, depth));
      return SKIP;
    }
    // It stays on the path until the chain ends, as an ancestor of its causes.
    job.path.push(value);
    const source = sourceOf(job, value);
    copies.push(withMembers(job, value, copyOwn(job, value, source, depth), depth));
    return links.cause == null ? { members: [], cause: furtherCause(value, source, isOver) } : links;
  });

  job.path.length = outerLevels;
  if (skipped) gap.message = omittedMarker(skipped, 'causes');
  payForListing(job, copies.length + skipped);
  return copies.length ? copies.reduceRight(nest) : null;
};

const isOverLimit = (job: Job, level: number): boolean =>
  level >= job.limits.maxCauses || job.left.output < 0 || job.path.length > MAX_CHAIN_LEVEL;

const nest = (cause: unknown, data: unknown): UnknownObject => {
  // A form such as an array or a date has no place for a cause of its own.
  const holder: UnknownObject = isObject(data) && !isArray(data) ? data : { value: data };
  holder.cause = cause;
  return holder;
};

const withMembers = (job: Job, group: UnknownObject, data: unknown, depth: number): unknown => {
  const members = readMembers(group);
  if (!members || !isObject(data)) return data;
  payForListing(job, members.length);
  job.path.push(members);
  const copies = copyItems(job, members, (member) => copyChain(job, member, depth));
  setMembers(data, group, copies);
  job.path.pop();
  return data;
};
