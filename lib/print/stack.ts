import { readMessage } from '../read/describe.js';
import { isError } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { hasLinks, type LinkReader, readChainLinks, readDistinctLinks } from '../read/tree.js';
import { type Place, SKIP, STOP, walk } from '../read/walk.js';
import { readText } from '../values/read.js';
import { MAX_INDENT, MAX_PRINTED_LENGTH, TRUNCATED } from './limits.js';

/** QuickJS starts with `    at f (file:1:2)`; Firefox and Safari start with `f@file:1:2`, `f@`, `f@[native code]` or a URL. */
const STARTS_WITH_FRAME = /^( +at |[^\n:@]*@(\n|$|\[|.*:\d)|\w+:\/\/\S*:\d+:\d+(\n|$))/;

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
export const stackWithCauses = (err: unknown): string => printStacks(err, readDistinctLinks, liveStackOf);

/** The stacks of the chain alone, stale or not, as verror gives them. */
export const printChainStacks = (err: unknown): string => printStacks(err, readChainLinks, stackOf);

type StackOf = (value: unknown) => string;

const printStacks = (err: unknown, linksOf: LinkReader, readStack: StackOf): string => {
  let text = '';
  const isWhole = walk(err, (place, repeat, budget) => {
    if (text.length > MAX_PRINTED_LENGTH) return STOP;
    const links = repeat ? SKIP : linksOf(place.value, budget);
    const isAlone = !place.level && !hasLinks(links);
    const ending = repeat === 'cycle' ? '\ncauses have become circular...' : '';
    const stack =
      repeat === 'shared'
        ? `${formatHeader(place.value)} (shown above)`
        : readStack(place.value) || textIfNoStack(place.value, !!repeat, isAlone);
    text += indent(leadOf(place) + stack + ending, place.depth);
    return links;
  });
  return isWhole ? text : text + TRUNCATED;
};

const leadOf = ({ level, member }: Place): string => {
  if (member) return `\n[${member.position}/${member.of}] ${member.key ? member.key + ': ' : ''}`;
  return level ? '\ncaused by: ' : '';
};

const indent = (text: string, depth: number): string =>
  depth ? text.replace(/\n/g, '\n' + '    '.repeat(Math.min(depth, MAX_INDENT))) : text;

/** The stack, with a header where the engine gives none. */
const stackOf: StackOf = (value) => {
  const stack = readText(value, 'stack');
  return STARTS_WITH_FRAME.test(stack) ? `${formatHeader(value)}\n${stack.trimEnd()}` : stack;
};

/** A stack lacks a message that was set after it was taken. */
const liveStackOf: StackOf = (value) => {
  const stack = stackOf(value);
  const isStale = stack && !stack.includes(readText(value, 'message'));
  return isStale ? `${formatHeader(value)}\n${stack}` : stack;
};

/** What stands for a stack that is missing. */
const textIfNoStack = (value: unknown, isRepeat: boolean, isAlone: boolean): string => {
  if (!isError(value)) return readMessage(value, isRepeat) || formatHeader(value);
  return isAlone ? '' : formatHeader(value);
};
