// Generated trees of errors, in which every message and value is a word found nowhere else. Their keys are those that
// the guesses look for, so a guess that removes anything shows as a missing word.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { bare } from './errors.mjs';

const KEYS = [
  ...['details', 'errors', 'issues', 'inner', 'innerErrors', 'error', 'originalError', 'raw', 'type', 'info'],
  ...['target', 'isTrusted', 'event', 'request', 'config', 'headers', 'date', 'response', 'body', 'data', 'status'],
  ...['method', 'url', 'path', 'field', 'location', 'text', 'msg', 'detail', 'title', 'reason', 'constraints'],
  ...['children', 'sockets', 'requests', 'stdout', 'stderr', 'output', 'actual', 'expected', 'frame', 'expose', 'code'],
];

const entriesOf = (value, maxLength, keys = KEYS) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), value), { maxLength, selector: ([key]) => key });

/** Plans for values. `build` gives each its words. */
const { error: errorPlan } = fc.letrec((tie) => {
  const nested = (maxDepth, ...kinds) =>
    fc.oneof({ maxDepth, depthIdentifier: 'tree' }, fc.constant({ kind: 'word' }), ...kinds.map(tie));
  const [value, link] = [nested(3, 'record', 'issue', 'list', 'error'), nested(3, 'error', 'error', 'issue')];
  const planOf = (kind, parts) => fc.record({ kind: fc.constant(kind), ...parts });
  return {
    record: planOf('record', { entries: entriesOf(value, 4, [...KEYS, 'name', 'message']) }),
    list: planOf('list', { items: fc.array(value, { maxLength: 3 }) }),
    issue: planOf('issue', {
      place: fc.constantFrom('path', 'field', 'row'),
      entries: entriesOf(value, 2),
      cause: fc.option(link, { freq: 2 }),
    }),
    error: planOf('error', {
      name: fc.constantFrom('Error', 'ValidationError'),
      entries: entriesOf(value, 3),
      members: fc.option(fc.array(link, { maxLength: 5 }), { freq: 2 }),
      cause: fc.option(link, { freq: 3 }),
    }),
  };
});

/** `{ error, messages, words }`: the messages of the declared tree, and every word, those of fields too. */
export const wordTree = errorPlan.map((plan) => {
  const [messages, words] = [[], []];
  const word = (isMessage) => {
    const text = `w${words.length}x`;
    words.push(text);
    if (isMessage) messages.push(text);
    return text;
  };

  function build({ kind, name, place, entries = [], items, members, cause }, isLink) {
    if (kind === 'word') return word(isLink);
    if (kind === 'list') return items.map((item) => build(item, false));
    const holder = kind === 'error' ? bare(word(isLink), { name }) : {};
    if (kind === 'issue') Object.assign(holder, { message: word(isLink), [place]: word(false) });
    for (const [key, value] of entries)
      if (!Object.hasOwn(holder, key) && !(members && key === 'errors')) holder[key] = build(value, false);
    if (members) holder.errors = members.map((member) => build(member, isLink));
    if (cause) holder.cause = build(cause, isLink);
    return holder;
  }
  const error = build(plan, true);
  return { error, messages, words, [fc.toStringMethod]: () => inspect(error, { depth: null }) };
});
