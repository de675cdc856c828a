import { isObject } from '../values/read.js';
import { causeOf, membersOf } from './links.js';

/** A getter can invent causes for ever, so every walk ends after this many values. */
export const MAX_VALUES = 100_000;

/** Up to this length, looking back along a chain is quicker than keeping a Map of it. */
const SHORT_CHAIN = 16;

const NONE: readonly unknown[] = [];

/** One value of a walk. A visitor may replace `members` or `cause`, and the walk then follows those. */
export interface Step {
  readonly value: unknown;
  /** The step that has this value as a member or as its cause. */
  readonly parent: Step | undefined;
  /** The step that met this object first. If there is one, this step has no links. */
  readonly earlier: Step | undefined;
  /** The number of groups around the value. */
  readonly depth: number;
  /** Its number in its group, from 1. A cause has 0. */
  readonly member: number;
  members: readonly unknown[];
  cause: unknown;
  /** How many links the walk has followed from here, members first; -1 once it has left for good. */
  followed: number;
  /** For printers: the text that names the value. */
  label: string;
}

/**
 * The one traversal. Visits the tree of `value` depth first: a value, its members in order, then its cause. With
 * `chainOnly` it follows causes alone. It ends early when `visit` returns true.
 *
 * The steps are their own stack, through `parent`, so no input can overflow it.
 *
 * @returns whether it ended before the tree did.
 */
export function walk(value: unknown, visit: (step: Step) => unknown, chainOnly?: boolean): boolean {
  let parent: Step | undefined;
  let seen: Map<unknown, Step> | undefined;
  let member = 0;
  let depth = 0;
  // Once more members are waiting than can be visited, listing further ones would be work without a bound.
  let room = chainOnly ? 0 : MAX_VALUES;

  for (let count = 0; count < MAX_VALUES; count++) {
    let earlier = seen ? seen.get(value) : parent;
    while (earlier && earlier.value !== value) earlier = earlier.parent;

    const fresh = !earlier && isObject(value) && value;
    const members = (fresh && room > 0 && membersOf(fresh)) || NONE;
    const cause = fresh ? causeOf(fresh) : undefined;
    let step: Step = { value, parent, earlier, depth, member, members, cause, followed: 0, label: '' };
    room -= members.length;

    // Until the first group, all that was seen is an ancestor.
    if (!seen && (members.length || count > SHORT_CHAIN)) {
      seen = new Map();
      for (; parent; parent = parent.parent) seen.set(parent.value, parent);
    }
    if (seen && fresh) seen.set(value, step);
    if (visit(step)) return true;

    while (!hasLinkLeft(step)) {
      step.followed = -1;
      if (!step.parent) return false;
      step = step.parent;
    }
    parent = step;
    member = ++step.followed > step.members.length ? 0 : step.followed;
    value = member ? step.members[member - 1] : step.cause;
    depth = member ? step.depth + 1 : step.depth;
  }
  return true;
}

export function hasLinkLeft(step: Step): boolean {
  return step.followed < step.members.length + (step.cause === undefined ? 0 : 1);
}

/** Whether the value is its own ancestor, and not merely shared. */
export function isCycle(step: Step): boolean {
  return !!step.earlier && step.earlier.followed >= 0;
}
