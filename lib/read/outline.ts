// The outline of an error: the messages, issues and links of its whole tree, as a flat list in the order of printing.
import { createBudget } from '../values/budget.js';
import { isObject, read } from '../values/read.js';
import { type Content, readContent } from './content.js';
import { describe } from './describe.js';
import { findBodyReason } from './guesses/body.js';
import { type DescribeExtras, MAX_COMPARING_WORK, mergeEqualMembers } from './merge-members.js';
import { readName } from './name.js';
import { hasLinks } from './tree.js';
import { type Position, type Repeat, STOP, walk } from './walk.js';

export { formatIssue, type Issue, type Issues } from './guesses/issues.js';

/** Well below the longest string that any engine can hold. */
export const MAX_PRINTED_LENGTH = 1e8;

export interface OutlineNode extends Content {
  readonly position: Position;
  readonly repeat: Repeat | undefined;
  /** The reason that the body of a response gives, if the message only names the status. */
  readonly reason: string;
  /** For a root cause or a member that has no message: its code, or else its name. */
  readonly label: string;
}

export interface Outline<Node = OutlineNode> {
  readonly nodes: Node[];
  /** False if a limit ended the walk. */
  readonly isComplete: boolean;
}

export const readOutline = (err: unknown, describeExtras: DescribeExtras = describeReasonOrLabel): Outline => {
  const nodes: OutlineNode[] = [];
  const comparing = createBudget(MAX_COMPARING_WORK);
  let length = 0;
  const isComplete = walk(err, (position, repeat, budget) => {
    if (length > MAX_PRINTED_LENGTH) return STOP;
    const { value } = position;
    const content = readContent(value, !!repeat, budget);
    const { message, issues, links } = content;
    const reason = !repeat && isObject(value) ? findBodyReason(value, message) : '';
    nodes.push({
      position,
      repeat,
      message,
      issues,
      links,
      reason,
      label: message ? '' : findLabel(position, content),
    });

    length += message.length;
    for (const issue of issues.list) length += issue.path.length + issue.message.length;
    const members = mergeEqualMembers(links.members, describeExtras, comparing);
    return members === links.members ? links : { ...links, members };
  });
  return { nodes, isComplete };
};

export const describeReasonOrLabel: DescribeExtras = (value, message) => {
  if (!message) return fallbackLabel(value);
  return isObject(value) ? findBodyReason(value, message) : '';
};

/** A root cause that is a bare `Error` gets no label, since that would explain nothing. */
const findLabel = ({ value, level, member }: Position, { issues, links }: Content): string => {
  if (!level || hasLinks(links) || issues.list.length) return '';
  const label = fallbackLabel(value);
  return label === 'Error' && !member ? '' : label;
};

const fallbackLabel = (value: unknown): string => describe(read(value, 'code') || readName(value) || value);
