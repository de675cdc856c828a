// An error for the tests of logging, and what must hold of any entry that has it.
import assert from 'node:assert/strict';
import { E } from './errors.mjs';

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
