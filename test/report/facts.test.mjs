import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError } from 'causekit';
import { NotFoundError } from 'causekit/http';
import { bare, fixed } from '../support/errors.mjs';

const MESSAGE = 'the card has insufficient funds';

/** The fields of an error, and the facts that its report shows. */
const rows = [
  [{ status: 402, statusCode: 402, expose: true, response: new Response(null, { status: 402 }) }, 'status: 402'],
  [
    { status: 2, statusCode: 402, response: new Response(null, { status: 500 }) },
    'status: 2, statusCode: 402, response: [Response 500]',
  ],
  [{ signal: null, stdout: '', output: [null, ''], list: [], options: {}, pid: 0 }, 'pid: 0'],
  [{ retryable: false }, 'retryable: false'],
  [{ isError: true, retry() {}, socket: new ReadableStream(), isFatalError: true }, 'isFatalError: true'],
  [{ copy: MESSAGE, part: 'has insufficient funds', word: 'card' }, 'word: card'],
  [{ code: 'DECLINED', errno: 'DECLINED', type: 'Error' }, 'code: DECLINED'],
  [
    { sql: 'select * from cards', query: 'select * from cards', a: 'x', b: 'x' },
    'sql: select * from cards, a: x, b: x',
  ],
  [
    { code: 7, raw: { message: MESSAGE, code: 7, check() {}, last: { message: MESSAGE }, ok: false } },
    'code: 7, raw: {"code":7,"ok":false}',
  ],
  [{ info: { paid: false, note: '', coupon: null, load() {} } }, 'paid: false, note: "", coupon: null'],
  [{ text: 'a\nb' }, 'text: a\\nb'],
  [{ headers: { date: 'today', 'retry-after': '1' } }, 'headers: {"date":"today","retry-after":"1"}'],
  [{ retryable: false, killed: false, id: 1 }, 'retryable: false, killed: false, id: 1'],
  [{ retryable: false, id: 1, ok: true }, 'retryable: false, id: 1, ok: true'],
  [{ statusCode: 402, response: new Response(null, { status: 402 }) }, 'statusCode: 402'],
  [{ stdout: 'a', outputs: [1], lastoutput: [2] }, 'stdout: a, outputs: [1], lastoutput: [2]'],
  [{ output: [1] }, 'output: [1]'],
  [{ exposed: 1, autoexpose: 2, a: 'is null', b: 'null is' }, 'exposed: 1, autoexpose: 2, a: is null, b: null is'],
  [{ request: '[Request GET]', word: 'insufficient' }, 'word: insufficient'],
  [{ info: { a: 'is {}', b: '{} is' } }, 'a: is {}, b: {} is'],
  [
    { response: { status: 1, data: 'why' }, pool: { size: 1 } },
    'response: {"status":1,"data":"why"}, pool: {"size":1}',
  ],
  [{ lines: ['the card has insufficient', '', 'funds'], words: ['card', 'funds'] }, 'words: ["card","funds"]'],
  [{ code: 0, result: { stdout: '', stderr: 'disk is full\n', exit: 2 } }, 'code: 0, stderr: disk is full, exit: 2'],
  [{ request: { method: 'put', url: '/a', headers: {}, why: 'late' } }, 'request: PUT /a {"why":"late"}'],
  [{ config: { method: 'put', url: '/a', headers: { a: 'x'.repeat(200) }, b: 1 } }, 'config: PUT /a ... [2 more keys]'],
];
for (const [fields, facts] of rows)
  test(`a report shows ${facts}`, () =>
    assert.equal(formatError(bare(MESSAGE, fields)), `Error: ${MESSAGE}  (${facts})`));

test('an HTTP error shows its status once', () => {
  assert.equal(formatError(new NotFoundError('m'), { frames: false }), 'NotFoundError: m  (status: 404)');
});

test('a cause leaves out the facts that its wrapper has shown, but not its code', () => {
  const fields = { code: 'DUP', table: 'users' };
  const error = bare('top', { ...fields, cause: bare('low', { ...fields, line: 7 }) });
  assert.equal(formatError(error), 'Error: top  (code: DUP, table: users)\ncaused by Error: low  (code: DUP, line: 7)');
});

test('a hint obeys omit and redact, and one that is no text is a fact', () => {
  const error = bare('m', { hint: 'Call Ada.' });
  assert.deepEqual(
    [formatError(error, { omit: ['hint'] }), formatError(error, { redact: ['hint'] })],
    ['Error: m', 'Error: m\nhint: [redacted]'],
  );
  assert.equal(formatError(bare('m', { hint: 7 })), 'Error: m  (hint: 7)');
});

test("a request's URL is joined to its base, and data that only looks like an agent stays", () => {
  const shown = (baseURL, url) => formatError({ method: 'get', headers: {}, baseURL, url });
  for (const parts of [
    ['http://h/v1', 'a'],
    ['http://h/v1/', '/a'],
    ['http://other', 'http://h/v1/a'],
  ])
    assert.equal(shown(...parts), 'GET http://h/v1/a');
  assert.equal(
    formatError(bare('m', { pool: { sockets: 5, requests: 9 } })),
    'Error: m  (pool: {"sockets":5,"requests":9})',
  );
  assert.equal(formatError(new Map([['constructor', 1]])), '{"constructor":1}');
});

test('a recursion counts as shared only as often as the wrapper has it', () => {
  const frames = (...names) => names.map((name) => `at ${name} (/${name}.js:1:2)`);
  const error = fixed(
    'top',
    { cause: fixed('low', {}, frames('a', 'rec', 'rec', 'rec', 'main')) },
    frames('rec', 'main'),
  );
  assert.match(formatError(error), /(\n {4}at rec .*){2}\n {4}\.\.\. 2 frames shared with the error above$/);
});

test('the bytes of a response under data are its body', () => {
  const data = { headers: {}, payload: Buffer.from('unknown sku') };
  assert.match(formatError(bare('m', { data })), /body: unknown sku/);
  assert.doesNotMatch(formatError(bare('m', { data: { ...data, method: 'POST' } })), /unknown sku/);
});

test('an answer gets more room than another field, and a short message is not repeated', () => {
  const isWhole = (key) => formatError(bare('m', { [key]: 'x'.repeat(300) })).includes('x'.repeat(300));
  assert.deepEqual(['data', 'error', 'metadata', 'errorText'].map(isWhole), [true, true, false, false]);
  assert.equal(formatError(bare('denied', { reason: 'denied' })), 'Error: denied');
});
