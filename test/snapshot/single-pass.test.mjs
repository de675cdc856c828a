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

test('members of a large group are merged only if all their messages, issues, reasons and codes agree', () => {
  const odd = (index, usual, other) => (index === 120 ? other : usual);
  const makers = [
    (id) => bare('failed', { original: bare(odd(id, 'duplicate', 'disk full'), { id }) }),
    (id) => bare('failed', { parent: bare('', { id, code: odd(id, 'DUPLICATE', 'disk full') }) }),
    (id) => bare('status 409', { response: { status: 409, data: { id, message: odd(id, 'duplicate', 'disk full') } } }),
    (id) => bare('invalid', { details: [{ path: ['a'], id, message: odd(id, 'duplicate', 'disk full') }] }),
  ];
  for (const make of makers) {
    const group = bare('all', { errors: many(150, make) });
    for (const text of [maskSecrets(group), formatError(group), toException(group).message])
      assert.match(text, /\(x149\)[^]*disk full/);
  }
  const issues = bare('invalid', { errors: many(101, (index) => ({ field: `f${index}`, message: 'is required' })) });
  assert.match(maskSecrets(issues), /f9: is required; 91 more\]$/);
  assert.match(formatError(issues), /f99: is required/);
});

test('the keys in which merged members differ are masked and omitted as any key is', () => {
  const group = bare('all', { errors: many(101, (id) => bare('failed', { hunter2: id, ssn: id })) });
  assert.match(formatError(group, { secrets: ['hunter2'], omit: ['ssn'] }), /\[100 more values\] of \[redacted\]\)$/);
});

test('an inner error is printed even where the JSON would cut it', () => {
  const full = bare('disk full');
  for (const error of [
    bare('bulk', { results: [...many(100, () => ({ ok: true })), full] }),
    bare('bulk', { failures: [...many(100, () => bare('duplicate')), full] }),
    bare('wide', { ...many(150, Number), inner: full }),
    many(250, String).reduce((originalError, message) => bare(message, { originalError }), full),
    bare('status 400', { status: 400, body: JSON.stringify({ padding: text(12_000), message: 'disk full' }) }),
  ]) {
    for (const output of [maskSecrets(error), toException(error).message]) assert.match(output, /disk full/);
    if (!error.body) assert.match(formatError(error), /disk full/);
  }
});

test('toException has the stacks of at most a hundred members', () => {
  const { stack } = toException(bare('all', { errors: many(150, (id) => bare(`member ${id}`)) }));
  assert.match(stack, /member 99\n.*\[50 more items\]$/);
});

test('a report counts all that it cuts of a long message', () => {
  assert.match(formatError(bare(text(200_000))), /x\.\.\. \[190000 more characters\]$/);
});

test('searching many long lists for inner errors costs no field and no cause', () => {
  const rows = Array(100_000).fill(0);
  const errors = many(20, (id) => bare(`member ${id}`, { rows, id }));
  const report = formatError(bare('all', { errors, cause: bare('root', { path: '/data' }) }));
  assert.match(report, /id: 19\n[^]*root {2}\(path: \/data\)$/);
});
