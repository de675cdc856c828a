import { shorten } from '../read/describe.js';
import { isErrorInField } from '../read/is-error.js';
import { formatIssue, type Issue, type Issues, type OutlineNode, readOutline } from '../read/outline.js';
import type { Position } from '../read/walk.js';
import { toOneLine, toPlainLines } from '../values/one-line.js';
import { MIN_DISTINCTIVE_LENGTH, quotes, quotesWithPath } from '../values/quotes.js';
import { MAX_WRAPPERS_CHECKED, TRUNCATED } from './limits.js';

const MAX_LISTED_ISSUES = 10;

/** A chain whose text is being built: the outermost one, or that of a member. */
interface Chain {
  readonly member: Position['member'];
  text: string;
  /** The issues and the finished members of its last error, which go in brackets. */
  list: string;
}

/**
 * The messages of `err` and its causes on one line, joined by `: `. The members of a group and a validator's issues go
 * in brackets. A message that a wrapper already quotes is not repeated. Nothing is masked: `maskSecrets` does that.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
export const messageWithCauses = (err: unknown): string => {
  const { nodes, isComplete } = readOutline(err);
  // The unfinished chains, by depth of groups.
  const chains: Chain[] = [{ member: undefined, text: '', list: '' }];
  // The text of each wrapper of the current node, by level.
  const wrapperTexts: string[] = [];

  for (const node of nodes) {
    const { level, member } = node.position;
    // A repeated error is named again on purpose, and a count needs its text.
    const isAlwaysPrinted = node.repeat || member?.count;
    const wrappers = isAlwaysPrinted ? [] : wrapperTexts.slice(Math.max(level - MAX_WRAPPERS_CHECKED, 0), level);
    const text = appendNode(enterChain(chains, node.position), node, wrappers);
    // A value that prints nothing does not come between its wrapper and its cause.
    wrapperTexts[level] = text || (wrapperTexts[level - 1] ?? '');
  }
  return printChain(finishMembers(chains, 0)) + (isComplete ? '' : TRUNCATED);
};

/** Returns the node's whole text, including any part that was not appended since a wrapper quotes it. */
const appendNode = (chain: Chain, node: OutlineNode, wrappers: string[]): string => {
  const { issues, position, repeat } = node;
  const message = toPlainLines(node.message || node.label);
  const reason = toOneLine(shorten(node.reason));
  // An issue with the same message is printed instead, since it also has a path.
  const isIssue = issues.list.slice(0, MAX_LISTED_ISSUES).some((issue) => issue.path && issue.message === message);
  const newText = isIssue || isQuoted(message, position, wrappers) ? '' : toOneLine(message);

  chain.text = join(printChain(chain), ': ', join(newText, ': ', reason));
  if (repeat === 'cycle') chain.text = join(chain.text, ': ', '...');
  chain.list = issues.list.length ? printIssues(issues, isIssue ? wrappers : [...wrappers, message]) : '';
  return join(join(message, ': ', reason), ': ', chain.list);
};

/** A short message may occur by chance, so only its direct wrapper counts. A member's key must be quoted too. */
const isQuoted = (message: string, { member }: Position, wrappers: string[]): boolean => {
  if (member && message.length < 2) return false;
  const checked = message.length < MIN_DISTINCTIVE_LENGTH ? wrappers.slice(-1) : wrappers;
  return checked.some((text) => quotesWithPath(text, member?.key ?? '', message));
};

const join = (first: string, separator: string, second: string): string =>
  first && second ? first + separator + second : first || second;

const printChain = ({ text, list }: Chain): string => join(text, ': ', list && `[${list}]`);

const printMember = (chain: Chain): string => {
  const { key = '', count = 0 } = chain.member ?? {};
  const text = printChain(chain);
  return text && join(toOneLine(key), ': ', count ? `${text} (x${count})` : text);
};

/** The chain that a node belongs to. Each member starts a new one. */
const enterChain = (chains: Chain[], { depth, member }: Position): Chain => {
  if (!member) return finishMembers(chains, depth);
  finishMembers(chains, depth - 1);
  const chain = { member, text: '', list: '' };
  chains.push(chain);
  return chain;
};

/** Adds each chain deeper than `depth` to the list of its group. Returns the chain at `depth`. */
const finishMembers = (chains: Chain[], depth: number): Chain => {
  while (chains.length > depth + 1) {
    const finished = chains.pop() as Chain;
    const group = chains[chains.length - 1] as Chain;
    group.list = join(group.list, '; ', printMember(finished));
  }
  return chains[depth] as Chain;
};

/** Ten issues and a count of the rest. An issue that is an error is also a cause, so it is always printed. */
const printIssues = ({ list, unread }: Issues, printed: string[]): string => {
  const distinct = new Map(list.map((issue) => [formatIssue(issue), issue]));
  const texts: string[] = [];
  let omitted = unread;
  for (const issue of distinct.values()) {
    const fits = texts.length < MAX_LISTED_ISSUES || isErrorInField(issue.source);
    const text = fits && printIssue(issue, printed);
    if (text) texts.push(text);
    else if (!fits) omitted++;
  }
  return join(texts.join('; '), '; ', omitted ? `${omitted} more` : '');
};

/** `path: message`, without what the `printed` texts already quote. */
const printIssue = (issue: Issue, printed: string[]): string => {
  const message = toPlainLines(issue.message);
  if (printed.some((text) => quotesWithPath(text, issue.path, message))) return '';
  const path = toOneLine(issue.path);
  return printed.some((text) => quotes(text, message)) ? `at ${path}` : join(path, ': ', toOneLine(message));
};
