// The issues of a validator, of a compiler or of a GraphQL reply: a list of texts, each about a place.
import type { Budget } from '../../values/budget.js';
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
  /** The record that it was read from, and the field that lists that. */
  readonly source: unknown;
  readonly under: string;
}

export interface Issues {
  readonly list: Issue[];
  /** How many more items the lists have than were read. */
  unread: number;
}

/** Of a list in a field. Members are all read. */
const MAX_READ = 100;

/** Reading an issue is about as much work as listing this many members. */
const ISSUE_COST = 4;

const SAYS_ERRORS = /error|issue|violation/i;
const TEXT_KEYS = ['message', 'msg', 'errmsg', 'text', 'detail'];
const PLACE_KEYS = ['path', 'instancePath', 'property', 'field', 'param', 'pointer', 'loc', 'location'];
const FILE_PARTS = ['file', 'line', 'column'];

/** The issues among the members and the fields of `value`. With a cause, only the usual fields are searched. */
export const issuesOf = (value: UnknownObject, members: unknown[], hasCause: boolean, budget: Budget): Issues => {
  const issues: Issues = { list: [], unread: 0 };
  const add = (items: unknown, under: string, max: number): void => {
    if (!arrayLength(items) || budget.isSpent()) return;
    budget.spend(Math.min(arrayLength(items), max) * ISSUE_COST);
    addIssues(issues, items, under, max, placeOf(value));
  };

  if (isArray(value)) add(value, 'errors', Math.max(members.length, MAX_READ));
  else if (members.length) add(members, 'errors', members.length + MAX_READ);
  // These two may be getters, and the members may be the same list.
  const usual = read(value, 'issues');
  if (usual && usual !== read(value, 'errors')) add(usual, 'issues', MAX_READ);
  add(read(value, 'details'), 'details', MAX_READ);
  if (!hasCause) for (const key of otherListKeysOf(value)) add(readOwn(value, key), key, MAX_READ);
  return issues;
};

/** The keys that say "errors", and those whose first item has a message. */
const otherListKeysOf = (value: UnknownObject): string[] =>
  (isArray(value) || ArrayBuffer.isView(value) ? [] : listKeys(value)).filter((key) => {
    const list = readOwn(value, key);
    if (!isArray(list) || /^(errors|issues|details)$/.test(key)) return false;
    return SAYS_ERRORS.test(key) || !!readText(read(list, 0), 'message');
  });

/** Reads a list, with the `children` of its items. `holderPath` is the place of the error that has the list. */
const addIssues = (issues: Issues, items: unknown, under: string, max: number, holderPath?: string): void => {
  const known = issues.list.length;
  const pending: [item: unknown, parentPath: string][] = [];
  let unread = 0;
  const addPending = (more: unknown, parentPath: string): void => {
    const taken = firstItems(more, max - pending.length);
    for (const item of taken) pending.push([item, parentPath]);
    unread += arrayLength(more) - taken.length;
  };

  addPending(items, '');
  for (const [source, parentPath] of pending) {
    // Texts alone are issues where their error names the place.
    if (isString(source) && holderPath && SAYS_ERRORS.test(under))
      issues.list.push({ path: holderPath, message: source, source, under });
    const place = placeOf(source);
    if (!isObject(source) || (place === undefined && needsPlace(source, under))) continue;
    const path = [parentPath, place].filter(Boolean).join('.');
    for (const message of textsOf(source)) issues.list.push({ path, message, source, under });
    addPending(read(source, 'children'), path);
  }
  if (issues.list.length > known) issues.unread += unread;
};

/** Without a place, an error is an error, a member is a member, and the item of any other list is data. */
const needsPlace = (item: unknown, under: string): boolean =>
  isErrorInField(item) || under === 'errors' || !SAYS_ERRORS.test(under);

/** An issue has a text, or else one for each of its `constraints`. */
const textsOf = (issue: UnknownObject): string[] => {
  const text = read(issue, textKeyOf(issue));
  const texts = isPlainObject(text) ? listKeys(text).map((key) => readText(text, key)) : [isString(text) ? text : ''];
  return texts.length <= MAX_READ && texts.every(Boolean) ? texts : [];
};

const textKeyOf = (issue: UnknownObject): string => TEXT_KEYS.find((key) => readText(issue, key)) ?? 'constraints';

const placeKeyOf = (issue: unknown): string | undefined =>
  isObject(issue) ? PLACE_KEYS.find((key) => read(issue, key) !== undefined) : undefined;

/** The path that an issue names: `''` for the input as a whole, and `undefined` if it names none. */
const placeOf = (issue: unknown): string | undefined => {
  const key = placeKeyOf(issue);
  if (!key) return undefined;
  const place = read(issue, key) ?? '';
  // A segment is a key, or an object with one.
  if (isArray(place)) return textOfParts(firstItems(place, MAX_READ), (one) => read(one, 'key') ?? one).join('.');
  // The `path` of other errors is a file's.
  if (isErrorInField(issue) && !/valid/i.test(readText(issue, 'name'))) return undefined;
  if (isObject(place)) return textOfParts(FILE_PARTS, (part) => read(place, part)).join(':');
  return key === 'path' ? describe(place) : pointerToPath(describe(place));
};

const textOfParts = <T>(parts: T[], valueOf: (part: T) => unknown): string[] =>
  parts.map((part) => describe(valueOf(part) ?? '')).filter(Boolean);

/** The keys of an issue's record that its path, its messages and its branches stand for wholly. */
export const usedKeysOf = (issue: UnknownObject): string[] => {
  const placeKey = placeKeyOf(issue) ?? '';
  const place = read(issue, placeKey);
  const isSegment = (part: unknown): boolean => !isObject(read(part, 'key') ?? part);
  const isPath = isArray(place) ? firstItems(place, MAX_READ).every(isSegment) : !isObject(place);
  const isFilePlace = isPlainObject(place) && listKeys(place).every((key) => FILE_PARTS.includes(key));
  return [textKeyOf(issue), 'unionErrors', ...(isPath || isFilePlace ? [placeKey] : [])];
};

const MAX_BRANCHES = 10;

/** The issue of a union says little, such as `Invalid input`. It holds the issues of each branch that was tried. */
export const branchIssuesOf = ({ source }: Issue): Issue[] => {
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
export const issueText = ({ path, message }: Issue): string => (path && `${path}: `) + message;
