// The issues of a validator, of a compiler or of a GraphQL reply: a list of messages, each with a path.
import type { Budget } from '../../values/budget.js';
import { countOmittedItems } from '../../values/marker.js';
import { pointerToPath } from '../../values/pointer.js';
import {
  arrayLength,
  firstItems,
  isArray,
  isObject,
  isPlainObject,
  isString,
  listKeys,
  read,
  readOwn,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import { describe } from '../describe.js';
import { isErrorInField } from '../is-error.js';

export interface Issue {
  /** Such as `tags.0`, or `''` for the input as a whole. */
  readonly path: string;
  readonly message: string;
  /** The record that it was read from, and the field that holds the list. */
  readonly source: unknown;
  readonly foundUnder: string;
}

export interface Issues {
  readonly list: Issue[];
  /** How many more items the lists have than were read. */
  unread: number;
}

/** The most items that are read of a list in a field. The members of a group are all read. */
export const MAX_READ = 100;

/** Reading an issue is about as much work as listing this many members. */
const ISSUE_COST = 4;

const ISSUE_LIST_KEY = /error|issue|violation/i;
const MESSAGE_KEYS = ['message', 'msg', 'errmsg', 'text', 'detail'];
const PATH_KEYS = ['path', 'instancePath', 'property', 'field', 'param', 'pointer', 'loc', 'location'];
const FILE_PARTS = ['file', 'line', 'column'];

/** The issues among the members and the fields of `value`. With a cause, only the usual fields are searched. */
export const findIssues = (value: UnknownObject, members: unknown[], hasCause: boolean, budget: Budget): Issues => {
  const issues: Issues = { list: [], unread: 0 };
  const add = (items: unknown, foundUnder: string, max: number): void => {
    if (!arrayLength(items) || budget.isSpent()) return;
    budget.spend(Math.min(arrayLength(items), max) * ISSUE_COST);
    addIssues(issues, items, foundUnder, max, readPath(value));
  };

  if (isArray(value)) add(value, 'errors', Math.max(members.length, MAX_READ));
  else if (members.length) add(members, 'errors', members.length + MAX_READ);
  // These two may be getters, and the members may be the same list.
  const usual = read(value, 'issues');
  if (usual && usual !== read(value, 'errors')) add(usual, 'issues', MAX_READ);
  add(read(value, 'details'), 'details', MAX_READ);
  if (!hasCause) for (const key of findOtherListKeys(value)) add(readOwn(value, key), key, MAX_READ);
  return issues;
};

/** The keys of other lists that may hold issues: those named like `validationErrors`, or whose first item has a message. */
const findOtherListKeys = (value: UnknownObject): string[] =>
  (isArray(value) || ArrayBuffer.isView(value) ? [] : listKeys(value)).filter((key) => {
    const list = readOwn(value, key);
    if (!isArray(list) || /^(errors|issues|details)$/.test(key)) return false;
    return ISSUE_LIST_KEY.test(key) || !!readText(read(list, 0), 'message');
  });

/** Reads a list, with the `children` of its items. `holderPath` is the path of the error that has the list. */
const addIssues = (issues: Issues, items: unknown, foundUnder: string, max: number, holderPath?: string): void => {
  const known = issues.list.length;
  const pending: [item: unknown, parentPath: string][] = [];
  let unread = 0;
  const addPending = (more: unknown, parentPath: string): void => {
    // A serialized list may end in a marker. Among the members of a group, that is printed as a member.
    const omitted = foundUnder === 'errors' ? 0 : countOmittedItems(more);
    const length = arrayLength(more) - (omitted ? 1 : 0);
    const taken = firstItems(more, Math.min(length, max - pending.length));
    for (const item of taken) pending.push([item, parentPath]);
    unread += length - taken.length + omitted;
  };

  addPending(items, '');
  for (const [source, parentPath] of pending) {
    // A plain string is an issue if the error that lists it has a path.
    if (isString(source) && holderPath && ISSUE_LIST_KEY.test(foundUnder))
      issues.list.push({ path: holderPath, message: source, source, foundUnder });
    const location = readPath(source);
    if (!isObject(source) || (location === undefined && needsPath(source, foundUnder))) continue;
    const path = [parentPath, location].filter(Boolean).join('.');
    for (const message of readMessages(source)) issues.list.push({ path, message, source, foundUnder });
    addPending(read(source, 'children'), path);
  }
  if (issues.list.length > known) issues.unread += unread;
};

/** Without a path, an item is an issue only if it is not an error, and its list has a name like `issues`. */
const needsPath = (item: unknown, foundUnder: string): boolean =>
  isErrorInField(item) || foundUnder === 'errors' || !ISSUE_LIST_KEY.test(foundUnder);

/** An issue has one message, or else one for each of its `constraints`. */
const readMessages = (issue: UnknownObject): string[] => {
  const text = read(issue, findMessageKey(issue));
  const texts = isPlainObject(text) ? listKeys(text).map((key) => readText(text, key)) : [isString(text) ? text : ''];
  return texts.length <= MAX_READ && texts.every(Boolean) ? texts : [];
};

const findMessageKey = (issue: UnknownObject): string =>
  MESSAGE_KEYS.find((key) => readText(issue, key)) ?? 'constraints';

const findPathKey = (issue: unknown): string | undefined =>
  isObject(issue) ? PATH_KEYS.find((key) => read(issue, key) !== undefined) : undefined;

/** The path that an issue names: `''` for the input as a whole, and `undefined` if it names none. */
export const readPath = (issue: unknown): string | undefined => {
  const key = findPathKey(issue);
  if (!key) return undefined;
  const location = read(issue, key) ?? '';
  // A segment is a key, or an object with one.
  if (isArray(location))
    return describeParts(firstItems(location, MAX_READ), (one) => read(one, 'key') ?? one).join('.');
  // The `path` of other errors is a file's.
  if (isErrorInField(issue) && !/valid/i.test(readText(issue, 'name'))) return undefined;
  if (isObject(location)) return describeParts(FILE_PARTS, (part) => read(location, part)).join(':');
  return key === 'path' ? describe(location) : pointerToPath(describe(location));
};

const describeParts = <T>(parts: T[], readPart: (part: T) => unknown): string[] =>
  parts.map((part) => describe(readPart(part) ?? '')).filter(Boolean);

/** The keys of an issue's record whose content is fully shown by its path, its messages and its branches. */
export const listConsumedKeys = (issue: UnknownObject): string[] => {
  const pathKey = findPathKey(issue) ?? '';
  const location = read(issue, pathKey);
  const isSegment = (part: unknown): boolean => !isObject(read(part, 'key') ?? part);
  const isPath = isArray(location) ? firstItems(location, MAX_READ).every(isSegment) : !isObject(location);
  const isFileLocation = isPlainObject(location) && listKeys(location).every((key) => FILE_PARTS.includes(key));
  return [findMessageKey(issue), 'unionErrors', ...(isPath || isFileLocation ? [pathKey] : [])];
};

const MAX_BRANCHES = 10;

/** The issue of a union says little, such as `Invalid input`. It holds the issues of each branch that was tried. */
export const findBranchIssues = ({ source }: Issue): Issue[] => {
  const issues: Issues = { list: [], unread: 0 };
  const lists = [
    ...firstItems(read(source, 'errors'), MAX_BRANCHES),
    ...firstItems(read(source, 'unionErrors'), MAX_BRANCHES).map((error) => read(error, 'issues')),
    read(source, 'issues'),
    read(read(source, 'context'), 'details'),
  ];
  for (const list of lists) if (isArray(list)) addIssues(issues, list, 'issues', MAX_READ);
  return issues.list;
};

/** `path: message`. */
export const formatIssue = ({ path, message }: Issue): string => (path && `${path}: `) + message;
