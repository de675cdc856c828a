// The first pass: copies the name, message and code of an error, and those of its causes and members. Their other fields
// are only queued, so that no field can take the space of a cause.
import { readCauseFromToJSON } from '../read/fields.js';
import { isErrorLike } from '../read/is-error.js';
import { readMembers, toMemberFields } from '../read/links.js';
import { CIRCULAR, countOmittedErrors, GAP_NAME } from '../read/placeholders.js';
import { replacePageObject, toLinkSubstitute } from '../read/substitutes.js';
import { readChainLinks } from '../read/tree.js';
import { SKIP, walk } from '../read/walk.js';
import { omittedMarker } from '../values/marker.js';
import { isArray, isObject, type UnknownObject } from '../values/read.js';
import {
  type Context,
  createFieldCopy,
  enter,
  type ErrorCopy,
  getLimits,
  hasSpace,
  isAncestor,
  type Parent,
  spendOnListing,
} from './context.js';
import { copyErrorHeader, maskIfHiddenByWrapper } from './copy-error.js';
import { copyPrimitive, copySource } from './shallow-copy.js';
import { readToJSON } from './to-json.js';
import type { Json, JsonObject, MergedMember } from './types.js';

/** Links stop this many levels before the limit on nesting, which leaves room for the root cause and its fields. */
const RESERVED_LEVELS = 14;

/** A group whose members are waiting to be copied. */
interface Group {
  readonly error: ErrorCopy;
  readonly parent: Parent;
  readonly members: unknown[];
}

/** The copy of one error or other value of a chain. */
interface Link {
  readonly data: Json;
  /** Where its cause goes. An array or a string has no such place. */
  readonly links?: JsonObject;
}

/** Copies `first`, its causes, and the members of every group under it. */
export const copyTree = (context: Context, first: unknown, parent: Parent): Json => {
  const groups: Group[] = [];
  const root = copyChain(context, first, parent, groups);
  for (let group = groups.pop(); group; group = groups.pop()) {
    const { error } = group;
    const innerGroups: Group[] = [];
    error.links = { ...toMemberFields(error.original, copyMembers(context, group, innerGroups)), ...error.links };
    // `groups` is a stack, so the first member's groups go on top.
    for (const inner of innerGroups.reverse()) groups.push(inner);
  }
  return root;
};

const hasRoomForLinks = (context: Context, parent: Parent): boolean =>
  hasSpace(context) && parent.level <= context.maxLevel - RESERVED_LEVELS;

/** Past a limit, one `Truncated` error replaces the middle of the chain, and the root cause is kept. */
const copyChain = (context: Context, first: unknown, outer: Parent, groups: Group[]): Json => {
  // A member may be `undefined`, which JSON writes as `null`.
  if (first == null) return copyPrimitive(context, context.profile.keepsReferences ? String(first) : null, '', outer);
  const chain: Link[] = [];
  const gap: JsonObject = { name: GAP_NAME, message: '' };
  let skipped = 0;
  let parent = outer;

  walk(first, ({ value: link, level }, repeat) => {
    const value = replacePageObject(link);
    const earlierCopy = findEarlierCopy(context, value, !!repeat, parent);
    if (earlierCopy !== undefined || !isObject(value)) {
      const masked = maskIfHiddenByWrapper(context, value, parent);
      chain.push({ data: earlierCopy ?? copyPrimitive(context, masked, '', parent) });
      return SKIP;
    }
    const links = readChainLinks(value);
    const isOverLimit = level >= context.limits.maxCauses || !hasRoomForLinks(context, parent);
    if (isOverLimit && level > 0 && isObject(links.cause)) {
      if (!skipped) chain.push({ data: gap, links: gap });
      skipped += countOmittedErrors(value) || 1;
      return links;
    }

    const source = toLinkSubstitute(value) ?? readToJSON(context, value);
    const entered = enter(parent, '', value, source, outer.depth, context.limits);
    chain.push(copyLink(context, value, entered, groups));
    parent = entered;
    if (links.cause != null) return links;
    // A `toJSON` can invent causes for ever.
    const cause = readCauseFromToJSON(value, source, context.work);
    return { members: [], cause: isOverLimit && isObject(cause) ? omittedMarker(1, 'errors') : cause };
  });

  if (skipped) gap.message = omittedMarker(skipped, 'causes');
  spendOnListing(context, chain.length + skipped);
  return chain.reduceRight(attachCause).data;
};

const findEarlierCopy = (context: Context, value: unknown, isRepeat: boolean, parent: Parent): Json | undefined => {
  if (!isObject(value)) return undefined;
  const copy = parent.depth ? undefined : context.copies.get(value);
  return copy ?? (isRepeat || isAncestor(value, parent) ? copyPrimitive(context, CIRCULAR, '', parent) : undefined);
};

const attachCause = (cause: Link, { data, links }: Link): Link => {
  if (!links) return { data: { value: data, cause: cause.data } };
  links.cause = cause.data;
  return { data };
};

const copyLink = (context: Context, value: UnknownObject, entered: Parent, groups: Group[]): Link => {
  const [source, parent] = [entered.value, entered.above as Parent];
  if (!isErrorLike(value) && (!isObject(source) || isArray(source))) {
    const { data, container } = copySource(context, value, source, '', {
      ...parent,
      limits: getLimits(context, '', true),
    });
    context.queue.push({ ...createFieldCopy('', value, parent, true), data, open: container });
    return { data };
  }

  const error = copyErrorHeader(context, value, entered);
  if (context.profile.keepsReferences && !parent.depth) context.copies.set(value, error.data);
  const members = readMembers(value);
  if (members) groups.push({ error, parent: entered, members });
  return error;
};

const copyMembers = (context: Context, { members, parent: group }: Group, groups: Group[]): Json[] => {
  spendOnListing(context, members.length);
  const parent = enter(group, '', members, members, group.depth, context.limits);
  const { maxItems } = getLimits(context, 'errors', true);
  const merged: MergedMember[] = context.profile.mergeMembers?.(members) ?? members.map((value) => ({ value }));
  const mergedCopies = new Map<unknown, Json>();
  const copies: Json[] = [];
  let [copied, omitted] = [0, 0];

  merged.forEach(({ value, differingKeys }, index) => {
    const mergedCopy = differingKeys && mergedCopies.get(value);
    const omittedEarlier = index === merged.length - 1 && !isObject(value) ? countOmittedErrors(value) : 0;
    if (mergedCopy !== undefined) copies.push(mergedCopy);
    else if (omittedEarlier || copied >= maxItems || !hasRoomForLinks(context, parent)) omitted += omittedEarlier || 1;
    else {
      const copy = copyChain(context, value, parent, groups);
      copies.push(copy);
      copied++;
      if (differingKeys) {
        mergedCopies.set(value, copy);
        context.differingKeys.set(copy, differingKeys);
      }
    }
  });
  return omitted ? [...copies, omittedMarker(omitted, 'items')] : copies;
};
