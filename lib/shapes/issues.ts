// The issues of a validator, of a compiler or of a GraphQL reply: a list of texts, each about a place.
import type { Budget } from '../values/budget.js';
import {
  firstItemsOf,
  isArray,
  isObject,
  isString,
  keysOf,
  lengthOf,
  ownKeysOf,
  ownValue,
  read,
  readText,
} from '../values/read.js';
import { describe } from './describe.js';
import { isHeldError } from './inner.js';

export interface Issue {
  /** Such as `tags.0`, or `''` for the input as a whole. */
  readonly path: string;
  readonly message: string;
  /** What it was read from. */
  readonly source: unknown;
}

export interface Issues {
  readonly list: Issue[];
  /** How many more there are than were read. */
  readonly unread: number;
  /** The key that holds them. */
  readonly key?: string;
}

export const NO_ISSUES: Issues = { list: [], unread: 0 };

const MAX_READ = 100;

/** Reading an issue is about as much work as listing this many members. */
const ISSUE_COST = 4;

const USUAL_KEYS = ['issues', 'errors', 'details'];
const OTHER_KEYS = /error|issue|violation|valid|inner/i;
const TEXT_KEYS = ['message', 'msg', 'errmsg', 'text', 'detail'];
const FILE_PARTS = ['file', 'line', 'column'];
const PLACE_KEYS = ['path', 'instancePath', 'property', 'field', 'param', 'pointer', 'loc', 'location'];

/** The first list of issues that `value` has, or is. As with inner errors, only a value with no cause is searched. */
export const issuesOf = (value: unknown, hasCause: boolean, budget: Budget): Issues => {
  const isSearched = !hasCause && !isArray(value) && !ArrayBuffer.isView(value);
  const keys = isSearched ? [...USUAL_KEYS, ...otherListKeysOf(value)] : USUAL_KEYS;
  for (const key of keys) {
    const list = listUnder(value, key);
    if (!isArray(list) || budget.isSpent()) continue;
    budget.spend(Math.min(lengthOf(list), MAX_READ) * ISSUE_COST);
    const issues = readIssues(list, key, placeOf(value));
    if (issues.list.length) return issues;
  }
  return NO_ISSUES;
};

/** The keys that are named as such lists are, or whose first item has a message and a place. */
const otherListKeysOf = (value: unknown): string[] =>
  keysOf(value).filter((key) => {
    const list = ownValue(value, key);
    if (!isArray(list)) return false;
    const first = read(list, 0);
    return OTHER_KEYS.test(key) || (!!readText(first, 'message') && placeOf(first) !== undefined);
  });

/** A thrown array is a list of errors itself. Only the usual keys may be getters. */
const listUnder = (value: unknown, key: string): unknown => {
  if (key === 'errors' && isArray(value)) return value;
  return USUAL_KEYS.includes(key) ? read(value, key) : ownValue(value, key);
};

/** Reads a list, with the `children` of its items. `holderPath` is the place of the error that has the list. */
export const readIssues = (items: unknown, key: string, holderPath: string | undefined): Issues => {
  const list: Issue[] = [];
  const pending: [item: unknown, parentPath: string][] = [];
  let unread = 0;
  const addPending = (more: unknown, parentPath: string): void => {
    const count = Math.min(lengthOf(more), MAX_READ - pending.length);
    for (let index = 0; index < count; index++) pending.push([read(more, index), parentPath]);
    unread += lengthOf(more) - count;
  };

  addPending(items, '');
  for (const [source, parentPath] of pending) {
    // Texts alone are issues where their error names the place.
    if (isString(source) && holderPath) list.push({ path: holderPath, message: source, source });
    if (!isIssue(source, key)) continue;
    const path = [parentPath, placeOf(source)].filter(Boolean).join('.');
    for (const message of textsOf(source)) list.push({ path, message, source });
    addPending(read(source, 'children'), path);
  }
  return { list, unread, key };
};

/** An error is more than an issue, unless a validator made it. Under `errors`, what has no place is a member. */
export const isIssue = (item: unknown, key: string): boolean => {
  const hasPlace = placeOf(item) !== undefined;
  if (isHeldError(item)) return hasPlace;
  const hasText = textsOf(item).some(Boolean) || lengthOf(read(item, 'children')) > 0;
  if (key === 'issues') return hasText || hasPlace;
  return hasText && (hasPlace || key !== 'errors');
};

/** An issue has one text, or one for each of its `constraints`. */
const textsOf = (issue: unknown): string[] => {
  const constraints = read(issue, 'constraints');
  if (isObject(constraints)) return ownKeysOf(constraints).map((key) => readText(constraints, key));
  if (lengthOf(read(issue, 'children'))) return [];
  return [TEXT_KEYS.map((key) => readText(issue, key)).find(Boolean) ?? ''];
};

/** The path that an issue names: `''` for the input as a whole, and `undefined` if it names none. */
const placeOf = (issue: unknown): string | undefined => {
  const key = PLACE_KEYS.find((one) => read(issue, one) !== undefined);
  if (!key) return undefined;
  const place = read(issue, key) ?? '';
  if (isArray(place)) return segmentsOf(place).join('.');
  // The `path` of other errors is a file's.
  if (isHeldError(issue) && !/valid/i.test(readText(issue, 'name'))) return undefined;
  if (isObject(place)) return filePlaceOf(place);
  return key === 'path' ? describe(place) : pointerToPath(describe(place));
};

/** `a.js:1:7`. */
const filePlaceOf = (place: unknown): string =>
  FILE_PARTS.map((part) => describe(read(place, part) ?? ''))
    .filter(Boolean)
    .join(':');

/** `#/tags/0` as `tags.0`. */
const pointerToPath = (pointer: string): string => pointer.replace(/^#?\//, '').replace(/\//g, '.');

/** A segment is a key, or an object with one. */
const segmentsOf = (path: unknown[]): string[] =>
  firstItemsOf(path, MAX_READ).map((segment) => describe(read(segment, 'key') ?? segment));

/** `path: message`. */
export const issueText = ({ path, message, source }: Issue): string =>
  (path && `${path}: `) + (message || describe(source));
