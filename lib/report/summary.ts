// What a report says about one value, apart from its frames: masked and bounded, but not yet escaped.
import type { Reading } from '../read/content.js';
import { type Fields, fieldsOf } from '../read/fields.js';
import { branchIssuesOf, type Issue, usedKeysOf } from '../read/guesses/issues.js';
import { responseLineOf } from '../read/guesses/live-objects.js';
import { createErrorSet } from '../read/guesses/same-error.js';
import { isError, isErrorLike } from '../read/is-error.js';
import { readName } from '../read/name.js';
import { hasLinks } from '../read/tree.js';
import type { Copier } from '../snapshot/copier.js';
import type { Budget } from '../values/budget.js';
import { omittedMarker } from '../values/marker.js';
import { quotes, quotesWithPlace } from '../values/quotes.js';
import { firstItems, isArray, isObject, isString, read, type UnknownObject } from '../values/read.js';
import { ANSWER_ROOM, factsOf, repeatsOf, type Subject } from './facts.js';
import { MAX_SHOWN, MAX_TEXT } from './options.js';
import { isEmpty, show } from './shorten.js';

export interface Summary {
  name: string;
  /** With a further line for each issue. */
  message: string;
  /** `key: value` for each field, and for each key of `info`. */
  facts: string[];
}

export interface Context {
  readonly copier: Copier;
  readonly withFields: boolean;
  /** For comparing. */
  readonly budget: Budget;
  /** What the nearest errors above have said. */
  readonly above: Summary[];
}

/** How deep the branches of unions are shown as issues. */
const MAX_BRANCH_DEPTH = 2;

/** An error may have many issues, so their facts are kept short. */
const ISSUE_FACT_ROOM = 100;

/** `source` is what gives the fields of `value`. */
export const summarize = (value: unknown, source: unknown, reading: Reading, context: Context): Summary => {
  const { copier, above, budget, withFields } = context;
  if (!isObject(value)) {
    const text = isString(value)
      ? copier.text(value, MAX_TEXT)
      : String(value === undefined ? value : copier.value(value));
    return { name: '', message: text || '""', facts: [] };
  }

  const { message, issues, links } = reading;
  const hasHead = isErrorLike(value);
  const shown = createErrorSet(budget);
  for (const one of [hasHead && value, links.cause]) shown.add(one);
  for (const member of links.members) shown.add(member.value);
  for (const issue of issues.list) shown.add(issue.source);
  const name = hasHead ? readName(value) || (isError(value) ? 'Error' : '') : '';
  const subject = { value, source, name, message, shown };

  const lines = issueLines(subject, reading, context);
  if (!hasHead) return { name, message: [showData(copier, subject, reading), ...lines].join('\n'), facts: [] };

  const fields = fieldsOf(value, isObject(source) ? source : {});
  if (isString(fields.get('hint'))) fields.delete('hint');
  // The marker of the issues counts the rest of their list.
  for (const { under } of issues.unread ? issues.list : [])
    if (fields.has(under)) fields.set(under, firstItems(fields.get(under), MAX_SHOWN));
  // Each error keeps its code, since that is what a program would look for.
  const isNew = (fact: string): boolean => fact.startsWith('code: ') || !above.some((one) => one.facts.includes(fact));
  const facts = factsOf(copier, subject, fields).filter(isNew);
  const isListed =
    lines.length > 0 && issues.list.slice(0, MAX_SHOWN).some((one) => one.path && one.message === message);
  const heading = isListed && name ? '' : withoutKnownLines(copier.text(message, MAX_TEXT), above);
  return { name: copier.name(name), message: [heading, ...lines].join('\n'), facts: withFields ? facts : [] };
};

/** An object that has no message is shown as data, without what follows as its issues and links. */
const showData = (copier: Copier, subject: Subject, { issues, links }: Reading): string => {
  const { source } = subject;
  const value = subject.value as UnknownObject;
  if (responseLineOf(value)) return copier.text(responseLineOf(value));
  // Its words are shown nowhere else.
  const isRepeat = repeatsOf({ ...subject, message: '' });
  const rest = isObject(source) && !isArray(source) ? Object.fromEntries(fieldsOf(value, source)) : source;
  const data = isArray(value) && hasLinks(links) ? [] : copier.field('', rest, undefined, isRepeat);
  if (isEmpty(data) && issues.list.length) return 'issues';
  return isEmpty(data) && hasLinks(links) ? 'errors' : show(data ?? {}, ANSWER_ROOM);
};

/** The first line always stays, so that each error of a report can be read alone. */
const withoutKnownLines = (message: string, above: Summary[]): string => {
  if (!message.includes('\n') || !above.length) return message;
  const isKnown = (text: string): boolean => above.some((one) => quotes(one.message, text.trim()));
  const isCopy = isKnown(message);
  return message
    .split('\n')
    .filter((line, index) => !index || !(isCopy || isKnown(line)))
    .join('\n');
};

const issueLines = (subject: Subject, { issues: { list, unread } }: Reading, context: Context): string[] => {
  const lines = new Set<string>();
  let count = 0;
  for (const issue of list) {
    if (lines.size === MAX_SHOWN || context.copier.isFull()) break;
    count++;
    if (!context.copier.hides(issue.under)) lines.add(showIssue(subject, issue, 0, context));
    lines.delete('');
  }
  const rest = list.length - count + unread;
  return rest ? [...lines, `... ${omittedMarker(rest, 'issues')}`] : [...lines];
};

/** `path: message`, the other fields of its record, and its branches. It is `''` if the error's message has all that. */
const showIssue = (holder: Subject, issue: Issue, depth: number, context: Context): string => {
  const { copier, withFields } = context;
  const { path, message, source } = issue;
  const branches = depth < MAX_BRANCH_DEPTH && !copier.isFull() ? branchIssuesOf(issue) : [];
  for (const branch of branches) holder.shown.add(branch.source);
  const facts = isObject(source)
    ? factsOf(copier, { ...holder, value: source, source, message }, restOf(source), ISSUE_FACT_ROOM)
    : [];
  const aside = withFields && facts.length ? `  (${facts.join(', ')})` : '';
  if (!aside && !branches.length && !depth && quotesWithPlace(holder.message, path, message)) return '';

  const line = '  '.repeat(depth) + (path && `${copier.text(path)}: `) + copier.text(message, MAX_TEXT) + aside;
  return [line, ...new Set(branches.map((branch) => showIssue(holder, branch, depth + 1, context)))].join('\n');
};

/** All that the record of an issue holds beside what its lines are made of. */
const restOf = (record: UnknownObject): Fields => {
  const fields = fieldsOf(record, record);
  for (const key of ['name', 'errors', 'cause'])
    if (read(record, key) !== undefined) fields.set(key, read(record, key));
  for (const key of usedKeysOf(record)) fields.delete(key);
  return fields;
};
