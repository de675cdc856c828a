import { readMessage } from '../read/describe.js';
import { isError } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { MAX_PRINTED_LENGTH } from '../read/outline.js';
import { hasLinks, type LinkReader, readChainLinks, readDistinctLinks } from '../read/tree.js';
import { type Position, SKIP, STOP, walk } from '../read/walk.js';
import { readText } from '../values/read.js';
import { MAX_INDENT, TRUNCATED } from './limits.js';

/** QuickJS starts with `    at f (file:1:2)`; Firefox and Safari start with `f@file:1:2`, `f@`, `f@[native code]` or a URL. */
const STARTS_WITH_FRAME = /^( +at |[^\n:@]*@(\n|$|\[|.*:\d)|\w+:\/\/\S*:\d+:\d+(\n|$))/;

/**
 * The stacks of `err` and its causes, joined by `\ncaused by: `. A group's members are indented under it. Nothing is
 * masked, and control characters in a stack are not escaped: `formatError` does both.
 *
 * @example
 * console.error(stackWithCauses(err));
 * // ErrorWithCause: could not save
 * //     at save (/app/orders.js:41:11)
 * // caused by: Error: disk full
 * //     at write (/app/disk.js:9:15)
 */
export const stackWithCauses = (err: unknown): string => printStacks(err, readDistinctLinks, readCurrentStack);

/** The stacks of the declared causes only, with outdated headers left as they are, as verror prints them. */
export const printChainStacks = (err: unknown): string => printStacks(err, readChainLinks, readStackWithHeader);

type StackReader = (value: unknown) => string;

const printStacks = (err: unknown, readLinks: LinkReader, readStack: StackReader): string => {
  let text = '';
  const isComplete = walk(err, (position, repeat, budget) => {
    if (text.length > MAX_PRINTED_LENGTH) return STOP;
    const links = repeat ? SKIP : readLinks(position.value, budget);
    const isAlone = !position.level && !hasLinks(links);
    const ending = repeat === 'cycle' ? '\ncauses have become circular...' : '';
    const stack =
      repeat === 'shared'
        ? `${formatHeader(position.value)} (shown above)`
        : readStack(position.value) || describeWithoutStack(position.value, !!repeat, isAlone);
    text += indent(printPrefix(position) + stack + ending, position.depth);
    return links;
  });
  return isComplete ? text : text + TRUNCATED;
};

const printPrefix = ({ level, member }: Position): string => {
  if (member) return `\n[${member.number}/${member.total}] ${member.key ? member.key + ': ' : ''}`;
  return level ? '\ncaused by: ' : '';
};

const indent = (text: string, depth: number): string =>
  depth ? text.replace(/\n/g, '\n' + '    '.repeat(Math.min(depth, MAX_INDENT))) : text;

/** The stack, with a header where the engine gives none. */
const readStackWithHeader: StackReader = (value) => {
  const stack = readText(value, 'stack');
  return STARTS_WITH_FRAME.test(stack) ? `${formatHeader(value)}\n${stack.trimEnd()}` : stack;
};

/** Adds a header if the message was changed after the stack was captured. */
const readCurrentStack: StackReader = (value) => {
  const stack = readStackWithHeader(value);
  const isStale = stack && !stack.includes(readText(value, 'message'));
  return isStale ? `${formatHeader(value)}\n${stack}` : stack;
};

/** The text for a value that has no stack. */
const describeWithoutStack = (value: unknown, isRepeat: boolean, isAlone: boolean): string => {
  if (!isError(value)) return readMessage(value, isRepeat) || formatHeader(value);
  return isAlone ? '' : formatHeader(value);
};
