// What one value says to a person: its message, its issues and its links, with nothing among them said twice.
import type { Budget } from '../values/budget.js';
import { isError } from '../values/is-error.js';
import { isArray, isObject, isString, read, readText } from '../values/read.js';
import { isSameError } from './alike.js';
import { describe, messageOf } from './describe.js';
import { isIssue, type Issue, type Issues, issuesOf, NO_ISSUES } from './issues.js';
import { causeOf } from './links.js';
import { hasWords, says, saysIssue } from './said.js';
import { hasLinks, type Links, type LinksOf, type Member, NO_LINKS, treeLinks } from './tree.js';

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

  const links = distinctLinks(value, budget);
  const issues = issuesOf(value, causeOf(value) != null, budget);
  const cause = isEmptyObject(links.cause) ? undefined : links.cause;
  const isList = issues.list.length > 0 || (isArray(value) ? hasLinks(links) : links.members.length > 0);
  // An object that only holds a list has nothing to say itself.
  const text = isList && !isError(value) ? readText(value, 'message') : messageOf(value);
  const plain = text.includes('[') ? [value, cause].reduce(withoutIssueJson, text) : text;
  if (!isList) return { message: plain, issues, links: { members: links.members, cause } };

  const message = withoutIssues(plain, issues.list);
  const members = links.members.flatMap((member) => whatIsLeftOf(member, message, issues.list, budget));
  const list = issues.list.filter((issue) => !saysIssue(message, issue));
  return { message, issues: { ...issues, list }, links: { members, cause } };
};

/** A validator's message is often the JSON of its issues, and a wrapper may have copied that. */
const withoutIssueJson = (message: string, validator: unknown): string => {
  if (!isArray(read(validator, 'issues'))) return message;
  const json = readText(validator, 'message');
  return JSON_LIST.test(json) ? message.replace(json, 'invalid input') : message;
};

/** A message keeps the issues that it quotes if it says more than they do, and names their fields. */
const withoutIssues = (message: string, issues: Issue[]): string => {
  const quoted = issues.filter((issue) => says(message, issue.message));
  if (!quoted.length) return message;
  const rest = quoted.reduce((text, issue) => text.replace(issue.message, ''), message);
  if (!hasWords(rest)) return '';
  return quoted.every((issue) => saysIssue(message, issue)) ? message : rest.trim().replace(/:$/, '');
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

const isEmptyObject = (value: unknown): boolean =>
  read(value, 'constructor') === Object && describe(value) === '{}' && causeOf(value) == null;
