// A batch of 30,000 may have one failure that differs. Equal members are found before the group is cut, so that it is kept.
import { isHeaderKey } from '../read/fields.js';
import { CHARACTERS_PER_STEP, groupEach, MAX_COMPARING_WORK, MIN_MERGED } from '../read/merge-members.js';
import { createBudget } from '../values/budget.js';
import { takeSnapshot } from './take.js';
import { isContainer, type Json, type MergedMember } from './types.js';

/** A smaller group is copied whole. */
const MAX_UNMERGED = 100;

/** A field with more values than this in one group is an id or a timestamp, and does not tell failures apart. */
const MAX_DISTINCT_VALUES = 20;

/** Makes the `mergeMembers` of a profile. Fields keep members apart. Ids are ignored only if the group is too large otherwise. */
export const createMemberMerger = (): ((members: unknown[]) => MergedMember[]) => {
  const work = createBudget(MAX_COMPARING_WORK);
  const listEntries = (member: unknown): Entries | undefined => {
    if (work.isSpent()) return undefined;
    // This copy is only compared, so it needs no masking.
    const entries = toEntries(takeSnapshot(member, { redact: false, stack: false }, { work }).root);
    for (const [, text] of entries) work.spend(text.length / CHARACTERS_PER_STEP);
    return work.isSpent() ? undefined : entries;
  };

  return (members) => {
    if (members.length <= MAX_UNMERGED) return members.map((value) => ({ value }));
    const entries = members.map(listEntries);
    const exact = merge(members, entries, []);
    const idKeys = findIdKeys(entries);
    return new Set(exact.map(({ value }) => value)).size > MAX_UNMERGED && idKeys.length
      ? merge(members, entries, idKeys)
      : exact;
  };
};

/** The fields of a member and of its causes, each as a key and a text. The key is `''` for what must always be equal. */
type Entries = [key: string, text: string][];

const toEntries = (member: Json): Entries => {
  const entries: Entries = [];
  let link: Json | undefined = member;
  for (; isContainer(link) && !Array.isArray(link); link = link.cause) {
    for (const [key, value] of Object.entries(link)) {
      const mustBeEqual = isHeaderKey(link, key) || /^(code|hint|issues)$|errors?$/i.test(key);
      if (key !== 'cause') entries.push([mustBeEqual ? '' : key, key + JSON.stringify(value)]);
    }
  }
  return link === undefined ? entries : [...entries, ['', JSON.stringify(link)]];
};

const findIdKeys = (members: (Entries | undefined)[]): string[] => {
  const textsByKey = new Map<string, Set<string>>();
  for (const entries of members)
    for (const [key, text] of entries ?? [])
      if (key) textsByKey.set(key, (textsByKey.get(key) ?? new Set<string>()).add(text));
  return [...textsByKey].filter(([, texts]) => texts.size > MAX_DISTINCT_VALUES).map(([key]) => key);
};

const merge = (members: unknown[], entries: (Entries | undefined)[], differingKeys: string[]): MergedMember[] => {
  const ignored = new Set(differingKeys);
  const toSignature = (_: unknown, index: number): unknown =>
    entries[index]?.filter(([key]) => !ignored.has(key)).join() ?? index;
  return groupEach(members, toSignature).map((equal, index) =>
    equal.length < MIN_MERGED ? { value: members[index] } : { value: equal[0], differingKeys },
  );
};
