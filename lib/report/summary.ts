// What a report says about one value, apart from its frames: masked and bounded, but not yet escaped.
import type { Copier } from '../serialize/copier.js';
import { branchIssuesOf } from '../shapes/branches.js';
import { linkedKeysOf } from '../shapes/fields.js';
import type { Issue, Issues } from '../shapes/issues.js';
import type { Reading } from '../shapes/reading.js';
import { says } from '../shapes/said.js';
import { hasLinks } from '../shapes/tree.js';
import { marker } from '../values/marker.js';
import { isArray, isObject, isString, readText } from '../values/read.js';
import { factsOf, show } from './facts.js';

export interface Summary {
  name: string;
  /** With a further line for each issue. */
  message: string;
  /** `key: value` for each field, and for each key of `info`. */
  facts: string[];
}

/** How deep the branches of unions are shown. */
const MAX_BRANCH_DEPTH = 2;

/** `data` is the copy of `value`, and `above` has what the nearest errors above it have said. */
export const summarize = (
  copier: Copier,
  value: unknown,
  data: unknown,
  reading: Reading,
  above: Summary[],
): Summary => {
  const { issues } = reading;
  const hasMessage = isObject(data) && isString(data.message);
  const isOnlyList = isObject(value) && !reading.message;
  if (!hasMessage && !isOnlyList) return { name: '', message: show(withoutLinks(value, data)), facts: [] };

  const message = withoutKnownLines(copier.text(reading.message), above);
  // Each error keeps its code, since that is what a program would look for.
  const isNew = (fact: string): boolean => fact.startsWith('code: ') || !above.some((one) => one.facts.includes(fact));
  const facts = isObject(data) && !isArray(data) ? factsOf(value, data, reading).filter(isNew) : [];
  const name = readText(data, 'name');
  // Issues start on a line of their own, so a value that has neither a name nor a message needs a heading.
  const heading = message || name ? message : headingOf(reading);
  return { name, message: [heading, ...issueLines(copier, issues)].join('\n'), facts };
};

const headingOf = ({ issues, links }: Reading): string => {
  if (issues.list.length) return 'issues';
  return hasLinks(links) ? 'errors' : '';
};

/** Of an object that has no message, all is shown but the errors that follow as links. */
const withoutLinks = (value: unknown, data: unknown): unknown => {
  if (!isObject(data) || isArray(data)) return data;
  const linked = new Set(linkedKeysOf(value));
  return Object.fromEntries(Object.entries(data).filter(([key]) => !linked.has(key)));
};

/** The first line always stays, so that each error of a report can be read alone. */
const withoutKnownLines = (message: string, above: Summary[]): string => {
  if (!message.includes('\n')) return message;
  const lines = message.split('\n');
  const isKnown = (line: string): boolean => above.some((one) => says(one.message, line.trim()));
  const isCopy = above.some((one) => says(one.message, message));
  return lines.filter((line, index) => !index || !(isCopy || isKnown(line))).join('\n');
};

const issueLines = (copier: Copier, { list, unread }: Issues): string[] => {
  const lines = [...new Set(list.map((issue) => showIssue(copier, issue, 0)))];
  return unread && lines.length ? [...lines, `... ${marker(unread, 'issues')}`] : lines;
};

const showIssue = (copier: Copier, issue: Issue, depth: number): string => {
  // The copy also shows the masker a value that the issue has rejected.
  const source = copier.value(issue.source);
  const path = issue.path && `${copier.text(issue.path)}: `;
  const line = '  '.repeat(depth) + path + (issue.message ? copier.text(issue.message) : show(source));
  const branches = depth < MAX_BRANCH_DEPTH && !copier.budget.isSpent() ? branchIssuesOf(issue) : [];
  return [line, ...new Set(branches.map((branch) => showIssue(copier, branch, depth + 1)))].join('\n');
};
