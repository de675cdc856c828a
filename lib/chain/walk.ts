// The one traversal. It visits a tree depth first: a value, its members in order, then its cause.
//
//   for (const at = walk(err); advance(at); ) use(at.value);
//
// It is a loop over one cursor, so no input can overflow the stack, and a short chain allocates nothing else.
import { isObject } from '../values/read.js';
import { causeOf, membersOf } from './links.js';

/** A getter can invent causes for ever, so every walk ends after this many values. */
export const MAX_VALUES = 100_000;

const SHORT_CHAIN = 16;

const NONE: readonly unknown[] = [];

/** The links of a value. A caller may clear either, and the walk then leaves it out. */
interface Links {
  members: readonly unknown[];
  cause: unknown;
}

/** A group, while the walk is inside one of its members. */
export interface Group extends Links {
  /** The number of that member, from 1. It is 0 once the walk has left it. */
  member: number;
  readonly group: Group | undefined;
}

export interface Cursor extends Links {
  value: unknown;
  /** Set if the object was met before, and then it has no links. Only a value that is its own ancestor is a cycle. */
  repeat: 'cycle' | 'shared' | false;
  /** The value's number in its group, from 1, or 0 if it is a cause. */
  member: number;
  /** The innermost group around the value, and how many there are. */
  group: Group | undefined;
  depth: number;
  /** How many values were visited. It ends above MAX_VALUES if there were more. */
  count: number;
  /** How many more members may be listed. Listing more than can be visited would be work without a bound. */
  room: number;
  /** The objects met so far, each with the group that it was met in. */
  readonly seen: Map<unknown, Group | undefined> | false;
}

/** A cursor that stands before `root`, for its tree or for its chain alone. */
export function walk(root: unknown, chainOnly?: boolean): Cursor {
  // Nearly all input is a short chain without groups. If it ends, it has no cycle, and nothing needs remembering.
  let end = root;
  for (let left = SHORT_CHAIN; left-- && isObject(end) && (chainOnly || !membersOf(end));) end = causeOf(end);
  const seen = isObject(end) && new Map<unknown, Group | undefined>();
  const room = chainOnly ? 0 : MAX_VALUES;
  return {
    value: root,
    members: NONE,
    cause: root,
    repeat: false,
    member: 0,
    group: undefined,
    depth: 0,
    count: 0,
    room,
    seen,
  };
}

/** Moves to the next value. Returns false if there is none. */
export function advance(at: Cursor): boolean {
  const value = (at.value = at.seen ? nextInTree(at, at.seen) : at.cause);
  at.cause = isObject(value) && !at.repeat ? causeOf(value) : undefined;
  return (value != null || at.member > 0) && ++at.count <= MAX_VALUES;
}

function nextInTree(at: Cursor, seen: Map<unknown, Group | undefined>): unknown {
  // Leave each member that has no link left, and go on with the links of its group.
  let { members, cause, group } = at;
  let member = 0;
  for (; group && member >= members.length && cause == null; group = group.group, at.depth--) {
    ({ members, cause, member } = group);
    group.member = 0;
  }

  let value = cause;
  at.member = member < members.length ? member + 1 : 0;
  if (at.member) {
    value = members[member];
    group = { members, cause, member: at.member, group };
    at.depth++;
  }
  at.group = group;

  const metIn = seen.get(value);
  at.repeat = seen.has(value) && (metIn && !metIn.member ? 'shared' : 'cycle');
  at.members = NONE;
  if (isObject(value) && !at.repeat) {
    seen.set(value, group);
    at.members = (at.room > 0 && membersOf(value)) || NONE;
    at.room -= at.members.length;
  }
  return value;
}
