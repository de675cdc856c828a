// An error as data with its links: each cause nested in the error above, and each member as a chain of its own.
import { SKIP, walk } from '../chain/walk.js';
import { membersOf, setMembers } from '../shapes/links.js';
import { chainLinks } from '../shapes/tree.js';
import { isErrorOrData } from '../values/is-error.js';
import { countOf, marker } from '../values/marker.js';
import { type Bag, isArray, isObject, read } from '../values/read.js';
import { CIRCULAR, copy, copyItems } from './copy.js';
import { isFull, type Job, payForListing } from './job.js';
import { copyOwn, furtherCause, type OwnCopy } from './own.js';

/** Chains are cut at this level of nesting, which leaves room for the root cause and its fields. */
const MAX_CHAIN_LEVEL = 480;

/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export const copyError = (job: Job, value: Bag, depth: number): unknown => {
  if (!isErrorOrData(value)) return undefined;
  return depth >= job.limits.maxDepth || isFull(job) ? marker(1, 'errors') : copyChain(job, value, depth + 1);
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
    const links = chainLinks(value);
    const isOver = isOverLimit(job, level);
    if (isOver && level > 0 && isObject(links.cause)) {
      if (!skipped) copies.push(gap);
      // The value may be the gap of an earlier cut.
      skipped += countOf(read(value, 'message'));
      return links;
    }
    // It stays on the path until the chain ends, as an ancestor of its causes.
    if (isObject(value)) job.path.push(value);
    const { data, jsonCause } = copyLink(job, value, depth);
    copies.push(data);
    return { members: [], cause: links.cause ?? furtherCause(jsonCause, isOver) };
  });

  job.path.length = outerLevels;
  gap.message = marker(skipped, 'causes');
  payForListing(job, copies.length + skipped);
  return copies.length ? copies.reduceRight(nest) : null;
};

const isOverLimit = (job: Job, level: number): boolean =>
  level >= job.limits.maxCauses || job.budget.isSpent() || job.path.length > MAX_CHAIN_LEVEL;

const nest = (cause: unknown, data: unknown): Bag => {
  // A form such as an array or a date has no place for a cause of its own.
  const holder: Bag = isObject(data) && !isArray(data) ? data : { value: data };
  holder.cause = cause;
  return holder;
};

/** One link of a chain, with its members. */
const copyLink = (job: Job, value: unknown, depth: number): OwnCopy => {
  if (!isObject(value)) return { data: copy(job, value, depth) };
  const own = copyOwn(job, value, depth);
  const { data } = own;
  const members = membersOf(value);
  if (members && isObject(data)) {
    payForListing(job, members.length);
    job.path.push(members);
    const copies = copyItems(job, members, (member) => copyChain(job, member, depth));
    setMembers(data, value, copies);
    job.path.pop();
  }
  return own;
};
