// What one value says to a person. Its message and its links are declared, and are all here. The guesses only add to
// them: inner errors, issues, and the reason in a body. Its fields are in fields.ts, so that the line does not pay for them.
import type { Budget } from '../values/budget.js';
import { isArray, isObject, isPlainObject, isString, listOwnKeys, read, readText } from '../values/read.js';
import { extractMessage, readMessage } from './describe.js';
import { findReplyError } from './guesses/inner-errors.js';
import { type Issue, type Issues, issuesOf } from './guesses/issues.js';
import { isError } from './is-error.js';
import { type Links, type Member, NO_LINKS, readDistinctLinks } from './tree.js';

export interface Reading {
  readonly message: string;
  readonly issues: Issues;
  /** Without those that are issues. */
  readonly links: Links;
}

const NO_ISSUES: Issues = { list: [], unread: 0 };

/** A value that was met before gives its message alone. */
export const readValue = (value: unknown, isRepeat: boolean, budget: Budget): Reading => {
  if (isRepeat || !isObject(value))
    return { message: readMessage(value, isRepeat), issues: NO_ISSUES, links: NO_LINKS };

  const { members, cause, foundUnder } = readDistinctLinks(value, budget);
  const declared = members.filter((member) => !member.foundUnder).map((member) => member.value);
  const issues = issuesOf(value, declared, cause != null && !foundUnder, budget);
  const isHolder = issues.list.length > 0 || members.length > 0 || (isArray(value) && cause != null);
  // An object that only holds a list has nothing to say itself.
  const text = isHolder && !isError(value) ? extractMessage(value) : readMessage(value);
  const message = withoutIssueJson(withoutIssueJson(text, value), cause);
  const links = { members, cause: tellingPartOf(cause), foundUnder };
  return { message, issues, links: isHolder ? besideIssues(links, message, issues.list, budget) : links };
};

/** A validator's message may be its issues once more, as JSON, and a wrapper may have copied that. */
const withoutIssueJson = (message: string, validator: unknown): string => {
  if (!message.includes('[')) return message;
  const [json, first] = [readText(validator, 'message'), readText(read(read(validator, 'issues'), 0), 'message')];
  const isIssueJson = first && /^\[\s*\{/.test(json) && json.endsWith(']') && json.includes(JSON.stringify(first));
  return isIssueJson ? message.replace(json, 'invalid input') : message;
};

/** A link that is listed as an issue gives way to its own links, and a member that is a text may be one that is listed. */
const besideIssues = (links: Links, message: string, issues: Issue[], budget: Budget): Links => {
  const sources = new Set(issues.map(({ source }) => source));
  const texts = new Set([message, ...issues.map((issue) => issue.message)]);
  const behind = (member: Member): readonly Member[] => {
    if (!sources.has(member.value)) return [member];
    const { members, cause, foundUnder } = readDistinctLinks(member.value, budget);
    const all = cause == null ? members : [...members, { value: cause, foundUnder }];
    // An inner error that has issues itself is a branch of a union.
    return all.filter((one) => !(one.foundUnder && read(one.value, 'issues')));
  };

  const isCauseListed = sources.has(links.cause);
  const all = isCauseListed ? [...links.members, { value: links.cause }] : links.members;
  const members = all.flatMap(behind).filter(({ value }) => !(isString(value) && texts.has(value)));
  return isCauseListed ? { members } : { ...links, members };
};

/** A cause that is `{}` says nothing, and one that is `{ error }` no more than that reply. */
const tellingPartOf = (cause: unknown): unknown => {
  if (!isObject(cause) || !isPlainObject(cause)) return cause;
  const [first, second] = listOwnKeys(cause);
  if (first === undefined) return read(cause, 'stack') ? cause : undefined;
  return second === undefined ? (findReplyError(cause) ?? cause) : cause;
};
