// The first pass: copies the name, message and code of an error, and those of its causes and members. Their other fields
// are only queued, so that no field can take the space of a cause.
import { readCauseFromToJSON } from '../read/fields.js';
import { isErrorLike } from '../read/is-error.js';
import { readCause, readMembers, toMemberFields } from '../read/links.js';
import { CIRCULAR, countOmittedErrors, GAP_NAME } from '../read/placeholders.js';
import { replacePageObject, toLinkSubstitute } from '../read/substitutes.js';
import { MAX_VALUES } from '../read/walk.js';
import { omittedMarker } from '../values/marker.js';
import { isArray, isObject, type UnknownObject } from '../values/read.js';
import {
  type Context,
  createFieldCopy,
  enter,
  type ErrorCopy,
  getLimits,
  isAncestor,
  isWithinBudget,
  type Parent,
  spendOnListing,
} from './context.js';
import { copyErrorHeader, maskIfHiddenByWrapper } from './copy-error.js';
import { copyPrimitive, copySource, listCopiedKeys } from './shallow-copy.js';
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

const canCopyMoreLinks = (context: Context, parent: Parent): boolean =>
  isWithinBudget(context) && parent.level <= context.maxLevel - RESERVED_LEVELS;

/** Past a limit, one `Truncated` error replaces the middle of the chain, and the root cause is kept. */
const copyChain = (context: Context, first: unknown, outer: Parent, groups: Group[]): Json => {
  // A member may be `undefined`, which JSON writes as `null`.
  if (first == null) return copyPrimitive(context, context.profile.keepsReferences ? String(first) : null, '', outer);
  const chain: Link[] = [];
  const gap: JsonObject = { name: GAP_NAME, message: '' };
  const skipped = new Set<unknown>();
  let omitted = 0;
  let parent = outer;

  // A getter can invent causes for ever.
  for (let link: unknown = first, level = 0; link != null && level < MAX_VALUES; level++) {
    const value = replacePageObject(link);
    const earlierCopy = findEarlierCopy(context, value, skipped.has(value), parent);
    if (earlierCopy !== undefined || !isObject(value)) {
      const masked = maskIfHiddenByWrapper(context, value, parent);
      chain.push({ data: earlierCopy ?? copyPrimitive(context, masked, '', parent) });
      break;
    }
    link = readCause(value);
    const isOverLimit = level >= context.limits.maxCauses || !canCopyMoreLinks(context, parent);
    if (isOverLimit && level > 0 && isObject(link)) {
      if (!omitted) chain.push({ data: gap, links: gap });
      skipped.add(value);
      omitted += countOmittedErrors(value) || 1;
      continue;
    }

    const source = toLinkSubstitute(value) ?? readToJSON(context, value);
    parent = enter(parent, '', value, source, outer.depth, context.limits);
    chain.push(copyLink(context, value, parent, groups));
    link ??= readCauseFromToJSON(value, source, context.search);
    // So can a `toJSON`, which is too slow to call for each omitted cause.
    if (isOverLimit && isObject(link) && readCause(value) == null) link = omittedMarker(1, 'errors');
  }

  if (omitted) gap.message = omittedMarker(omitted, 'causes');
  spendOnListing(context, chain.length + skipped.size);
  return chain.reduceRight(nestCause).data;
};

const findEarlierCopy = (context: Context, value: unknown, isRepeat: boolean, parent: Parent): Json | undefined => {
  if (!isObject(value)) return undefined;
  const copy = parent.depth ? undefined : context.copies.get(value);
  return copy ?? (isRepeat || isAncestor(value, parent) ? copyPrimitive(context, CIRCULAR, '', parent) : undefined);
};

const nestCause = (cause: Link, { data, links }: Link): Link => {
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
    else if (omittedEarlier || copied >= maxItems || !canCopyMoreLinks(context, parent)) omitted += omittedEarlier || 1;
    else {
      const copy = copyChain(context, value, parent, groups);
      copies.push(copy);
      copied++;
      if (differingKeys) {
        mergedCopies.set(value, copy);
        context.differingKeys.set(copy, listCopiedKeys(context, differingKeys, 0).map(context.masker.text));
      }
    }
  });
  return omitted ? [...copies, omittedMarker(omitted, 'items')] : copies;
};
