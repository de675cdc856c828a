// A batch tends to fail in one way many times. Members that read the same become one, with a count.
import type { Budget } from '../values/budget.js';
import { readValue } from './content.js';
import { issueText } from './guesses/issues.js';
import type { Member } from './tree.js';

const MIN_FOLDED = 4;

/** A member with more below it than this, or with a longer message, is not compared. */
const MAX_COMPARED_VALUES = 16;
const MAX_COMPARED_LENGTH = 10_000;

/** Comparing has a limit of its own for one output, so that it takes nothing from the walk. Past it, nothing folds. */
export const MAX_FOLDING_WORK = 1_000_000;

const CHARACTERS_PER_STEP = 100;

/** What a printer shows of a value beside its message and its issues. */
type Extra = (value: unknown, message: string) => string;

/** The first member of each kind stays in its place, and stands for the rest. */
export const fold = (members: readonly Member[], extraOf: Extra, budget: Budget): readonly Member[] => {
  if (members.length < MIN_FOLDED || budget.isSpent()) return members;
  const kinds = new Map<unknown, Member[]>();
  const kindOfEach = members.map((member) => {
    const text = member.key || budget.isSpent() ? undefined : wholeTextOf(member.value, extraOf, budget);
    const kind = kinds.get(text ?? member) ?? [];
    kind.push(member);
    kinds.set(text ?? member, kind);
    return kind;
  });

  return members.flatMap((member, index) => {
    const kind = kindOfEach[index] as Member[];
    if (kind.length < MIN_FOLDED) return member;
    return kind[0] === member ? { ...member, count: kind.length } : [];
  });
};

/** All that a value and its links say, or `undefined` if that is too much. */
const wholeTextOf = (first: unknown, extraOf: Extra, budget: Budget): string | undefined => {
  const values = [first];
  let text = '';
  for (const value of values) {
    const { message, issues, links } = readValue(value, false, budget);
    if (values.length + links.members.length > MAX_COMPARED_VALUES) return undefined;
    if (message.length > MAX_COMPARED_LENGTH) return undefined;
    const keys = links.members.map(({ key }) => key);
    text += JSON.stringify([message, extraOf(value, message), issues.list.map(issueText), keys]);
    values.push(...links.members.map((member) => member.value));
    if (links.cause != null) values.push(links.cause);
  }
  budget.spend(text.length / CHARACTERS_PER_STEP);
  return text;
};
