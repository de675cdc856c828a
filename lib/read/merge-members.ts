// A batch often fails in the same way many times. Members that would print the same are merged into one, with a count.
import type { Budget } from '../values/budget.js';
import { readContent } from './content.js';
import { formatIssue } from './guesses/issues.js';
import type { Member } from './tree.js';

/** Fewer equal members than this are printed one by one. */
export const MIN_MERGED = 4;

/** A member with more errors under it than this, or with a longer message, is not compared. */
const MAX_COMPARED_VALUES = 16;
const MAX_COMPARED_LENGTH = 10_000;

/** Comparing has its own budget for each output, so that it cannot exhaust that of the walk. */
export const MAX_COMPARING_WORK = 1_000_000;

export const CHARACTERS_PER_STEP = 100;

/** Gives what a printer shows of a value beside its message and issues. Members that differ in it are not merged. */
export type DescribeExtras = (value: unknown, message: string) => string;

/** The first of a set of equal members keeps its position, and gets their count. */
export const mergeEqualMembers = (
  members: readonly Member[],
  describeExtras: DescribeExtras,
  budget: Budget,
): readonly Member[] => {
  if (members.length < MIN_MERGED) return members;
  const sets = groupEach(members, (member) => {
    if (member.key) return member;
    return (budget.isSpent() ? undefined : toSignature(member.value, describeExtras, budget)) ?? member.value;
  });
  return members.flatMap((member, index) => {
    const set = sets[index] as Member[];
    if (set.length < MIN_MERGED) return member;
    return set[0] === member ? { ...member, count: set.length } : [];
  });
};

/** For each item, the list of all the items that have the same key. */
export const groupEach = <T>(items: readonly T[], toKey: (item: T, index: number) => unknown): T[][] => {
  const groups = new Map<unknown, T[]>();
  return items.map((item, index) => {
    const key = toKey(item, index);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
    return group;
  });
};

/** All that is printed of a value and its links, or `undefined` if that is too much to compare. */
export const toSignature = (first: unknown, describeExtras: DescribeExtras, budget: Budget): string | undefined => {
  const values = [first];
  let signature = '';
  for (const value of values) {
    const { message, issues, links } = readContent(value, false, budget);
    if (values.length + links.members.length > MAX_COMPARED_VALUES) return undefined;
    if (message.length > MAX_COMPARED_LENGTH) return undefined;
    const keys = links.members.map(({ key }) => key);
    signature += JSON.stringify([message, describeExtras(value, message), issues.list.map(formatIssue), keys]);
    values.push(...links.members.map((member) => member.value));
    if (links.cause != null) values.push(links.cause);
  }
  budget.spend(signature.length / CHARACTERS_PER_STEP);
  return signature;
};
