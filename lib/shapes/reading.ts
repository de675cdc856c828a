// What one value says to a person: its message, its issues and its links, with nothing among them said twice.
import type { Budget } from '../values/budget.js';
import { isError } from '../values/is-error.js';
import { isArray, isObject, isString, ownKeysOf, read, readText } from '../values/read.js';
import { isSameError } from './alike.js';
import { messageOf, replyOf } from './describe.js';
import { isIssue, type Issue, type Issues, issuesOf, NO_ISSUES } from './issues.js';
import { causeOf } from './links.js';
import { hasWords, says, saysIssue } from './said.js';
import { type Links, type LinksOf, type Member, NO_LINKS, treeLinks } from './tree.js';

export interface Reading {
  readonly message: string;
  readonly issues: Issues;
  readonly links: Links;
}

const JSON_LIST = /^\[\s*\{/;

/** The links of the tree, without a group's cause that is also its member. */
export const distinctLinks: LinksOf = (value, budget) => {
  const links = treeLinks(value, budget);
  const { members, cause } = links;
  return cause != null && members.some((member) => isSameError(cause, member.value)) ? { members } : links;
};

/** A value that was met before gives its message alone. */
export const readValue = (value: unknown, isRepeat: boolean, budget: Budget): Reading => {
  if (isRepeat || !isObject(value)) return { message: messageOf(value, isRepeat), issues: NO_ISSUES, links: NO_LINKS };

  const { members, cause } = distinctLinks(value, budget);
  const links = { members, cause: tellingPartOf(cause) };
  const issues = issuesOf(value, causeOf(value) != null, budget);
  const hasList = issues.list.length > 0 || members.length > 0 || (isArray(value) && cause != null);
  if (hasList) return readList(value, issues, links, budget);
  return { message: withoutIssueJson(messageOf(value), cause), issues, links };
};

/** Reads a value that has issues or members. */
const readList = (value: unknown, issues: Issues, links: Links, budget: Budget): Reading => {
  // An object that only holds a list has nothing to say itself.
  const ownText = isError(value) ? messageOf(value) : readText(value, 'message');
  const message = withoutIssues(withoutIssueJson(ownText, value), issues.list);
  const members = links.members.flatMap((member) => whatIsLeftOf(member, message, issues.list, budget));
  const list = issues.list.filter((issue) => !saysIssue(message, issue));
  return { message, issues: { ...issues, list }, links: { members, cause: links.cause } };
};

/** A validator's message is often the JSON of its issues, and a wrapper may have copied that. */
const withoutIssueJson = (message: string, validator: unknown): string => {
  if (!isArray(read(validator, 'issues'))) return message;
  const json = readText(validator, 'message');
  return JSON_LIST.test(json) ? message.replace(json, 'invalid input') : message;
};

/** A message that is only its issues goes. One that ends a line with an issue, and lacks its field, loses that end. */
const withoutIssues = (message: string, issues: Issue[]): string => {
  const quoted = issues.filter((issue) => says(message, issue.message));
  if (!quoted.length) return message;
  if (!hasWords(quoted.reduce((text, issue) => text.replace(issue.message, ''), message))) return '';

  const unplaced = quoted.filter((issue) => !saysIssue(message, issue));
  const withoutEnd = (line: string): string => {
    const issue = unplaced.find((one) => line.endsWith(one.message));
    return issue ? line.slice(0, -issue.message.length).trimEnd().replace(/:$/, '') : line;
  };
  return unplaced.length ? [...new Set(message.split('\n').map(withoutEnd))].join('\n') : message;
};

/** A member that is an issue is listed as one, and only an error behind it is left. A text that was said is not. */
const whatIsLeftOf = (member: Member, message: string, issues: Issue[], budget: Budget): Member[] => {
  const { value, key } = member;
  if (isString(value)) return says(message, value) || issues.some((issue) => issue.message === value) ? [] : [member];
  if (key || !issues.length || !isIssue(value, 'errors')) return [member];

  const { members, cause } = treeLinks(value, budget);
  const isCopy = read(cause, 'message') === read(value, 'message') && causeOf(cause) == null;
  const behind = cause == null || isCopy ? members : [...members, { value: cause }];
  // An error that has issues itself is a branch of a union.
  return behind.filter((one) => !isString(one.value) && !read(one.value, 'issues'));
};

/** A cause that is `{}` says nothing, and one that is `{ error }` no more than that reply. */
const tellingPartOf = (cause: unknown): unknown => {
  if (!isObject(cause) || read(cause, 'constructor') !== Object) return cause;
  const [first, second] = ownKeysOf(cause);
  if (first === undefined) return read(cause, 'stack') ? cause : undefined;
  return second === undefined ? (replyOf(cause) ?? cause) : cause;
};
