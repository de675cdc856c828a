// A snapshot as a flat, typed list for `formatError`. All guessing is done here, so the report only has to lay it out.
import { findBranchIssues, type Issue, listConsumedKeys } from '../read/guesses/issues.js';
import { createErrorSet } from '../read/guesses/same-error.js';
import { hasMessage } from '../read/is-error.js';
import { MAX_COMPARING_WORK } from '../read/merge-members.js';
import { type Outline, type OutlineNode, readOutline } from '../read/outline.js';
import { countOmittedErrors } from '../read/placeholders.js';
import { hasLinks } from '../read/tree.js';
import type { Position } from '../read/walk.js';
import { type Budget, createBudget } from '../values/budget.js';
import { isObject, readText } from '../values/read.js';
import { dropRepeats, type Field, listFields, listOwnEntries, type Owner } from './node-fields.js';
import { isContainer, type Json, type JsonObject, type Snapshot } from './types.js';

export interface ErrorNode {
  /** A `value` has no message. A `cycle` or `shared` node repeats an earlier one. A `gap` replaces omitted errors. */
  readonly kind: 'error' | 'value' | 'cycle' | 'shared' | 'gap';
  readonly position: Position;
  readonly name: string;
  readonly message: string;
  /** For a node that has no message: its data, without its links and issues. */
  readonly data: Json | undefined;
  readonly hint: string;
  readonly issues: IssueNode[];
  readonly fields: Field[];
  readonly hasLinks: boolean;
  /** The number of errors that a gap replaces, or of issues that are not listed. */
  readonly omitted: number;
  /** The keys in which the members that were merged into this one differ. */
  readonly differingKeys: string[];
}

export interface IssueNode {
  readonly path: string;
  readonly message: string;
  /** The other fields of its record. */
  readonly fields: Field[];
  /** For a union, the issues of the branches that were tried. */
  readonly branches: IssueNode[];
}

const MAX_ISSUES = 100;
const MAX_BRANCH_DEPTH = 2;

/** Members that differ in a field are not merged, unless `withFields` is false. */
export const listNodes = (snapshot: Snapshot, withFields: boolean): Outline<ErrorNode> => {
  const describeExtras = (value: unknown): string => {
    const entries = isObject(value) ? listOwnEntries(value as JsonObject) : [];
    const shown = withFields ? entries : entries.filter(([key]) => key === 'code' || key === 'hint');
    return readText(value, 'name') + JSON.stringify(shown);
  };
  const { nodes, isComplete } = readOutline(snapshot.root, describeExtras);
  const budget = createBudget(MAX_COMPARING_WORK);
  return { nodes: nodes.map((node) => toErrorNode(node, snapshot, budget)), isComplete };
};

const toErrorNode = (node: OutlineNode, { differingKeys }: Snapshot, budget: Budget): ErrorNode => {
  const { position, repeat, message, issues, links } = node;
  const value = position.value as Json;
  const isError = hasMessage(value);
  const name = isError ? readText(value, 'name') || (message ? '' : 'Error') : '';

  const printed = createErrorSet(budget);
  if (links.cause != null) printed.add(links.cause);
  for (const member of links.members) printed.add(member.value);
  for (const issue of issues.list) printed.add(issue.source);
  const owner = { name, message: isError ? message : '', printed };
  // This also adds the branches to `printed`, so it comes before the fields.
  const issueNodes = issues.list.slice(0, MAX_ISSUES).map((issue) => toIssueNode(issue, owner, 0));
  const omittedErrors = countOmittedErrors(value);

  return {
    kind: omittedErrors ? 'gap' : (repeat ?? (isError ? 'error' : 'value')),
    position,
    name,
    message,
    data: isError ? undefined : readData(value, node, owner),
    hint: readText(value, 'hint'),
    issues: issueNodes,
    fields: isError && !repeat ? listErrorFields(value as JsonObject, owner) : [],
    hasLinks: hasLinks(links),
    omitted: omittedErrors || issues.list.length - issueNodes.length + issues.unread,
    differingKeys: differingKeys.get(value) ?? [],
  };
};

const listErrorFields = (error: JsonObject, owner: Owner): Field[] =>
  listFields(error, listOwnEntries(error), owner).filter(
    ({ key, value }) => key !== 'hint' || typeof value !== 'string',
  );

const readData = (value: Json, { links }: OutlineNode, owner: Owner): Json => {
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return hasLinks(links) ? [] : (dropRepeats(value, owner) ?? {});
  return dropRepeats(Object.fromEntries(listOwnEntries(value)), owner) ?? {};
};

const toIssueNode = (issue: Issue, holder: Owner, depth: number): IssueNode => {
  const { path, message, source } = issue;
  const branches = depth < MAX_BRANCH_DEPTH ? findBranchIssues(issue) : [];
  for (const branch of branches) holder.printed.add(branch.source);
  const record = source as JsonObject;
  const fields = isObject(source) ? listFields(record, listOtherEntries(record), { ...holder, message }) : [];
  return { path, message, fields, branches: branches.map((branch) => toIssueNode(branch, holder, depth + 1)) };
};

/** The entries of an issue's record beside its path and its message. */
const listOtherEntries = (record: JsonObject): [string, Json][] => {
  const entries = new Map([['code', record.code], ...listOwnEntries(record)]);
  for (const key of ['name', 'errors', 'cause']) entries.set(key, record[key]);
  for (const key of listConsumedKeys(record)) entries.delete(key);
  return [...entries].filter((entry): entry is [string, Json] => entry[1] !== undefined);
};
