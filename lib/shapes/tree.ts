// Where a walk goes from a value. The chain has causes only, and the tree has the members of groups too.
import type { Budget } from '../values/budget.js';
import { isObject } from '../values/read.js';
import { causeOf, membersOf } from './links.js';

export interface Member {
  readonly value: unknown;
}

export interface Links {
  readonly members: readonly Member[];
  /** `undefined` and `null` mean none. */
  readonly cause?: unknown;
}

/** Reads the links of a value. Listing them is paid for from the budget of the walk. */
export type LinksOf = (value: unknown, budget: Budget) => Links;

export const NO_LINKS: Links = { members: [] };

export const hasLinks = ({ members, cause }: Links): boolean => members.length > 0 || cause != null;

export const chainLinks = (value: unknown): Links =>
  isObject(value) ? { members: [], cause: causeOf(value) } : NO_LINKS;

export const treeLinks: LinksOf = (value, budget) => {
  if (!isObject(value) || budget.isSpent()) return chainLinks(value);
  const members = membersOf(value) ?? [];
  budget.spend(members.length);
  return { members: members.map((member) => ({ value: member })), cause: causeOf(value) };
};
