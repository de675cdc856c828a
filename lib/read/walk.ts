// The one traversal, behind every finder and printer.
import { type Budget, createBudget } from '../values/budget.js';
import { isObject } from '../values/read.js';
import { type LinkReader, type Links, type Member, NO_LINKS, readChainLinks, readTreeLinks } from './tree.js';

/** A getter can invent causes for ever, so every walk ends after this many values. */
export const MAX_VALUES = 100_000;

/** Many errors can share one long list, so reading links has a limit of its own. */
const MAX_LISTED = 1_000_000;

/** A value, and its position in the tree. */
export interface Position {
  readonly value: unknown;
  /** The number of links above it: 0 for the first value. */
  readonly level: number;
  /** The number of groups around it. */
  readonly depth: number;
  /** The field that it was found in, if it is an inner error. */
  readonly foundUnder?: string | undefined;
  /** Set if it is a member of a group, and not a cause. `number` counts from 1 to `total`. */
  readonly member?: (Member & { readonly number: number; readonly total: number }) | undefined;
}

/** How an object was seen before: as one of its own ancestors, or in another branch. */
export type Repeat = 'cycle' | 'shared';

/** Gives the links to follow from a position: `SKIP` for none, or `STOP` to end the walk. */
export type Visit = (position: Position, repeat: Repeat | undefined, budget: Budget) => Links | typeof STOP;

export const SKIP: Links = NO_LINKS;
export const STOP = 'stop';

/**
 * Visits `first` and all that it links to, depth first: a value, its members in order, then its cause. An object that
 * was seen before is visited as a repeat, and its links are not followed again. `null` and `undefined` are not visited,
 * unless they are members.
 *
 * @returns whether the walk saw everything: false if it was stopped, or reached a limit.
 */
export const walk = (first: unknown, visit: Visit): boolean => {
  const pending: Position[] = first == null ? [] : [{ value: first, level: 0, depth: 0 }];
  const budget = createBudget(MAX_LISTED);
  const seenAtLevel = new Map<unknown, number>();
  // The values above the current one, by level.
  const ancestors: unknown[] = [];

  for (let count = 0; count < MAX_VALUES && pending.length; count++) {
    const position = pending.pop() as Position;
    const { value, level } = position;
    const seenLevel = seenAtLevel.get(value);
    let repeat: Repeat | undefined;
    if (seenLevel !== undefined) repeat = seenLevel < level && ancestors[seenLevel] === value ? 'cycle' : 'shared';
    else if (isObject(value)) seenAtLevel.set(value, level);
    ancestors[level] = value;

    const links = visit(position, repeat, budget);
    if (links === STOP) return false;
    if (!repeat) addPending(pending, position, links);
  }
  return !pending.length && !budget.isSpent();
};

/** `pending` is a stack, so the links are pushed in reverse order. */
const addPending = (pending: Position[], { level, depth }: Position, { members, cause, foundUnder }: Links): void => {
  if (cause != null) pending.push({ value: cause, level: level + 1, depth, foundUnder });
  for (let number = members.length; number > 0; number--) {
    const member = { number, total: members.length, ...(members[number - 1] as Member) };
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
export const listValues = (first: unknown, readLinks: LinkReader): unknown[] => {
  const values: unknown[] = [];
  walk(first, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    values.push(value);
    return readLinks(value, budget);
  });
  return values;
};
