import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serializeError, stackWithCauses } from 'causekit';
import { toException } from 'causekit/log';
import { errWithCause } from 'pino-std-serializers';
import { E, fixed, wrap } from '../support/errors.mjs';
import { PASSWORD_LINE, passwordFailure, secretError } from '../support/logged.mjs';
import { smallOddValues } from '../support/odd-values.mjs';

test('gives the class, the line and the stacks of the tree, and nothing else', () => {
  const error = E('top', { errors: [E('a')], original: E('low') });
  assert.deepEqual(toException(error), { name: 'Error', message: 'top: [a]: low', stack: stackWithCauses(error) });
});

test('masks all three, unless told not to', () => {
  assert.doesNotMatch(JSON.stringify(toException(wrap('top', secretError()))), /ZQX/);
  assert.match(toException(secretError(), { redact: false }).message, /ZQXquery/);
  assert.equal(toException(E('ssn=1'), { redact: ['ssn'] }).message, 'ssn=[redacted]');
});

test('starts the stack with the name and the live message, whatever the engine wrote', () => {
  class RateLimited extends Error {}
  assert.match(toException(new RateLimited('429')).stack, /^RateLimited: 429\n {4}at /);
  assert.equal(toException(E('m', { stack: 'f@a.js:1:2' })).stack, 'Error: m\nf@a.js:1:2');
  assert.equal(toException(Object.assign(fixed('old', {}, []), { message: 'new' })).stack, 'Error: new\nError: old');
  assert.equal(toException(wrap('top', E('low')), { stack: false }).stack, 'Error: top\ncaused by: low');
});

test("puts each error's code below its header", () => {
  const member = fixed('two\nlines', { code: 7 });
  const error = fixed('top', { code: 'TOP', errors: [member], cause: { message: 'reply', code: 'E1' } });
  const expected = [
    'Error: top',
    '    code: TOP',
    '    at top (/app/a.js:1:2)',
    '    [1/1] Error: two',
    '    lines',
    '        code: 7',
    '        at twolines (/app/a.js:1:2)',
    'caused by: Error: reply',
    '    code: E1',
  ];
  assert.equal(toException(error).stack, expected.join('\n'));
  assert.equal(toException(E('', { code: 'C' }), { stack: false }).stack, 'Error\n    code: C');
  assert.match(toException(E('top', { original: E('low', { code: 'LOW' }) })).stack, /Error: low\n {4}code: LOW\n/);
});

test('masks each message by itself', () => {
  assert.equal(toException(passwordFailure()).message, PASSWORD_LINE);
});

test('the line obeys the limit on strings, and has nothing from under a key that the options name', () => {
  const { message } = toException(wrap('z'.repeat(1000), E('root')), { maxStringLength: 10 });
  assert.equal(message, 'zzzzzzzzzz... [990 more characters]: root');
  const error = wrap('top', E('Forbidden', { status: 403, body: { message: 'private' } }));
  assert.equal(toException(error).message, 'top: Forbidden: private');
  for (const options of [{ omit: ['body'] }, { redact: ['body'] }])
    assert.equal(toException(error, options).message, 'top: Forbidden');
});

test('gives three strings for any value', () => {
  assert.deepEqual([toException('boom').message, toException(null).message], ['boom', 'null']);
  for (const make of Object.values(smallOddValues)) {
    const { name, message, stack } = toException(make());
    assert.ok(typeof message === 'string' && stack.startsWith(name));
  }
});

test("serializeError logs the error inside pino's wrapper, and keeps a field named raw", () => {
  const error = secretError();
  assert.deepEqual(serializeError(errWithCause(error)), serializeError(error));
  const data = { name: 'CardError', message: 'declined', type: 'card', raw: { message: 'inner' } };
  assert.deepEqual(serializeError(data), data);
});
