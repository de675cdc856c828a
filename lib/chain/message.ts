import { describe } from '../shapes/describe.js';
import { createFold } from '../shapes/fold.js';
import { type Issues, issueText } from '../shapes/issues.js';
import { nameOf } from '../shapes/name.js';
import { type Reading, readValue } from '../shapes/reading.js';
import { endsWithWords, says, saysIssue } from '../shapes/said.js';
import { hasLinks } from '../shapes/tree.js';
import { read } from '../values/read.js';
import { toOneLine } from './one-line.js';
import { ERRORS_ABOVE, MAX_PRINTED_LENGTH, TRUNCATED } from './print.js';
import { type Place, STOP, walk } from './walk.js';

const MAX_LISTED_ISSUES = 10;

/** The text of a chain that is being written: the outermost one, or that of a member. */
interface Chain {
  readonly member?: Place['member'];
  text: string;
  /** The message of the last error that had one. */
  lastMessage: string;
  /** The issues and the finished members of its last error. */
  group: string;
}

/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with members and a validator's issues in
 * brackets. Causes that are no errors are described, and what an error above has said is not said again.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export const messageWithCauses = (err: unknown): string => {
  // The chains that are still open, by depth of groups.
  const chains: Chain[] = [{ text: '', lastMessage: '', group: '' }];
  // What each error above the current one has said, by level.
  const said: string[] = [];
  const fold = createFold();
  let length = 0;

  const isWhole = walk(err, (place, repeat, budget) => {
    if (length > MAX_PRINTED_LENGTH) return STOP;
    const { value, level, member } = place;
    const chain = enterChain(chains, place);
    const reading = readValue(value, !!repeat, budget);
    // A repeat is named again on purpose, and a count needs its text.
    const above = repeat || member?.count ? [] : said.slice(Math.max(level - ERRORS_ABOVE, 0), level);

    const message = addMessage(chain, reading.message || labelIfNoMessage(place, reading), member?.key ?? '', above);
    if (repeat === 'cycle') chain.text = join(chain.text, ': ', '...');
    chain.group = listIssues(reading.issues, above);

    said[level] = join(message, ': ', chain.group);
    length += message.length + chain.group.length;
    return fold(reading.links, (one, text) => (text ? '' : lastResortFor(one)));
  });
  return textOf(leaveMembers(chains, 0)) + (isWhole ? '' : TRUNCATED);
};

/** Adds as much of a message as was not said `above`. `path` is the key of a member. Returns all of it, as one line. */
const addMessage = (chain: Chain, raw: string, path: string, above: string[]): string => {
  const message = toOneLine(raw);
  const isSaid = endsWithWords(chain.lastMessage, message) || above.some((text) => saysIssue(text, { path, message }));
  const isKnown = (line: string): boolean => above.some((text) => says(text, line));
  const unsaid = message === raw ? message : toOneLine(raw, isKnown);
  chain.text = join(textOf(chain), ': ', isSaid ? '' : unsaid);
  chain.lastMessage = message || chain.lastMessage;
  return message;
};

const join = (first: string, separator: string, second: string): string =>
  first && second ? first + separator + second : first || second;

const textOf = ({ text, group }: Chain): string => join(text, ': ', group && `[${group}]`);

const memberTextOf = (chain: Chain): string => {
  const { key = '', count } = chain.member ?? {};
  const text = textOf(chain);
  return text && join(toOneLine(key), ': ', count ? `${text} (x${count})` : text);
};

/** The chain that a place belongs to. A member starts one of its own. */
const enterChain = (chains: Chain[], { depth, member }: Place): Chain => {
  if (!member) return leaveMembers(chains, depth);
  leaveMembers(chains, depth - 1);
  const chain = { member, text: '', lastMessage: '', group: '' };
  chains.push(chain);
  return chain;
};

/** Finishes the chains below `depth`, each as a member of the one above. Returns the chain at `depth`. */
const leaveMembers = (chains: Chain[], depth: number): Chain => {
  while (chains.length > depth + 1) {
    const finished = chains.pop() as Chain;
    const holder = chains[chains.length - 1] as Chain;
    holder.group = join(holder.group, '; ', memberTextOf(finished));
  }
  return chains[depth] as Chain;
};

/** A last cause or a member that has no message shows its code, or else its name. A bare `Error` is no reason. */
const labelIfNoMessage = ({ value, level, member }: Place, { issues, links }: Reading): string => {
  if (!level || hasLinks(links) || issues.list.length) return '';
  const text = lastResortFor(value);
  return text === 'Error' && !member ? '' : text;
};

const lastResortFor = (value: unknown): string => describe(read(value, 'code') || nameOf(value) || value);

const listIssues = ({ list, unread }: Issues, above: string[]): string => {
  if (!list.length) return '';
  const texts = [...new Set(list.filter((issue) => !above.some((text) => saysIssue(text, issue))).map(issueText))];
  const listed = texts.slice(0, MAX_LISTED_ISSUES).map((text) => toOneLine(text));
  const rest = texts.length - listed.length + unread;
  return join(listed.join('; '), '; ', rest ? `${rest} more` : '');
};
