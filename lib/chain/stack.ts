import { messageOf } from '../shapes/describe.js';
import { headerOf } from '../shapes/name.js';
import { hasLinks, type LinksOf } from '../shapes/tree.js';
import { isError } from '../values/is-error.js';
import { readText } from '../values/read.js';
import { MAX_INDENT, MAX_PRINTED_LENGTH, printedLinks, TRUNCATED } from './print.js';
import { type Place, type Repeat, SKIP, STOP, walk } from './walk.js';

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
export const stackWithCauses = (err: unknown): string => printStacks(err, printedLinks);

export const printStacks = (err: unknown, linksOf: LinksOf): string => {
  let text = '';
  const isWhole = walk(err, (place, repeat, budget) => {
    if (text.length > MAX_PRINTED_LENGTH) return STOP;
    const links = repeat ? SKIP : linksOf(place.value, budget);
    const isAlone = !place.level && !hasLinks(links);
    const ending = repeat === 'cycle' ? '\ncauses have become circular...' : '';
    text += indent(leadOf(place) + stackOf(place.value, repeat, isAlone) + ending, place.depth);
    return links;
  });
  return isWhole ? text : text + TRUNCATED;
};

const leadOf = ({ level, member }: Place): string => {
  if (member) return `\n[${member.position}/${member.of}] `;
  return level ? '\ncaused by: ' : '';
};

const indent = (text: string, depth: number): string =>
  depth ? text.replace(/\n/g, '\n' + '    '.repeat(Math.min(depth, MAX_INDENT))) : text;

const stackOf = (value: unknown, repeat: Repeat | undefined, isAlone: boolean): string => {
  if (repeat === 'shared') return `${headerOf(value)} (shown above)`;
  const stack = readText(value, 'stack');
  if (STARTS_WITH_FRAME.test(stack)) return `${headerOf(value)}\n${stack.trimEnd()}`;
  if (stack) return stack;
  if (!isError(value)) return messageOf(value, !!repeat) || headerOf(value);
  return isAlone ? '' : headerOf(value);
};
