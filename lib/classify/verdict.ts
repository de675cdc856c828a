// Classifies a whole error tree bottom-up: each error after its cause and its members.
import { readName } from '../read/name.js';
import { findErrorStatus } from '../read/status.js';
import { type Links, readTreeLinks } from '../read/tree.js';
import { SKIP, walk } from '../read/walk.js';
import { classifyError, readRetryableFlag } from './classify-error.js';
import type { Kind } from './table.js';

/** Both fields are missing if nothing was recognized. */
export interface Verdict {
  readonly kind?: Kind | undefined;
  /** The outermost explicit `retryable` flag. */
  readonly retryable?: boolean | undefined;
}

export const classifyTree = (err: unknown): Verdict => {
  const verdicts = new Map<unknown, Verdict>();
  // A value that closes a cycle, or is past the walk's limit, gets an empty verdict.
  const getVerdict = (value: unknown): Verdict => verdicts.get(value) || {};
  // The ancestors of the current value. Each is classified once all its links have been.
  const pending: [unknown, Links][] = [];
  const classifyPending = (level: number): void => {
    while (pending.length > level) {
      const [value, links] = pending.pop() as [unknown, Links];
      const members = links.members.map((member) => getVerdict(member.value));
      const group = members.length ? members.reduce(combineVerdicts) : {};
      const groupHasVerdict = group.kind || group.retryable !== undefined;
      verdicts.set(value, classifyWrapper(value, groupHasVerdict ? group : getVerdict(links.cause)));
    }
  };

  walk(err, ({ value, level }, repeat, budget) => {
    classifyPending(level);
    if (repeat) return SKIP;
    const links = dropResponseBody(value, readTreeLinks(value, budget));
    pending.push([value, links]);
    return links;
  });
  classifyPending(0);
  return getVerdict(err);
};

const BODY_KEY = /body|^(data|error|response)$/i;

/** A response body may look like an error, but it describes a failure on the server, not the outcome of this call. */
const dropResponseBody = (value: unknown, links: Links): Links =>
  links.members.length && findErrorStatus(value)
    ? { ...links, members: links.members.filter(({ foundUnder = '' }) => !BODY_KEY.test(foundUnder)) }
    : links;

export const isRetryable = ({ kind, retryable }: Verdict): boolean => retryable ?? isTemporary(kind);

const isTemporary = (kind: Kind | undefined): boolean => kind === 'transient' || kind === 'timeout';

/** The inner kind wins, unless the wrapper is a timeout, or is an abort that was not caused by a timeout. */
const classifyWrapper = (value: unknown, inner: Verdict): Verdict => {
  const name = readName(value);
  const own = classifyError(value, name);
  const ownKindWins = own === 'timeout' || (own === 'abort' && inner.kind !== 'timeout');
  return { kind: ownKindWins ? own : inner.kind || own, retryable: readRetryableFlag(value, name) ?? inner.retryable };
};

/** Merges two members of a group. The group is temporary, or retryable, only if both are. */
const combineVerdicts = (a: Verdict, b: Verdict): Verdict => ({
  kind: a.kind === b.kind ? a.kind : isTemporary(a.kind) && isTemporary(b.kind) ? 'transient' : 'permanent',
  retryable: a.retryable === b.retryable ? a.retryable : isRetryable(a) && isRetryable(b),
});
