// The texts of one node, apart from its frames. They are not yet escaped.
import { type Field, isEmpty, MIN_REPEAT_LENGTH } from '../snapshot/node-fields.js';
import type { ErrorNode, IssueNode } from '../snapshot/nodes.js';
import { isContainer } from '../snapshot/types.js';
import { omittedMarker } from '../values/marker.js';
import { quotes, quotesWithPath } from '../values/quotes.js';
import { isObject } from '../values/read.js';
import { printDifference, printValue, truncateMessage } from './values.js';

export interface Summary {
  readonly name: string;
  /** With a further line for each issue. */
  readonly message: string;
  /** `key: value` for each field. */
  readonly fields: string[];
}

/** The most characters of a field that is a text, of one that is an object, and of a body or an output. */
const MAX_TEXT_LENGTH = 200;
const MAX_OBJECT_LENGTH = 400;
const MAX_BODY_LENGTH = 1000;

/** An error may have many issues, so their fields are kept short. */
const MAX_ISSUE_FIELD_LENGTH = 100;

/** `wrappers` are the summaries of the nearest errors above. What they show is not repeated. */
export const summarize = (node: ErrorNode, wrappers: Summary[], withFields: boolean): Summary => {
  const { name, message, data, issues, omitted, differingKeys } = node;
  const issueLines = [...new Set(issues.map((issue) => printIssue(issue, message, 0, withFields)))].filter(Boolean);
  if (omitted) issueLines.push(`... ${omittedMarker(omitted, 'issues')}`);

  // Each error keeps its code, since that is what a program would look for.
  const isNew = (field: string): boolean =>
    field.startsWith('code: ') || !wrappers.some(({ fields }) => fields.includes(field));
  const fields = withFields ? printFields(node.fields, Infinity).filter(isNew) : [];
  const merged = (node.position.member?.count ?? 1) - 1;
  if (withFields && differingKeys.length)
    fields.push(`... ${omittedMarker(merged, 'values')} of ${differingKeys.join(', ')}`);

  // An issue with the same message is printed instead, since it also has a path.
  const isIssue = name && issueLines.length && issues.some((issue) => issue.path && issue.message === message);
  const ownMessage = isIssue ? '' : dropQuotedLines(truncateMessage(message), wrappers);
  return { name, message: [data === undefined ? ownMessage : printData(node), ...issueLines].join('\n'), fields };
};

/** A value that has no message is printed as data. */
const printData = ({ data, issues, hasLinks }: ErrorNode): string => {
  if (!isContainer(data)) return truncateMessage(String(data)) || '""';
  if (isEmpty(data) && issues.length) return 'issues';
  return isEmpty(data) && hasLinks ? 'errors' : printValue(data, MAX_BODY_LENGTH);
};

/** The first line always stays, so that each error of a report can be read by itself. */
const dropQuotedLines = (message: string, wrappers: Summary[]): string => {
  if (!message.includes('\n') || !wrappers.length) return message;
  const isQuoted = (text: string): boolean => wrappers.some((wrapper) => quotes(wrapper.message, text.trim()));
  const isAllQuoted = isQuoted(message);
  return message
    .split('\n')
    .filter((line, index) => !index || !(isAllQuoted || isQuoted(line)))
    .join('\n');
};

/** `path: message`, the issue's other fields, and its branches. It is `''` if the error's message has all that. */
const printIssue = (issue: IssueNode, errorMessage: string, depth: number, withFields: boolean): string => {
  const { path, message, branches } = issue;
  const fields = withFields ? printFields(issue.fields, MAX_ISSUE_FIELD_LENGTH).join(', ') : '';
  if (!fields && !branches.length && !depth && quotesWithPath(errorMessage, path, message)) return '';

  const line = '  '.repeat(depth) + (path && `${path}: `) + message + (fields && `  (${fields})`);
  return [line, ...new Set(branches.map((branch) => printIssue(branch, errorMessage, depth + 1, withFields)))].join(
    '\n',
  );
};

/** `key: value` for each field. A long value that an earlier field has too is left out. */
const printFields = (fields: Field[], maxLength: number): string[] => {
  const differences = printAssertion(fields);
  const longTexts = new Set<string>();
  const lines = [];
  for (const field of fields) {
    const text = differences?.get(field.key) ?? printField(field, maxLength);
    if (!longTexts.has(text)) lines.push(field.key === '...' ? `... ${text}` : `${field.key}: ${text}`);
    if (text.length >= MIN_REPEAT_LENGTH && !text.includes('...')) longTexts.add(text);
  }
  return lines;
};

const printField = ({ key, role, value }: Field, maxLength: number): string => {
  if (role !== 'data') return printValue(value, Math.min(maxLength, MAX_BODY_LENGTH), key);
  const max = Math.min(maxLength, isObject(value) ? MAX_OBJECT_LENGTH : MAX_TEXT_LENGTH);
  return printValue(value, max).replace(/\r?\n/g, '\\n');
};

/** The texts for `actual` and `expected`, if those are too long to print from their start. */
const printAssertion = (fields: Field[]): Map<string, string> | undefined => {
  const [first, second] = ['actual', 'expected'].map((key) => fields.find((field) => field.key === key));
  const [actual, expected] = (first && second && printDifference(first.value, second.value, MAX_TEXT_LENGTH)) ?? [];
  return actual && expected ? new Map(Object.entries({ actual, expected })) : undefined;
};
