// An error for the tests of logging, and what must hold of any entry that has it.
import assert from 'node:assert/strict';
import { E, wrap } from './errors.mjs';

/** Every secret in it contains ZQX. The rejected password is one that no rule for text could find. */
export function secretError() {
  const root = E('refused for postgres://me:ZQXurl@db', { code: 'ECONNREFUSED', password: 'ZQXfield' });
  const fields = { headers: { authorization: 'ZQXheader' }, path: 'password', value: 'ZQXweak' };
  return Object.assign(new TypeError('could not sync ?token=ZQXquery as ZQXweak', { cause: root }), fields);
}

export const MASKED_MESSAGE = 'could not sync ?token=[redacted] as [redacted]';

/** `data` is the error's place in the entry. */
export function assertWholeAndMasked(entry, data) {
  assert.doesNotMatch(JSON.stringify(entry), /ZQX/);
  assert.deepEqual(
    [data.name, data.message, data.cause.message, data.cause.code],
    ['TypeError', MASKED_MESSAGE, 'refused for postgres://me:[redacted]@db', 'ECONNREFUSED'],
  );
  assert.match(data.stack, /^TypeError: could not sync .*\n {4}at secretError/);
}

const ROOT = 'the root has token=ZQX';
export const MASKED_ROOT = 'the root has token=[redacted]';

const under = (links, root) =>
  Array.from({ length: links }).reduce((cause, _, index) => wrap(`step ${index}`, cause), root);

/** Errors whose root cause a tracker would not reach by itself. */
export const hiddenRoots = {
  'the seventh link': () => under(6, E(ROOT)),
  'the thousandth link': () => under(999, E(ROOT)),
  'a string': () => under(1, ROOT),
  'an object with a message': () => under(8, { message: ROOT }),
  'an object with none': () => under(1, { why: ROOT }),
  'an inner error': () => under(1, E('driver', { original: E(ROOT) })),
  'the cause of a member': () => under(7, new AggregateError([E('other'), under(2, ROOT)])),
};

/** Its line would lose its end if it were masked as one text. */
export function passwordFailure() {
  const refused = (host) => E(`connect ECONNREFUSED ${host}:25`, { code: 'ECONNREFUSED' });
  return wrap('could not reset password', new AggregateError([refused('::1'), refused('127.0.0.1')]));
}

export const PASSWORD_LINE =
  'could not reset password: [connect ECONNREFUSED ::1:25; connect ECONNREFUSED 127.0.0.1:25]';
