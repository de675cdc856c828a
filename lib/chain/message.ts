import { describe } from '../values/describe.js';
import { read } from '../values/read.js';
import { printTree } from './print.js';
import { hasLinkLeft, isCycle } from './walk.js';

/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with a group's members in brackets. Causes
 * that are no errors are described, and a message that the one before already ends with is not repeated.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export function messageWithCauses(err: unknown): string {
  // What must come before the next text: nothing at the start of the line or of a member.
  let separator = '';

  return printTree(
    err,
    (step) => {
      const { value, parent, member } = step;
      let { label } = step;
      let text = member > 1 ? '; ' : member ? separator + '[' : '';
      if (member) separator = '';

      if (!label && parent && !hasLinkLeft(step)) label = describe(read(value, 'code') || read(value, 'name') || value);
      if (label && (!parent || member || !repeats(parent.label, label))) {
        text += separator + label;
        separator = ': ';
      }
      return isCycle(step) ? text + ': ...' : text;
    },
    ']',
  );
}

/** Whether `before` is `message`, or ends with it after something that is no letter or digit. */
function repeats(before: string, message: string): boolean {
  return before.endsWith(message) && !/[\p{L}\p{N}]/u.test(before.charAt(before.length - message.length - 1));
}
