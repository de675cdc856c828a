// The one traversal, behind every finder and printer.
import { type Budget, createBudget } from '../values/budget.js';
import { isObject } from '../values/read.js';
import { type LinkReader, type Links, type Member, NO_LINKS, readChainLinks, readTreeLinks } from './tree.js';

/** A getter can invent causes for ever, so every walk ends after this many values. */
export const MAX_VALUES = 100_000;

/** Many errors can share one long list, so reading links has a limit of its own. */
const MAX_LISTED = 1_000_000;

/** Where a value stands. */
export interface Place {
  readonly value: unknown;
  /** The number of links above it: 0 for the first value. */
  readonly level: number;
  /** The number of groups around it. */
  readonly depth: number;
  /** The field that it was found in, if it is an inner error. */
  readonly foundUnder?: string | undefined;
  /** Set if it is a member of a group, and not a cause. `position` counts from 1 to `of`. */
  readonly member?: Member & { readonly position: number; readonly of: number };
}

/** How an object was met before: as one of its own ancestors, or in another branch. */
export type Repeat = 'cycle' | 'shared';

/** Gives the links to follow from a place: `SKIP` for none, or `STOP` to end the walk. */
export type Visit = (place: Place, repeat: Repeat | undefined, budget: Budget) => Links | typeof STOP;

export const SKIP: Links = NO_LINKS;
export const STOP = 'stop';

/**
 * Visits `first` and all that it links to, depth first: a value, its members in order, then its cause. An object that
 * was met before is visited as a repeat, and its links are not followed again. `null` and `undefined` are not visited,
 * unless they are members.
 *
 * @returns whether the walk saw everything: false if it was stopped, or reached a limit.
 */
export const walk = (first: unknown, visit: Visit): boolean => {
  const pending: Place[] = first == null ? [] : [{ value: first, level: 0, depth: 0 }];
  const budget = createBudget(MAX_LISTED);
  const levelsMet = new Map<unknown, number>();
  // The values above the current one, by level.
  const ancestors: unknown[] = [];

  for (let count = 0; count < MAX_VALUES && pending.length; count++) {
    const place = pending.pop() as Place;
    const { value, level } = place;
    const levelMet = levelsMet.get(value);
    let repeat: Repeat | undefined;
    if (levelMet !== undefined) repeat = levelMet < level && ancestors[levelMet] === value ? 'cycle' : 'shared';
    else if (isObject(value)) levelsMet.set(value, level);
    ancestors[level] = value;

    const links = visit(place, repeat, budget);
    if (links === STOP) return false;
    if (!repeat) addPending(pending, place, links);
  }
  return !pending.length && !budget.isSpent();
};

/** The last place that is added is visited first, so they go in backwards. */
const addPending = (pending: Place[], { level, depth }: Place, { members, cause, foundUnder }: Links): void => {
  if (cause != null) pending.push({ value: cause, level: level + 1, depth, foundUnder });
  for (let position = members.length; position > 0; position--) {
    const member = { position, of: members.length, ...(members[position - 1] as Member) };
    pending.push({ value: member.value, level: level + 1, depth: depth + 1, foundUnder: member.foundUnder, member });
  }
};

/** The first value of the tree that passes. */
export const findInTree = (first: unknown, passes: (value: unknown) => unknown): unknown => {
  let found;
  walk(first, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    if (!passes(value)) return readTreeLinks(value, budget);
    found = value;
    return STOP;
  });
  return found;
};

/** The distinct values of the chain, `first` first. */
export const listChain = (first: unknown): unknown[] => listValues(first, readChainLinks);

/** The distinct values that these links lead to, `first` first. */
export const listValues = (first: unknown, linksOf: LinkReader): unknown[] => {
  const values: unknown[] = [];
  walk(first, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    values.push(value);
    return linksOf(value, budget);
  });
  return values;
};
