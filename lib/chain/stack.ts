import { headerOf } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isString } from '../values/read.js';
import { hasLinks, isOver, labelOf, MAX_INDENT, omitCauseIfMember, TRUNCATED } from './print.js';
import { advance, type Cursor, walk } from './walk.js';

/** QuickJS starts with `    at f (file:1:2)`; Firefox and Safari start with `f@file:1:2`, `f@` or `f@[native code]`. */
const STARTS_WITH_FRAME = /^( +at |[^\n:@]*@(.*:\d+|\[native code\])?(\n|$))/;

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
export function stackWithCauses(err: unknown): string {
  return printStacks(walk(err));
}

export function printStacks(at: Cursor): string {
  let text = '';
  while (!isOver(at, text) && advance(at)) {
    const { group, member } = at;
    let part = stackOf(at);
    if (at.repeat === 'cycle') part += '\ncauses have become circular...';
    if (at.count > 1) part = (group && member ? `\n[${member}/${group.members.length}] ` : '\ncaused by: ') + part;
    if (group) {
      omitCauseIfMember(at);
      part = part.replace(/\n/g, '\n' + '    '.repeat(Math.min(at.depth, MAX_INDENT)));
    }
    text += part;
  }
  return isOver(at, text) ? text + TRUNCATED : text;
}

function stackOf(at: Cursor): string {
  const { value } = at;
  if (at.repeat === 'shared') return headerOf(value) + ' (shown above)';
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
}
