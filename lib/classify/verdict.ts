// What a whole tree says. Each value is judged after all that it links to.
import { readName } from '../read/name.js';
import { findErrorStatus } from '../read/status.js';
import { type Links, readTreeLinks } from '../read/tree.js';
import { SKIP, walk } from '../read/walk.js';
import { classifyError, retryableOf } from './signs.js';
import type { Kind } from './table.js';

/** An empty verdict says nothing. */
export interface Verdict {
  readonly kind?: Kind | undefined;
  /** The outermost flag. */
  readonly retryable?: boolean | undefined;
}

export const verdictOf = (err: unknown): Verdict => {
  const verdicts = new Map<unknown, Verdict>();
  // A value says nothing where it closes a cycle, or lies past the walk's limit.
  const known = (value: unknown): Verdict => verdicts.get(value) || {};
  // The values above the current one, which wait for their links.
  const waiting: [unknown, Links][] = [];
  const judgeUpTo = (level: number): void => {
    while (waiting.length > level) {
      const [value, links] = waiting.pop() as [unknown, Links];
      const members = links.members.map((member) => known(member.value));
      const group = members.length ? members.reduce(together) : {};
      const groupSaysAnything = group.kind || group.retryable !== undefined;
      verdicts.set(value, judge(value, groupSaysAnything ? group : known(links.cause)));
    }
  };

  walk(err, ({ value, level }, repeat, budget) => {
    judgeUpTo(level);
    if (repeat) return SKIP;
    const links = withoutBody(value, readTreeLinks(value, budget));
    waiting.push([value, links]);
    return links;
  });
  judgeUpTo(0);
  return known(err);
};

const BODY_KEY = /body|^(data|error|response)$/i;

/** A server's answer may have the shape of an error, but that is not what became of this call. */
const withoutBody = (value: unknown, links: Links): Links =>
  links.members.length && findErrorStatus(value)
    ? { ...links, members: links.members.filter(({ foundUnder = '' }) => !BODY_KEY.test(foundUnder)) }
    : links;

export const mayPass = ({ kind, retryable }: Verdict): boolean => retryable ?? isPassing(kind);

const isPassing = (kind: Kind | undefined): boolean => kind === 'transient' || kind === 'timeout';

/** The deeper kind decides, unless this is a timeout, or an abort that no timeout caused. */
const judge = (value: unknown, below: Verdict): Verdict => {
  const name = readName(value);
  const own = classifyError(value, name);
  const decides = own === 'timeout' || (own === 'abort' && below.kind !== 'timeout');
  return { kind: decides ? own : below.kind || own, retryable: retryableOf(value, name) ?? below.retryable };
};

/** A group is what all its members are. */
const together = (one: Verdict, other: Verdict): Verdict => ({
  kind: one.kind === other.kind ? one.kind : isPassing(one.kind) && isPassing(other.kind) ? 'transient' : 'lasting',
  retryable: one.retryable === other.retryable ? one.retryable : mayPass(one) && mayPass(other),
});
