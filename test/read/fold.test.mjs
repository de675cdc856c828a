import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, messageWithCauses } from 'causekit';
import { bare, many } from '../support/errors.mjs';

const group = (...errors) => bare('all', { errors: errors.flat() });
const timeouts = (count, fieldsOf = () => ({})) => many(count, (index) => bare('timeout', fieldsOf(index)));
const report = (error, options) => formatError(error, options).split('\n').slice(1);

const rows = [
  ['three stay', group(timeouts(3)), '[timeout; timeout; timeout]'],
  ['four fold, where the first stood', group(bare('a'), timeouts(2), bare('b'), timeouts(2)), '[a; timeout (x4); b]'],
  ['one error four times', group(Array(4).fill(bare('a'))), '[a (x4)]'],
  ['values that are no errors', group(Array(5).fill('a'), Array(4).fill(null)), '[a (x5); null (x4)]'],
  ['equal causes', group(timeouts(4, () => ({ cause: bare('low') }))), '[timeout: low (x4)]'],
  ['equal groups', group(many(4, () => group('a', 'b'))), '[all: [a; b] (x4)]'],
  [
    'another cause',
    group(timeouts(4, (index) => ({ cause: +!index }))),
    '[timeout: 1; timeout: 0; timeout: 0; timeout: 0]',
  ],
  [
    'another inner error',
    group(timeouts(5, (index) => ({ inner: bare(index ? 'a' : 'b') }))),
    '[timeout: b; timeout: a (x4)]',
  ],
  [
    'other issues',
    group(timeouts(5, (index) => ({ issues: [{ message: index ? 'a' : 'b' }] }))),
    '[timeout: [b]; timeout: [a] (x4)]',
  ],
  ['other codes with no message', group(many(5, (index) => bare('', { code: index ? 'A' : 'B' }))), '[B; A (x4)]'],
  [
    'keyed members stay',
    bare('all', { errors: { a: bare('x'), b: bare('x'), c: bare('x'), d: bare('x') } }),
    '[a: x; b: x; c: x; d: x]',
  ],
];
for (const [name, error, members] of rows)
  test(`folding in the line: ${name}`, () => assert.equal(messageWithCauses(error), `all: ${members}`));

test('folding comes before any cut, so that the one that differs is seen', () => {
  const error = group(
    timeouts(500, (id) => ({ id })),
    bare('disk full'),
  );
  assert.equal(messageWithCauses(error), 'all: [timeout (x500); disk full]');
  assert.deepEqual(report(error), [
    '  ├─ Error: timeout (x500)  (id: 0, ... [499 more values] of id)',
    '  └─ Error: disk full',
  ]);
});

test('in a report, fields keep the members of a small group apart, and codes those of any', () => {
  const small = group(timeouts(4, (id) => ({ id })));
  assert.deepEqual([report(small).length, report(small, { fields: false })], [4, ['  └─ Error: timeout (x4)']]);
  assert.equal(report(group(timeouts(200, (index) => ({ code: index ? 'A' : 'B' })))).length, 2);
});

test('a cut counts every member that a fold stands for', () => {
  assert.equal(report(group(many(100, String), timeouts(7), 'last')).pop(), '... [8 more errors]');
});
