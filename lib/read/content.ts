// The message, issues and links of one value, as they are printed.
import type { Budget } from '../values/budget.js';
import { isArray, isObject, isPlainObject, isString, listOwnKeys, read, readText } from '../values/read.js';
import { extractMessage, readMessage } from './describe.js';
import { findReplyError, isPlainContainer } from './guesses/inner-errors.js';
import { findIssues, type Issue, type Issues } from './guesses/issues.js';
import { findPagePlaceholder } from './guesses/page-objects.js';
import { isError } from './is-error.js';
import { type Links, type Member, NO_LINKS, readDistinctLinks } from './tree.js';

export interface Content {
  readonly message: string;
  readonly issues: Issues;
  /** Without the links that are listed as issues. */
  readonly links: Links;
}

const NO_ISSUES: Issues = { list: [], unread: 0 };

/** Of a value that was seen before, only the message is read. */
export const readContent = (value: unknown, isRepeat: boolean, budget: Budget): Content => {
  if (isRepeat || !isObject(value) || findPagePlaceholder(value))
    return { message: readMessage(value, isRepeat), issues: NO_ISSUES, links: NO_LINKS };

  const { members, cause, foundUnder } = readDistinctLinks(value, budget);
  const declaredMembers = members.filter((member) => !member.foundUnder).map((member) => member.value);
  const issues = findIssues(value, declaredMembers, cause != null && !foundUnder, budget);
  const holdsList = issues.list.length > 0 || members.length > 0 || (isArray(value) && cause != null);
  // Describing a plain object that only holds a list or an error would repeat that.
  const isContainer = holdsList || (foundUnder && isPlainContainer(value));
  const text = isContainer && !isError(value) ? extractMessage(value) : readMessage(value);
  const message = replaceIssueJson(replaceIssueJson(text, value), cause);
  const links = { members, cause: unwrapCause(cause), foundUnder };
  return { message, issues, links: holdsList ? dropLinksListedAsIssues(links, message, issues.list, budget) : links };
};

/** A validator's message may be its own issues as JSON, and a wrapper may have copied that message. */
const replaceIssueJson = (message: string, validator: unknown): string => {
  if (!message.includes('[')) return message;
  const [json, first] = [readText(validator, 'message'), readText(read(read(validator, 'issues'), 0), 'message')];
  const isIssueJson = first && /^\[\s*\{/.test(json) && json.endsWith(']') && json.includes(JSON.stringify(first));
  return isIssueJson ? message.replace(json, 'invalid input') : message;
};

/** A link that is listed as an issue is replaced by its own links. A string member that repeats an issue is dropped. */
const dropLinksListedAsIssues = (links: Links, message: string, issues: Issue[], budget: Budget): Links => {
  const sources = new Set(issues.map(({ source }) => source));
  const texts = new Set([message, ...issues.map((issue) => issue.message)]);
  const replaceIfListed = (member: Member): readonly Member[] => {
    if (!sources.has(member.value)) return [member];
    const { members, cause, foundUnder } = readDistinctLinks(member.value, budget);
    const all = cause == null ? members : [...members, { value: cause, foundUnder }];
    // An inner error that has issues itself is a branch of a union.
    return all.filter((link) => !(link.foundUnder && read(link.value, 'issues')));
  };

  const isCauseListed = sources.has(links.cause);
  const all = isCauseListed ? [...links.members, { value: links.cause }] : links.members;
  const members = all.flatMap(replaceIfListed).filter(({ value }) => !(isString(value) && texts.has(value)));
  return isCauseListed ? { members } : { ...links, members };
};

/** A cause that is `{}` is dropped, and one that is `{ error }` is replaced by that error. */
const unwrapCause = (cause: unknown): unknown => {
  if (!isObject(cause) || !isPlainObject(cause)) return cause;
  const [first, second] = listOwnKeys(cause);
  if (first === undefined) return read(cause, 'stack') ? cause : undefined;
  return second === undefined ? (findReplyError(cause) ?? cause) : cause;
};
