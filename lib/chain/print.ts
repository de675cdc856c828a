// What the printers share: how a value is named, which links are left out, and where printing stops.
import { describe } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { isObject, read, readText } from '../values/read.js';
import { causeOf } from './links.js';
import { type Step, walk } from './walk.js';

/** Well below the longest string that any engine can hold. */
const MAX_LENGTH = 1e8;

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

/** Joins what `print` gives for each step of the tree, with `close` at the end of each group. */
export function printTree(root: unknown, print: (step: Step) => string, close = '', chainOnly?: boolean): string {
  let text = '';
  let depth = 0;

  const isCut = walk(
    root == null ? '' : root,
    (step) => {
      const { value, parent, earlier } = step;
      if (parent && step.member && isSame(parent.cause, value)) parent.cause = undefined;
      for (; depth > step.depth; depth--) text += close;
      depth = step.depth;
      step.label = earlier ? earlier.label : labelOf(value);
      text += print(step);
      return text.length > MAX_LENGTH;
    },
    chainOnly,
  );

  return text + (isCut ? ' ... [truncated: too many causes]' : close.repeat(depth));
}

/** An error's message, which may be empty, or the description of any other value. */
function labelOf(value: unknown): string {
  const message = read(value, 'message');
  return message === '' ? message : describe(message != null && isError(value) ? message : value);
}

/** Whether a group's cause is this member. JSON loses identity, so chains with the same text count as the same. */
function isSame(cause: unknown, member: unknown, links = 100): boolean {
  if (cause === member) return true;
  if (!links || !isObject(cause) || !isObject(member)) return false;
  const textOf = (value: unknown): string => readText(value, 'message') + readText(value, 'stack');
  return !!textOf(cause) && textOf(cause) === textOf(member) && isSame(causeOf(cause), causeOf(member), links - 1);
}
