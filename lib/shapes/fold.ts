// A batch tends to fail in one way many times. Members that read the same become one, with a count.
import { type Budget, createBudget } from '../values/budget.js';
import { issueText } from './issues.js';
import { readValue } from './reading.js';
import type { Links, Member } from './tree.js';

const MIN_FOLDED = 4;

/** A member with more below it than this is not compared. */
const MAX_COMPARED_VALUES = 16;
const MAX_COMPARED_LENGTH = 10_000;

/** Comparing has a limit of its own, so that it takes nothing from the walk. Past it, members stay as they are. */
const MAX_WORK = 1_000_000;

/** What a printer shows of a value beside its message and its issues. */
type Extra = (value: unknown, message: string) => string;

export type Fold = (links: Links, extraOf: Extra) => Links;

/** A way to fold for one output. The first member of each kind stays in its place, and stands for the rest. */
export const createFold = (): Fold => {
  const budget = createBudget(MAX_WORK);
  return (links, extraOf) => foldMembers(links, extraOf, budget);
};

const foldMembers = (links: Links, extraOf: Extra, budget: Budget): Links => {
  if (links.members.length < MIN_FOLDED || budget.isSpent()) return links;
  const kinds = new Map<unknown, Member[]>();
  const kindOfEach = links.members.map((member) => {
    const text = member.key || budget.isSpent() ? undefined : wholeTextOf(member.value, extraOf, budget);
    const kind = kinds.get(text ?? member) ?? [];
    kind.push(member);
    kinds.set(text ?? member, kind);
    return kind;
  });

  const members = links.members.flatMap((member, index) => {
    const kind = kindOfEach[index] as Member[];
    if (kind.length < MIN_FOLDED) return member;
    return kind[0] === member ? { value: member.value, count: kind.length } : [];
  });
  return { members, cause: links.cause };
};

/** All that a value and its links say, or `undefined` if that is too much. */
const wholeTextOf = (first: unknown, extraOf: Extra, budget: Budget): string | undefined => {
  const values = [first];
  let text = '';
  for (const value of values) {
    const { message, issues, links } = readValue(value, false, budget);
    if (values.length + links.members.length > MAX_COMPARED_VALUES) return undefined;
    if (text.length + message.length > MAX_COMPARED_LENGTH) return undefined;
    const keys = links.members.map(({ key }) => key);
    text += JSON.stringify([message, extraOf(value, message), issues.list.map(issueText), keys]);
    values.push(...links.members.map((member) => member.value));
    if (links.cause != null) values.push(links.cause);
  }
  return text;
};
