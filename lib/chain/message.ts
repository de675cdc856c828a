import { describe } from '../values/describe.js';
import { read } from '../values/read.js';
import { advanceToPrint, hasLinks, labelOf, markerOf } from './print.js';
import { CYCLE, walk } from './walk.js';

/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with a group's members in brackets. Causes
 * that are no errors are described, and a message that the one before already ends with is not repeated.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export const messageWithCauses = (err: unknown): string => {
  const at = walk(err);
  let text = '';
  let depth = 0;
  // The last message that was printed for this chain.
  let before = '';

  while (advanceToPrint(at, text)) {
    const value = at.value;
    // After a group comes its cause, and that is no part of the last member's message.
    for (; depth > at.depth; depth--) text += before = ']';
    if (at.member) {
      text += at.member > 1 ? '; ' : before ? ': [' : '[';
      before = '';
      depth = at.depth;
    }

    let label = labelOf(at);
    if (!label && at.count > 1 && !hasLinks(at)) label = describe(read(value, 'code') || read(value, 'name') || value);
    if (label && !repeats(before, label)) text += before ? ': ' + label : label;
    before = label || before;
    if (at.met === CYCLE) text += ': ...';
  }
  return text + (markerOf(at) || (depth ? ']'.repeat(depth) : ''));
};

/** Whether `before` is `message`, or ends with it after something that is no letter or digit. */
const repeats = (before: string, message: string): boolean => {
  const start = before.length - message.length;
  // The first two tests are only a quick way past the third.
  return (
    start >= 0 &&
    before.charCodeAt(start) === message.charCodeAt(0) &&
    before.endsWith(message) &&
    !/[\p{L}\p{N}]/u.test(before.charAt(start - 1))
  );
};
