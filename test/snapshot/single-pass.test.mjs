// An error is read once for each output, however large it is.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, maskSecrets, serializeError } from 'causekit';
import { toException } from 'causekit/log';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { bare, chain, many } from '../support/errors.mjs';

const text = (length) => 'x'.repeat(length);

for (const write of [serializeError, formatError, maskSecrets, toException]) {
  test(`${write.name} calls toJSON and each getter once, with two megabytes of rows and a rejected value`, () => {
    const calls = [];
    const first = Object.defineProperty({}, 'id', { enumerable: true, get: () => calls.push('getter') });
    const fields = {
      rows: [first, ...many(99, () => [text(10_000), text(10_000)])],
      path: 'password',
      value: 'hunter2',
    };
    const error = bare('hunter2 is weak', { toJSON: () => calls.push('toJSON') && fields });
    assert.doesNotMatch(JSON.stringify(write(error)), /hunter2/);
    assert.deepEqual(calls, ['toJSON', 'getter']);
  });
}

test('fields that fit together are whole, however unequal they are', () => {
  const fields = {
    large: many(95, () => text(10_000)),
    ...Object.fromEntries(many(50, (index) => [`key${index}`, index])),
  };
  assert.deepEqual(serializeError(bare('m', fields), { stack: false }), { name: 'Error', message: 'm', ...fields });
});

test('fields that do not fit together get equal shares, and keep the start of a long text', () => {
  const errors = many(100, (id) => bare('failed', { id, a: text(9000), b: { text: text(9000) } }));
  for (const { id, a, b } of serializeError(bare('all', { errors })).errors) {
    assert.equal(typeof id, 'number');
    for (const kept of [a, b.text]) assert.match(kept, /^x{4500,5000}\.\.\. \[\d+ more characters\]$/);
  }
});

test('past the size limit, the output is bounded, and serializing it again changes nothing', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(7, 'short', text(3000), text(12_000)),
      fc.tuple(tie('value'), fc.constantFrom(3, 60, 120)).map(([item, length]) => Array(length).fill(item)),
      fc.record({ a: tie('value'), stderr: tie('value') }),
      fc
        .record({ code: fc.constant('E'), a: tie('value'), cause: tie('value') })
        .map((fields) => bare('inner', fields)),
    ),
  }));
  let truncated = 0;
  const law = (fields, members) => {
    const data = serializeError(bare('top', { ...fields, errors: many(members, () => bare('member', fields)) }));
    const json = JSON.stringify(data);
    assert.ok(json.length < 1.5e6);
    assert.ok(JSON.stringify(serializeError(data)) === json);
    if (json.length > 0.7e6) truncated++;
  };
  holds([fc.record({ first: value, second: value, third: value }), fc.constantFrom(0, 5, 100)], law, 40);
  assert.ok(truncated > 10, 'many cases reach the limit');
});

test('in a group of 30,000, the one failure that differs is kept, with its fields', () => {
  const errors = [...many(30_000, (id) => bare('timed out', { id })), bare('disk full', { path: '/data' })];
  assert.equal(maskSecrets(bare('all', { errors })), 'all: [timed out (x30000); disk full]');
  assert.deepEqual(formatError(bare('all', { errors })).split('\n').slice(1), [
    '  ├─ Error: timed out (x30000)  (id: 0, ... [29999 more values] of id)',
    '  └─ Error: disk full  (path: /data)',
  ]);
});

test('a rejected value is masked even where a limit cut it before it was known', () => {
  const error = bare('too weak: hunter2-long', { path: 'password', value: 'hunter2-long' });
  for (let maxStringLength = 12; maxStringLength < 25; maxStringLength++)
    assert.doesNotMatch(JSON.stringify(serializeError(error, { maxStringLength })), /hu/);
});

test('a cause whose message its wrapper shows to be a secret is masked in every output', () => {
  for (const write of [serializeError, formatError, maskSecrets, toException])
    assert.doesNotMatch(JSON.stringify(write(chain('bad password: abc1', 'abc1'))), /abc1/);
});

test('an inner error with an unusual name is still one without its stack', () => {
  const data = serializeError(bare('top', { inner: bare('no', { name: 'Denied' }) }), { stack: false });
  assert.equal(maskSecrets(data), 'top: no');
});
