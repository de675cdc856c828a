import { headerOf } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { readText } from '../values/read.js';
import { MAX_INDENT, printTree } from './print.js';
import { hasLinkLeft, isCycle, type Step } from './walk.js';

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
  return printTree(err, printStack);
}

/** The same for the chain alone. */
export function chainStack(err: unknown): string {
  return printTree(err, printStack, '', true);
}

function printStack(step: Step): string {
  const { parent, depth, member } = step;
  const lead = !parent ? '' : member ? `\n[${member}/${parent.members.length}] ` : '\ncaused by: ';
  const text = lead + stackOf(step) + (isCycle(step) ? '\ncauses have become circular...' : '');
  return depth ? text.replace(/\n/g, '\n' + '    '.repeat(Math.min(depth, MAX_INDENT))) : text;
}

function stackOf(step: Step): string {
  const { value, earlier } = step;
  const stack = readText(value, 'stack');
  if (!stack && !isError(value)) return step.label || readText(value, 'name');
  if (earlier && !isCycle(step)) return headerOf(value) + ' (shown above)';
  if (!stack) return step.parent || hasLinkLeft(step) ? headerOf(value) : '';
  return STARTS_WITH_FRAME.test(stack) ? `${headerOf(value)}\n${stack.trimEnd()}` : stack;
}
