import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { formatError } from 'causekit';
import fc from 'fast-check';
import VError from 'verror';
import { holds, textOf } from '../support/arbitraries.mjs';
import { bare, cycle, diamond, endless, fixed, longChain, nestedGroups } from '../support/errors.mjs';

const lines = (...args) => formatError(...args).split('\n');
const at = (...names) => names.map((name) => `at ${name} (/app/${name}.js:1:2)`);

function checkout() {
  const refused = (port) => fixed(`refused ${port}`, { port, hint: 'Is it running?' }, ['at connect (node:net:1:2)']);
  const group = fixed(
    '',
    { name: 'AggregateError', code: 'ECONNREFUSED', errors: [refused(1), Object.assign(refused(2), { cause: 'why' })] },
    [],
  );
  const cause = fixed('fetch failed', { name: 'TypeError', cause: group }, [
    'at Array.map (<anonymous>)',
    ...at('charge', 'place', 'handle'),
  ]);
  return fixed(
    'no order',
    { name: 'CheckoutError', code: 'FAILED', info: { orderId: 812 }, hint: 'Try\nagain.', cause },
    at('wrap', 'place', 'handle'),
  );
}

test('tells the story with fields, own frames, groups and hints', () => {
  assert.deepEqual(lines(checkout()), [
    'CheckoutError: no order  (code: FAILED, orderId: 812)',
    '    at wrap (/app/wrap.js:1:2)',
    '    at place (/app/place.js:1:2)',
    '    at handle (/app/handle.js:1:2)',
    'caused by TypeError: fetch failed',
    '    at charge (/app/charge.js:1:2)',
    '    ... 2 frames shared with the error above',
    'caused by AggregateError  (code: ECONNREFUSED)',
    '  ├─ Error: refused 1  (port: 1)',
    '  └─ Error: refused 2  (port: 2)',
    '     caused by why',
    'hint: Try',
    '  | again.',
    'hint: Is it running?',
  ]);
});

test('can leave out frames and fields', () => {
  assert.deepEqual(lines(checkout(), { frames: false, fields: false }).slice(0, 3), [
    'CheckoutError: no order',
    'caused by TypeError: fetch failed',
    'caused by AggregateError',
  ]);
  assert.deepEqual(lines(checkout(), { frames: 1 }).slice(1, 6), [
    ...['    at wrap (/app/wrap.js:1:2)', '    ... [2 more frames]'],
    ...[
      'caused by TypeError: fetch failed',
      '    at charge (/app/charge.js:1:2)',
      '    ... 2 frames shared with the error above',
    ],
  ]);
});

test("hides the runtime's own frames, unless keepFrame keeps them", () => {
  const own = [
    'node:net:1:2',
    'internal/x.js:1:2',
    'ext:deno/x.js:1:2',
    'bun:main:1:2',
    'native:1:2',
    '<anonymous>',
    'index 0',
  ];
  const error = fixed(
    'm',
    {},
    [...own, '/app/internal/node:x.js:1:2'].map((place) => `at f (${place})`),
  );
  assert.deepEqual(lines(error), ['Error: m', '    at f (/app/internal/node:x.js:1:2)']);
  assert.equal(formatError(error, { keepFrame: () => true }), error.stack);
  assert.throws(() => formatError(error, { keepFrame: () => assert.fail('mine') }), /mine/);
});

test('always shows where an error arose, and folds past a wrapper with no frames', () => {
  const error = fixed('a', { cause: bare('b', { cause: fixed('c', {}, at('f', 'g')) }) }, at('f', 'g'));
  assert.deepEqual(lines(error).slice(4), [
    'caused by Error: c',
    '    at f (/app/f.js:1:2)',
    '    ... 1 frame shared with the error above',
  ]);
});

test('uses the live name and message, and reads stacks with no header', () => {
  assert.deepEqual(lines(Object.assign(new Error('live'), { name: 'Live', stack: 'f@/a.js:1:2\n' })), [
    'Live: live',
    '    at f (/a.js:1:2)',
  ]);
});

test("folds and writes other engines' frames in the same way", () => {
  const cause = { message: 'low', stack: '@/a.js:1\nmap@[native code]\ng@/a.js:3:4' };
  assert.deepEqual(lines({ message: 'top', stack: 'g@/a.js:3:4', cause }, { keepFrame: () => true }).slice(2), [
    'caused by low',
    '    at <anonymous> (/a.js:1)',
    '    at map (native)',
    '    ... 1 frame shared with the error above',
  ]);
});

test('draws nested groups, and stops indenting at ten levels', () => {
  const error = bare('top', { errors: [bare('a\nb', { errors: [1], cause: 2 }), undefined], cause: 3 });
  assert.deepEqual(lines(error), [
    'Error: top',
    '  ├─ Error: a',
    '  │    | b',
    '  │    └─ 1',
    '  │  caused by 2',
    '  └─ undefined',
    'caused by 3',
  ]);
  assert.equal(lines(nestedGroups(50)).pop(), ' '.repeat(50) + '  └─ Error: leaf');
});

test('names a cycle and a shared error without expanding them', () => {
  assert.deepEqual(lines(cycle(), { frames: false }), [
    'Error: A',
    'caused by Error: B',
    'caused by Error: A  (circular: shown above)',
  ]);
  assert.deepEqual(lines(diamond(1)), ['Error: level 0', '  ├─ Error: leaf', '  └─ Error: leaf  (shown above)']);
  assert.equal(lines(diamond(60)).length, 121);
  assert.equal(lines(new VError.MultiError([new Error('a'), new Error('b')]), { frames: false }).length, 3);
});

test('prints values that are no errors', () => {
  const values = [
    [null, 'null'],
    [undefined, 'undefined'],
    ['', '""'],
    [0, '0'],
    [[1], '[1]'],
    [{ a: { token: 1 } }, '{"a":{"token":"[redacted]"}}'],
    [{ message: 'denied', code: 7 }, 'denied  (code: 7)'],
  ];
  for (const [value, text] of values) assert.equal(formatError(value), text);
  assert.deepEqual(lines({ status: 503, cause: 'low' }), ['{"status":503}', 'caused by low']);
});

test('puts long fields on lines of their own, each cut short', () => {
  assert.deepEqual(lines(bare('m', { text: 'x'.repeat(94) })), [`Error: m  (text: ${'x'.repeat(94)})`]);
  assert.deepEqual(lines(bare('m', { text: 'x'.repeat(300), empty: {}, info: 'plain', issues: [1] })), [
    'Error: m',
    `  · text: ${'x'.repeat(197)}...`,
    '  · info: plain',
    '  · issues: [1]',
  ]);
  assert.deepEqual(lines(bare('a\nb\n', { id: 1 })), ['Error: a', '  | b', '  · id: 1']);
});

test('masks secrets everywhere, unless told not to', () => {
  const text = 'token=zzz';
  const error = fixed(
    text,
    { hint: text, password: 'zzz', ssn: 'yyy', info: { a: text }, cause: text, response: { data: { token: 'zzz' } } },
    [`at f (/a.js?${text}:1:2)`],
  );
  assert.doesNotMatch(formatError(error), /zzz/);
  assert.doesNotMatch(formatError(error, { redact: ['ssn'] }), /zzz|yyy/);
  assert.doesNotMatch(formatError(error, { redact: false }), /redacted/);
});

test('cuts the middle of a chain and the end of a group, with the count', () => {
  assert.deepEqual(lines(longChain(1000)).slice(100), [
    'caused by Error: link 100',
    '... [898 more errors]',
    'caused by Error: root  (code: ROOT)',
  ]);
  const group = bare('top', {
    errors: Array.from({ length: 150 }, (_, index) =>
      bare('m', { cause: index, errors: index < 100 ? undefined : [1], hint: `${index}` }),
    ),
    cause: 'last',
  });
  assert.deepEqual(lines(group).slice(200, 204), [
    '  │  caused by 99',
    '... [50 more errors]',
    'caused by last',
    'hint: 0',
  ]);
  assert.equal(lines(group).pop(), 'hint: 99');
  assert.ok(formatError(endless()).endsWith('more errors] ... [truncated]'));
});

test('bounds the whole report, and still shows the root cause', () => {
  const large = () => bare('x'.repeat(20_000));
  const report = formatError(bare('top', { errors: Array.from({ length: 100 }, large), cause: longChain(5) }));
  assert.ok(report.length < 1e6);
  assert.match(
    report,
    /\[10000 more characters\]\n\.\.\. \[\d+ more errors\]\n(caused by Error: link \d.*\n){4}caused by Error: root {2}\(code: ROOT/,
  );
});

test('colours only when asked, and changes nothing else', () => {
  const colored = formatError(checkout(), { color: true });
  assert.equal(stripVTControlCharacters(colored), formatError(checkout()));
  for (const part of [
    '[1;31mTypeError\x1b[0m',
    '[33mcaused by ',
    '[36m  (code: FAILED',
    '[2m    at wrap',
    '[33mhint: ',
  ])
    assert.ok(colored.includes('\x1b' + part), part);
  assert.equal(formatError(bare('m'), { color: true }), '\x1b[1;31mError\x1b[0m: m');
});

test('writes control characters out', () => {
  assert.equal(
    formatError(bare('\x1b[2J\r\x9b\u202e\ta', { name: 'a\nb' })),
    'a\\nb: \\u001b[2J\\u000d\\u009b\\u202e\ta',
  );
});

test('no text can drive the terminal or pose as a line of the report', () => {
  const text = textOf(
    '\n',
    '\r',
    '\x1b',
    '\x07',
    '\x85',
    '\u2028',
    'caused by Fake',
    'hint: Fake',
    '    at Fake (a.js:1:2)',
    '  └─ Fake',
  );
  holds([text, text, fc.boolean()], (a, b, isLong) => {
    const error = Object.assign(new Error(a, { cause: 'x' + b }), {
      [b]: a,
      hint: 'x' + b,
      pad: isLong ? 'x'.repeat(100) : 1,
    });
    error.stack += '';
    for (const line of lines(Object.assign(error, { name: 'x' + b }))) {
      assert.doesNotMatch(line, /\p{Cc}|\u2028/u);
      assert.doesNotMatch(line, /^\s*(caused by|hint:|at|└─) Fake/);
    }
  });
});

test('names a wrong option', () => {
  assert.throws(() => formatError('x', { frames: -1 }), /^RangeError: frames must be/);
  assert.throws(() => formatError('x', { keepFrame: true }), /^TypeError: keepFrame must be of type function/);
});

test('shortens only what it knows: the issues of a validator, and the request of an HTTP client', () => {
  assert.equal(formatError(bare('[config] bad', { issues: [1] })), 'Error: [config] bad  (issues: [1])');
  assert.equal(formatError(bare('[{}]', { issues: [{ message: 'no' }] })), 'Error: [{}]\n  | no');
  const request = { method: 'get', url: '/a', headers: {} };
  assert.equal(formatError(bare('m', { request })), 'Error: m  (request: GET /a)');
  for (const change of [{ status: 402 }, { method: 1 }, { url: 1 }, { headers: null }])
    assert.equal(formatError({ ...request, ...change }), JSON.stringify({ ...request, ...change }));
  assert.equal(formatError(bare('m', { response: { data: 'hidden' }, toJSON: () => ({}) })), 'Error: m');
  assert.throws(() => formatError('x', null), /options must be an object, got null/);
});
