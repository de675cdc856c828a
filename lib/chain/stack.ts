import { headerOf } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isString } from '../values/read.js';
import { advanceToPrint, hasLinks, labelOf, markerOf, MAX_INDENT } from './print.js';
import { type Cursor, CYCLE, SHARED, walk } from './walk.js';

/** QuickJS starts with `    at f (file:1:2)`; Firefox and Safari start with `f@file:1:2`, `f@` or `f@[native code]`. */
const STARTS_WITH_FRAME = /^( +at |[^\n:@]*@(\n|$|\[|.*:\d))/;

/**
 * The stacks of `err` and its causes, joined by `\ncaused by: `. A group's members are indented under it.
 *
 * @example
 * console.error(stackWithCauses(err));
 * // ErrorWithCause: could not save
 * //     at save (/app/orders.js:41:11)
 * // caused by: Error: disk full
 * //     at write (/app/disk.js:9:15)
 */
export const stackWithCauses = (err: unknown): string => printStacks(walk(err));

export const printStacks = (at: Cursor): string => {
  let text = '';
  while (advanceToPrint(at, text)) {
    let part = stackOf(at);
    if (at.met === CYCLE) part += '\ncauses have become circular...';
    if (at.count > 1)
      part = (at.member && at.group ? `\n[${at.member}/${at.group.members.length}] ` : '\ncaused by: ') + part;
    text += at.depth ? part.replace(/\n/g, '\n' + '    '.repeat(Math.min(at.depth, MAX_INDENT))) : part;
  }
  return text + markerOf(at);
};

const stackOf = (at: Cursor): string => {
  const value = at.value;
  if (at.met === SHARED) return headerOf(value) + ' (shown above)';
  let stack;
  try {
    stack = (value as Bag).stack;
    // The usual case, and far quicker to see than by the pattern.
    if (isString(stack) && stack.startsWith(': ', (value as Error).name.length)) return stack;
  } catch {
    // Go on with what could be read.
  }
  if (stack && isString(stack)) return STARTS_WITH_FRAME.test(stack) ? `${headerOf(value)}\n${stack.trimEnd()}` : stack;
  if (!isError(value)) return labelOf(at) || headerOf(value);
  return at.count > 1 || hasLinks(at) ? headerOf(value) : '';
};
