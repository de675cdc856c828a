// Classifies a whole error tree bottom-up: each error after its cause and its members.
import { readName } from '../read/name.js';
import { findErrorStatus } from '../read/status.js';
import { hasLinks, type Links, readDeclaredLinks, readTreeLinks } from '../read/tree.js';
import { SKIP, walk } from '../read/walk.js';
import type { Budget } from '../values/budget.js';
import { hasMethod } from '../values/read.js';
import { classifyError, hasOwnStatus, isFinalByBody, readRetryableFlag } from './classify-error.js';
import { guessDespiteStatus, guessFromMessage } from './guess.js';
import type { Kind } from './table.js';

/** Both fields are missing if nothing was recognized. */
export interface Verdict {
  readonly kind?: Kind | undefined;
  /** The outermost explicit `retryable` flag. */
  readonly retryable?: boolean | undefined;
}

/** A value, what it says by itself, and the links that have a say too. */
interface Entry {
  readonly value: unknown;
  readonly own: Verdict;
  readonly links: Links;
}

export const classifyTree = (err: unknown): Verdict => {
  const verdicts = new Map<unknown, Verdict>();
  // A value that closes a cycle, or is past the walk's limit, gets an empty verdict.
  const getVerdict = (value: unknown): Verdict => verdicts.get(value) || {};
  // The ancestors of the current value. Each is classified once all its links have been.
  const pending: Entry[] = [];
  const classifyPending = (level: number): void => {
    while (pending.length > level) {
      const { value, own, links } = pending.pop() as Entry;
      const members = links.members.map((member) => getVerdict(member.value));
      const group = members.length ? members.reduce(combineVerdicts) : {};
      const groupHasVerdict = group.kind || group.retryable !== undefined;
      verdicts.set(value, classifyWrapper(own, groupHasVerdict ? group : getVerdict(links.cause)));
    }
  };

  walk(err, ({ value, level }, repeat, budget) => {
    classifyPending(level);
    if (repeat) return SKIP;
    const entry = readEntry(value, budget);
    pending.push(entry);
    return entry.links;
  });
  classifyPending(0);
  return getVerdict(err);
};

const readEntry = (value: unknown, budget: Budget): Entry => {
  const name = readName(value);
  const status = findErrorStatus(value);
  let kind = classifyError(value, name, status);
  // What an error declares beats what is guessed under it. But an abort may hold the timeout that caused it.
  const links = kind && kind !== 'abort' ? readCertainLinks(value, budget) : readTreeLinks(value, budget);
  if (!hasLinks(links) && (!kind || kind === 'permanent'))
    kind = (status ? guessDespiteStatus(value, name) : guessFromMessage(value, name)) || kind;
  // Our own 502 says only that a call failed, and its cause says how.
  if (kind === 'transient' && hasLinks(links) && hasOwnStatus(value) && status === 502) kind = undefined;
  const isFinal = isTemporary(kind) && isFinalByBody(value, status);
  const retryable = readRetryableFlag(value, name) ?? (isFinal ? false : undefined);
  return { value, own: { kind, retryable }, links };
};

/** The cause and the members, including those that only `toJSON` reveals, since the JSON declares them. */
const readCertainLinks = (value: unknown, budget: Budget): Links => {
  if (!hasMethod(value, 'toJSON')) return readDeclaredLinks(value, budget);
  const { members, cause } = readTreeLinks(value, budget);
  return { members: members.filter((member) => !member.foundUnder), cause };
};

export const isRetryable = ({ kind, retryable }: Verdict): boolean => retryable ?? isTemporary(kind);

const isTemporary = (kind: Kind | undefined): boolean => kind === 'transient' || kind === 'timeout';

/** The inner kind wins, unless the wrapper is a timeout, or is an abort that was not caused by a timeout. */
const classifyWrapper = (own: Verdict, inner: Verdict): Verdict => {
  const ownKindWins = own.kind === 'timeout' || (own.kind === 'abort' && inner.kind !== 'timeout');
  return { kind: ownKindWins ? own.kind : inner.kind || own.kind, retryable: own.retryable ?? inner.retryable };
};

/** Merges two members of a group. The group is temporary, or retryable, only if both are. */
const combineVerdicts = (a: Verdict, b: Verdict): Verdict => ({
  kind: a.kind === b.kind ? a.kind : isTemporary(a.kind) && isTemporary(b.kind) ? 'transient' : 'permanent',
  retryable: a.retryable === b.retryable ? a.retryable : isRetryable(a) && isRetryable(b),
});
