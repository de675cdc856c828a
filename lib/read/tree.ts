// The links that a walk follows. The chain has declared causes only. The tree also has members and inner errors.
import type { Budget } from '../values/budget.js';
import { isObject } from '../values/read.js';
import { findInnerErrors, type InnerError } from './guesses/inner-errors.js';
import { findPagePlaceholder } from './guesses/page-objects.js';
import { createErrorSet, isSameError } from './guesses/same-error.js';
import { readCause, readMembers } from './links.js';

export interface Member extends InnerError {
  /** How many equal members were merged into this one. */
  readonly count?: number;
}

export interface Links {
  readonly members: readonly Member[];
  /** `undefined` and `null` mean none. */
  readonly cause?: unknown;
  /** The field that the cause was found in, if it is an inner error. */
  readonly foundUnder?: string | undefined;
}

/** Reads the links of a value. Listing them spends the walk's budget. */
export type LinkReader = (value: unknown, budget: Budget) => Links;

export const NO_LINKS: Links = { members: [] };

export const hasLinks = ({ members, cause }: Links): boolean => members.length > 0 || cause != null;

export const readChainLinks = (value: unknown): Links =>
  isObject(value) ? { members: [], cause: readCause(value) } : NO_LINKS;

/** The cause and the members, without any inner error. */
export const readDeclaredLinks: LinkReader = (value, budget) => {
  if (!isObject(value) || budget.isSpent()) return readChainLinks(value);
  const members = readMembers(value) ?? [];
  budget.spend(members.length);
  return { members: members.map((member) => ({ value: member })), cause: readCause(value) };
};

/** For the finders: the declared links, and the inner errors as further members. */
export const readTreeLinks: LinkReader = (value, budget) => {
  const declared = readDeclaredLinks(value, budget);
  if (declared.cause != null || !isObject(value) || budget.isSpent()) return declared;
  return { members: declared.members.concat(findInnerErrors(value, budget)) };
};

/** For printing: the same without duplicates. A single inner error counts as the cause, and several as members. */
export const readDistinctLinks: LinkReader = (value, budget) => {
  if (findPagePlaceholder(value)) return NO_LINKS;
  const declared = readDeclaredLinks(value, budget);
  const { members, cause } = declared;
  if (cause != null) return members.some((member) => isSameError(cause, member.value, budget)) ? { members } : declared;
  if (!isObject(value) || budget.isSpent()) return declared;

  const inner = dropDuplicates(findInnerErrors(value, budget), members, budget);
  const [first] = inner;
  if (!first) return declared;
  const isCause = inner.length === 1 && !first.key;
  return isCause ? { members, cause: first.value, foundUnder: first.foundUnder } : { members: members.concat(inner) };
};

/** An inner error may also be a member, or be stored under two keys. Equal items of one list are distinct errors. */
const dropDuplicates = (inner: InnerError[], members: readonly Member[], budget: Budget): InnerError[] => {
  if (inner.length + members.length < 2 || !inner.length) return inner;
  const seen = createErrorSet(budget);
  for (const { value } of members) seen.add(value);
  let next = 0;
  return inner.filter(({ value, foundUnder }) => {
    // The errors under a key count as seen once the next key starts.
    for (; inner[next]?.foundUnder !== foundUnder; next++) seen.add(inner[next]?.value);
    return !seen.has(value);
  });
};
