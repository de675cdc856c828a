import { describe, messageOf } from '../shapes/describe.js';
import { hasLinks } from '../shapes/tree.js';
import { read } from '../values/read.js';
import { MAX_PRINTED_LENGTH, printedLinks, TRUNCATED } from './print.js';
import { SKIP, STOP, walk } from './walk.js';

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with a group's members in brackets. Causes
 * that are no errors are described, and a message that the one before already ends with is not repeated.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export const messageWithCauses = (err: unknown): string => {
  let text = '';
  let openGroups = 0;
  // The last text that was printed for the current chain.
  let before = '';

  const isWhole = walk(err, ({ value, level, depth, member }, repeat, budget) => {
    if (text.length > MAX_PRINTED_LENGTH) return STOP;
    if (openGroups > depth) {
      text += ']'.repeat(openGroups - depth);
      before = ']';
    }
    openGroups = depth;
    if (member) {
      const opening = before ? ': [' : '[';
      text += member.position > 1 ? '; ' : opening;
      before = '';
    }

    const links = repeat ? SKIP : printedLinks(value, budget);
    let label = messageOf(value, !!repeat);
    if (!label && level && !hasLinks(links)) label = describe(read(value, 'code') || read(value, 'name') || value);
    if (label && !endsWithWords(before, label)) text += before ? `: ${label}` : label;
    before = label || before;
    if (repeat === 'cycle') text += ': ...';
    return links;
  });
  return text + (isWhole ? ']'.repeat(openGroups) : TRUNCATED);
};

/** Whether `text` is `words`, or ends with them after something that is no letter or digit. */
const endsWithWords = (text: string, words: string): boolean =>
  text.endsWith(words) && !LETTER_OR_DIGIT.test(text.charAt(text.length - words.length - 1));
