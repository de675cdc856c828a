// What the printers share: which links they leave out, and where they stop.
import { isSameError } from '../shapes/alike.js';
import { type LinksOf, treeLinks } from '../shapes/tree.js';

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

/** Well below the longest string that any engine can hold. */
export const MAX_PRINTED_LENGTH = 1e8;

/** What ends the output if the walk did not see everything. */
export const TRUNCATED = ' ... [truncated]';

/** The links of the tree, without a group's cause that is also its member. */
export const printedLinks: LinksOf = (value, budget) => {
  const links = treeLinks(value, budget);
  const { members, cause } = links;
  return members.some((member) => isSameError(cause, member.value)) ? { members } : links;
};
