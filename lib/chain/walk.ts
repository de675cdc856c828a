// The one traversal. It visits a tree depth first: a value, its members in order, then its cause.
//
//   for (const at = walk(err); advance(at); ) use(at.value);
//
// It is a loop over one cursor, so no input can overflow the stack, and a short chain allocates nothing else.
import { isObject } from '../values/read.js';
import { causeOf, membersOf } from './links.js';

/** A getter can invent causes for ever, so every walk ends after this many values. */
export const MAX_VALUES = 100_000;

/** For `walk`: leaves no room for members, so that only causes are followed. */
export const CHAIN_ONLY = 0;

/** How an object was met before. Only a value that is its own ancestor is a cycle. */
export const CYCLE = 1;
export const SHARED = 2;

const SHORT_CHAIN = 16;

const NONE: readonly unknown[] = [];

/** A place in the tree. A caller may clear `members` or `cause`, and the walk then leaves those out. */
interface Place {
  members: readonly unknown[];
  cause: unknown;
  /** The number of a member, from 1. */
  member: number;
  /** The innermost group around this place. Its `member` is the one being walked, and 0 once that has been left. */
  group: Place | undefined;
}

/** Where a walk stands. `member` is 0 if the value is a cause. */
export interface Cursor extends Place {
  value: unknown;
  /** Set if the object was met before, and then it has no links. */
  met: typeof CYCLE | typeof SHARED | 0;
  /** The number of groups around the value. */
  depth: number;
  /** How many values were visited. It ends above MAX_VALUES if there were more. */
  count: number;
  /** How many more members may be listed. Listing more than can be visited would be work without a bound. */
  room: number;
  /** The objects met so far, each with the group that it was met in. */
  readonly seen: Map<unknown, Place | undefined> | false;
}

/** A cursor that stands before `value`. */
export const walk = (value: unknown, room: number = MAX_VALUES): Cursor => {
  // Nearly all input is a short chain without groups. If it ends, it has no cycle, and nothing needs remembering.
  let end = value;
  for (let left = SHORT_CHAIN; left-- && isObject(end) && !(room && membersOf(end));) end = causeOf(end);
  const seen = isObject(end) && new Map<unknown, Place | undefined>();
  return {
    members: NONE,
    cause: value,
    member: 0,
    group: undefined,
    value,
    met: 0,
    depth: 0,
    count: 0,
    room,
    seen,
  };
};

/** Moves to the next value. Returns false if there is none. */
export const advance = (at: Cursor): boolean => {
  const value = (at.value = at.seen ? nextInTree(at, at.seen) : at.cause);
  at.cause = isObject(value) && !at.met ? causeOf(value) : undefined;
  return (value != null || at.member > 0) && ++at.count <= MAX_VALUES;
};

const nextInTree = (at: Cursor, seen: Map<unknown, Place | undefined>): unknown => {
  // Leave each member that has no link left, and go on with the links of its group.
  let { members, cause, group } = at;
  let member = 0;
  for (; group && member >= members.length && cause == null; group = group.group, at.depth--) {
    ({ members, cause, member } = group);
    group.member = 0;
  }

  let value = cause;
  if (member < members.length) {
    value = members[member++];
    group = { members, cause, member, group };
    at.depth++;
  } else member = 0;
  at.member = member;
  at.group = group;

  const metIn = seen.get(value);
  at.met = !seen.has(value) ? 0 : metIn && !metIn.member ? SHARED : CYCLE;
  at.members = NONE;
  if (isObject(value) && !at.met) {
    seen.set(value, group);
    at.members = (at.room > 0 && membersOf(value)) || NONE;
    at.room -= at.members.length;
  }
  return value;
};
