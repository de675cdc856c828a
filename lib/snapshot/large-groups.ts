// A batch of 30,000 may have one failure that differs. Equal members are found before the group is cut, so that it is kept.
import { readPath } from '../read/guesses/issues.js';
import {
  CHARACTERS_PER_STEP,
  type DescribeExtras,
  groupEach,
  MAX_COMPARING_WORK,
  MIN_MERGED,
  toSignature,
} from '../read/merge-members.js';
import { describeReasonOrLabel } from '../read/outline.js';
import { createBudget } from '../values/budget.js';
import { read } from '../values/read.js';
import { listOwnEntries } from './node-fields.js';
import { takeSnapshot } from './take.js';
import { isContainer, type Json, type MergedMember } from './types.js';

/** A smaller group is copied whole. */
const MAX_UNMERGED = 100;

/** A field with more values than this in one group is an id or a timestamp, and does not tell failures apart. */
const MAX_DISTINCT_VALUES = 20;

/** What is compared of one member. */
interface Comparable {
  /** Its messages, issues and codes, and those of all its causes. These must always be equal. */
  readonly signature: string;
  /** The fields of the member and of its chain, as JSON. */
  readonly fields: [key: string, text: string][];
}

/** Makes the `mergeMembers` of a profile. It merges equal members, and if over 100 remain, those that differ only in ids. */
export const createMemberMerger = (): ((members: unknown[]) => MergedMember[]) => {
  const work = createBudget(2 * MAX_COMPARING_WORK);
  const toComparable = (member: unknown): Comparable | undefined => {
    if (work.isSpent()) return undefined;
    // This copy is only compared, so it needs no masking.
    const { root } = takeSnapshot(member, { redact: false, stack: false }, { work });
    const [signature, fields] = [toSignature(root, describeExtras, work), listChainFields(root)];
    for (const [, text] of fields) work.spend(text.length / CHARACTERS_PER_STEP);
    return signature === undefined || work.isSpent() ? undefined : { signature, fields };
  };

  return (members) => {
    if (members.length <= MAX_UNMERGED) return members.map((value) => ({ value }));
    const comparables = members.map(toComparable);
    const exact = merge(members, comparables, []);
    const idKeys = new Set(exact.map(({ value }) => value)).size > MAX_UNMERGED ? findIdKeys(comparables) : [];
    return idKeys.length ? merge(members, comparables, idKeys) : exact;
  };
};

const describeExtras: DescribeExtras = (value, message) =>
  JSON.stringify([
    describeReasonOrLabel(value, message),
    readPath(value),
    ...['name', 'code', 'hint'].map((key) => read(value, key)),
  ]);

const listChainFields = (member: Json): Comparable['fields'] => {
  const fields: Comparable['fields'] = [];
  for (let link: Json | undefined = member; isContainer(link) && !Array.isArray(link); link = link.cause)
    for (const [key, value] of listOwnEntries(link)) fields.push([key, JSON.stringify(value)]);
  return fields;
};

const findIdKeys = (comparables: (Comparable | undefined)[]): string[] => {
  const textsByKey = new Map<string, Set<string>>();
  for (const comparable of comparables)
    for (const [key, text] of comparable?.fields ?? [])
      textsByKey.set(key, (textsByKey.get(key) ?? new Set<string>()).add(text));
  return [...textsByKey].filter(([, texts]) => texts.size > MAX_DISTINCT_VALUES).map(([key]) => key);
};

const merge = (
  members: unknown[],
  comparables: (Comparable | undefined)[],
  differingKeys: string[],
): MergedMember[] => {
  const ignored = new Set(differingKeys);
  const toKey = (_: unknown, index: number): unknown => {
    const comparable = comparables[index];
    return comparable ? comparable.signature + comparable.fields.filter(([key]) => !ignored.has(key)).join() : index;
  };
  return groupEach(members, toKey).map((equal, index) =>
    equal.length < MIN_MERGED ? { value: members[index] } : { value: equal[0], differingKeys },
  );
};
