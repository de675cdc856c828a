import { type Reading, readValue } from '../read/content.js';
import { describe, shorten } from '../read/describe.js';
import { fold, MAX_FOLDING_WORK } from '../read/fold.js';
import { bodyReasonOf } from '../read/guesses/body.js';
import { type Issue, type Issues, issueText } from '../read/guesses/issues.js';
import { isErrorInField } from '../read/is-error.js';
import { readName } from '../read/name.js';
import { hasLinks } from '../read/tree.js';
import { type Place, STOP, walk } from '../read/walk.js';
import { createBudget } from '../values/budget.js';
import { plainLines, toOneLine } from '../values/one-line.js';
import { quotes, quotesWithPlace } from '../values/quotes.js';
import { isObject, read } from '../values/read.js';
import { ERRORS_ABOVE, MAX_PRINTED_LENGTH, TRUNCATED } from './limits.js';

const MAX_LISTED_ISSUES = 10;

/** The text of a chain that is being written: the outermost one, or that of a member. */
interface Chain {
  /** Of a member: its key, and how many it stands for. */
  readonly key: string;
  readonly count?: number | undefined;
  text: string;
  /** The issues and the finished members of its last error. */
  group: string;
}

/**
 * One line for a log: the messages of `err` and its causes, joined by `: `, with members and a validator's issues in
 * brackets. Causes that are no errors are described, and what an error above quotes is not said again.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export const messageWithCauses = (err: unknown): string => lineOf(err, (text) => text);

type Mask = (text: string) => string;

/** The line, with each message, key and issue passed through `mask` by itself. */
export const lineOf = (err: unknown, mask: Mask): string => {
  // The chains that are still open, by depth of groups.
  const chains: Chain[] = [{ key: '', text: '', group: '' }];
  // What each error above the current one has said, by level.
  const said: string[] = [];
  const folding = createBudget(MAX_FOLDING_WORK);
  let length = 0;

  const isWhole = walk(err, (place, repeat, budget) => {
    if (length > MAX_PRINTED_LENGTH) return STOP;
    const { value, level, member } = place;
    const chain = enterChain(chains, place, toOneLine(mask(member?.key ?? '')));
    const reading = readValue(value, !!repeat, budget);
    // A repeat is named again on purpose, and a count needs its text.
    const above = repeat || member?.count ? [] : said.slice(Math.max(level - ERRORS_ABOVE, 0), level);

    const raw = reading.message || labelIfNoMessage(place, reading);
    const message = plainLines(raw);
    // An issue that has the same text says it, with its place.
    const isListed = reading.issues.list.slice(0, MAX_LISTED_ISSUES).some((one) => one.path && one.message === message);
    const reason = !repeat && isObject(value) ? shorten(mask(bodyReasonOf(value, message))) : '';
    const unsaid = isListed || isQuoted(message, member, above) ? '' : mask(raw);
    chain.text = join(textOf(chain), ': ', join(toOneLine(unsaid), ': ', toOneLine(reason)));
    if (repeat === 'cycle') chain.text = join(chain.text, ': ', '...');
    chain.group = listIssues(reading.issues, isListed ? above : [...above, message], mask);

    said[level] = join(join(message, ': ', reason), ': ', chain.group);
    length += message.length + chain.group.length;
    return { ...reading.links, members: fold(reading.links.members, extraOf, folding) };
  });
  return textOf(leaveMembers(chains, 0)) + (isWhole ? '' : TRUNCATED);
};

/** A member of one character could be quoted by chance, and one under a key must be named too. */
const isQuoted = (message: string, member: Place['member'], above: string[]): boolean =>
  !(member && message.length < 2) && above.some((text) => quotesWithPlace(text, member?.key ?? '', message));

/** What tells members apart in the line, beside their messages. */
const extraOf = (value: unknown, message: string): string => {
  if (!message) return lastResortFor(value);
  return isObject(value) ? bodyReasonOf(value, message) : '';
};

const join = (first: string, separator: string, second: string): string =>
  first && second ? first + separator + second : first || second;

const textOf = ({ text, group }: Chain): string => join(text, ': ', group && `[${group}]`);

const memberTextOf = (chain: Chain): string => {
  const { key, count } = chain;
  const text = textOf(chain);
  return text && join(key, ': ', count ? `${text} (x${count})` : text);
};

/** The chain that a place belongs to. A member starts one of its own. */
const enterChain = (chains: Chain[], { depth, member }: Place, key: string): Chain => {
  if (!member) return leaveMembers(chains, depth);
  leaveMembers(chains, depth - 1);
  const chain = { key, count: member.count, text: '', group: '' };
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

const lastResortFor = (value: unknown): string => describe(read(value, 'code') || readName(value) || value);

/** Ten issues and a count of the rest. One that is an error is a link too, and so is never cut. */
const listIssues = ({ list, unread }: Issues, said: string[], mask: Mask): string => {
  if (!list.length) return '';
  const distinct = new Map(list.map((issue) => [issueText(issue), issue]));
  const listed: string[] = [];
  let rest = unread;
  for (const issue of distinct.values()) {
    const hasRoom = listed.length < MAX_LISTED_ISSUES || isErrorInField(issue.source);
    const text = hasRoom && unsaidPartOf(issue, said, mask);
    if (text) listed.push(text);
    else if (!hasRoom) rest++;
  }
  return join(listed.join('; '), '; ', rest ? `${rest} more` : '');
};

/** Of an issue that is quoted without its place, only that is left to say. */
const unsaidPartOf = (issue: Issue, said: string[], mask: Mask): string => {
  const message = plainLines(issue.message);
  if (said.some((text) => quotesWithPlace(text, issue.path, message))) return '';
  const path = toOneLine(mask(issue.path));
  return said.some((text) => quotes(text, message)) ? `at ${path}` : join(path, ': ', toOneLine(mask(issue.message)));
};
