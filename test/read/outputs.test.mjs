// What each output says about the kinds of error that libraries make.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as kit from 'causekit';
import VError from 'causekit/verror';
import { bare, caught, chain, E, hide, viaJson, wrap } from '../support/errors.mjs';

const root = E('refused', { code: 'ECONNREFUSED' });
const report = (error, options) => kit.formatError(error, { frames: false, ...options }).split('\n');
const json = (error, options) => kit.serializeError(error, { stack: false, ...options });

const lines = [
  ['several lines', E('failed: x\nfatal: no\n'), 'failed: x fatal: no'],
  ['other line ends', E('a\r\n\r\n  b\rc'), 'a b c'],
  ['frames in a message', E(`child: ${new Error('low').stack}\nf@https://h/a.js:1:2\nend`), 'child: Error: low end'],
  ['frames with no place', E('a\n    at Array.map (<anonymous>)\n    at least 8'), 'a at least 8'],
  ['colours and controls', E('\x1b[1;31mred\x1b[0m \x07\x1b[2J'), 'red \\u0007\\u001b[2J'],
  ['a text cause of several lines', wrap('a', 'b\nc'), 'a: b c'],
  ['a one-line message with spaces', E(' a  b\t'), ' a  b\t'],
  [
    'a short text that only an error further above quotes',
    chain('could not parse option "timeout"', 'config server failed', 'timeout'),
    'could not parse option "timeout": config server failed: timeout',
  ],
  ['a member that repeats its group', E('bad', { errors: ['bad'] }), 'bad'],
  ['a text inside the one above', chain('save (disk full)', 'disk full'), 'save (disk full)'],
  ['a text too short to be sure', chain('port 80 is closed', '80'), 'port 80 is closed: 80'],
  ['a part of a longer word', chain('the disk fullness', 'disk full'), 'the disk fullness: disk full'],
  ['a text far above', chain('refused', 'a', 'b', 'c', 'd', 'refused'), 'refused: a: b: c: d: refused'],
  ['the text of a sibling', E('all', { errors: [E('timed out'), E('timed out')] }), 'all: [timed out; timed out]'],
  [
    'lines that the error above has',
    chain('top\nURL: /users', 'URL: /users\nnew line'),
    'top URL: /users: URL: /users new line',
  ],
  ['an empty object', wrap('422', {}), '422'],
  ['an empty error', wrap('409', new Error()), '409'],
  ['an empty error as a member', E('all', { errors: [new Error()] }), 'all: [Error]'],
  ['a wrapped reply', wrap('save', { error: { message: 'over quota' } }), 'save: over quota'],
  ['a reply with a message of its own', wrap('save', { message: 'no', error: { message: 'x' } }), 'save: no'],
];
for (const [name, error, line] of lines)
  test(`the line of ${name}`, () => assert.equal(kit.messageWithCauses(error), line));

test('the report drops colours, a cause that says nothing, and what the error above has said', () => {
  assert.deepEqual(report(E('\x1b[31mred\x1b[0m', { id: '\x1b[1m7' })), ['Error: red  (id: 7)']);
  assert.deepEqual(report(wrap('422', {})), ['Error: 422']);
  assert.deepEqual(report(wrap('save', { error: { message: 'over quota' } })), ['Error: save', 'caused by over quota']);
  assert.deepEqual(report(E('bad', { errors: ['bad'] })), ['Error: bad']);
  assert.deepEqual(report(chain('failed\nURL: /users', 'failed\nURL: /users\nnew')).slice(2), [
    'caused by Error: failed',
    '  | new',
  ]);
});

test('the code of a wrapped reply is found, and the report says its message once', () => {
  const error = wrap('save', { status: 429, error: { message: 'over quota', code: 'QUOTA' } });
  assert.equal(kit.findCauseByCode(error, 'QUOTA'), error.cause.error);
  assert.deepEqual(report(error), [
    'Error: save',
    'caused by {"status":429}',
    'caused by over quota (in error)  (code: QUOTA)',
  ]);
});

test('a cause that only toJSON gives is in every output and is found, but is in no chain', () => {
  const error = hide(E('fiber'), 'toJSON', () => ({ cause: root }));
  assert.deepEqual(report(error), ['Error: fiber', 'caused by Error: refused  (code: ECONNREFUSED)']);
  assert.deepEqual(json(error).cause, json(root));
  assert.deepEqual([kit.messageWithCauses(error), kit.rootCause(error)], ['fiber: refused', error]);
  assert.deepEqual([kit.findCauseByCode(error, root.code), kit.isTransient(error)], [root, true]);
});

test('a class that sets no name is named after itself', () => {
  class RateLimited extends Error {}
  class ParseError extends SyntaxError {}
  for (const Class of [RateLimited, ParseError]) {
    const error = wrap('top', new Class('429'));
    assert.deepEqual([report(error)[1], json(error).cause.name], [`caused by ${Class.name}: 429`, Class.name]);
    assert.equal(kit.findCauseByName(error, Class.name), error.cause);
    assert.ok(kit.deserializeError(json(error), { classes: [Class] }).cause instanceof Class);
  }
  assert.ok(kit.findCauseByName(new ParseError(), 'SyntaxError'));
  assert.equal(kit.messageWithCauses(wrap('top', new RateLimited())), 'top: RateLimited');
});

test("a minifier's name does not count, nor a bundler's underscore, and a name that was set wins", () => {
  const named = (name) => Object.defineProperty(class extends Error {}, 'name', { value: name });
  const names = ['A', 'Ot', 'e$t', '', '_Ot', '_RateLimited', 'Bug'].map((name) => json(new (named(name))()).name);
  assert.deepEqual(names, ['Error', 'Error', 'Error', 'Error', 'Error', 'RateLimited', 'Bug']);
  const Bundled = named('_Bundled');
  assert.ok(kit.deserializeError(json(new Bundled()), { classes: [Bundled] }) instanceof Bundled);
  assert.equal(json(Object.assign(new Bundled(), { name: 'TypeError' })).name, 'TypeError');
  assert.equal(json(new DOMException('m', 'SyntaxError')).name, 'SyntaxError');
});

test("a response's body is in the report and the JSON, masked, and its reason is in the line", () => {
  const body = { error: 'email is taken', token: 'abc' };
  const masked = { ...body, token: '[redacted]' };
  for (const [held, expected] of [
    [{ data: body }, masked],
    [{ _data: body, body: new ReadableStream() }, masked],
    [{ body: {}, text: JSON.stringify(body) }, JSON.stringify(masked)],
    [{ body: Buffer.from(JSON.stringify(body)) }, JSON.stringify(masked)],
  ]) {
    const error = hide(E('422'), 'response', { status: 422, ...held });
    assert.deepEqual(json(error).body, expected);
    assert.deepEqual(report(error), [`Error: 422  (body: ${JSON.stringify(masked)})`]);
    assert.equal(kit.messageWithCauses(error), '422: email is taken');
  }
});

test('a body is written once, and replaces no field', () => {
  const response = { status: 422, headers: { padding: 'x'.repeat(2000) }, data: { error: 'taken' } };
  assert.deepEqual(Object.keys(json(E('m', { response }))), ['name', 'message', 'response']);
  assert.match(report(E('m', { response }))[1], /"status":422,.*x\.\.\."},"data":{"error":"taken"}}$/);
  assert.deepEqual(Object.keys(json(hide(E('m', { data: response.data }), 'response', response))).pop(), 'data');
  const { body, responseBody } = json(hide(E('m', { body: 'sent' }), 'response', response));
  assert.deepEqual([body, responseBody], ['sent', response.data]);
  assert.equal(json(hide(E('m'), 'response', { status: 500, body: Buffer.from([0xff]) })).body, undefined);
});

test('a long body is bounded', () => {
  const error = hide(E('m'), 'response', { status: 500, data: 'x'.repeat(1e6) });
  assert.deepEqual([json(error).body.length, report(error)[2].length], [10_028, 1010]);
});

test("a child's output is text in the report and the JSON", () => {
  const tool = 'console.log("config.json: no such key é"); process.exitCode = 2';
  const error = caught(() => execFileSync(process.execPath, [], { input: tool, stdio: 'pipe' }));
  assert.deepEqual([json(error).stdout, json(error).stderr], ['config.json: no such key é\n', '']);
  assert.match(report(error).join(), /status: 2, pid: \d+, stdout: config\.json: no such key é\)$/);
});

test("a child's long output keeps its end, and binary output is not decoded", () => {
  const error = bare('m', { stderr: Buffer.from(`token=abc ${'.'.repeat(30_000)}\nfatal: token=abc`) });
  const data = json(error, { maxStringLength: 26 });
  assert.equal(data.stderr, '[30015 more characters] .....\nfatal: token=[redacted]');
  assert.deepEqual(json(data, { maxStringLength: 26 }), data);
  assert.equal(json(data, { maxStringLength: 10 }).stderr, '[30031 more characters] ...[redacted]');
  assert.deepEqual(report(error).slice(1), [`  · stderr: ${'.'.repeat(979)}`, '    | fatal: token=[redacted]']);
  for (const bytes of [
    [0xff, 0xfe],
    [0, 1],
  ])
    assert.equal(json(bare('m', { stdout: Buffer.from(bytes) })).stdout, '[Buffer: 2 bytes]');
});

test('a stale stack gets the live header first, except from the verror entry', () => {
  const error = new Error();
  const { stack } = error;
  error.message = 'no column';
  assert.ok(kit.stackWithCauses(wrap('top', error)).endsWith(`\ncaused by: Error: no column\n${stack}`));
  assert.equal(VError.fullStack(error), stack);
});

test('data with no name opens as an Error, and a message that is no string is described', () => {
  const error = kit.deserializeError({ message: 'denied', code: 'E7', type: 'auth' });
  assert.deepEqual(error, E('denied', { code: 'E7', type: 'auth' }));
  assert.equal(kit.deserializeError({ message: 'denied', stack: 'at home' }).stack, 'at home');
  const messages = [404, ['a', 'b'], { en: 'no' }].map(
    (message) => kit.deserializeError({ name: 'E', message }).message,
  );
  assert.deepEqual(messages, ['404', '["a","b"]', '{"en":"no"}']);
});

test('an ErrorWithCause comes back as one', () => {
  const restored = kit.deserializeError(viaJson(json(new kit.ErrorWithCause('m', { cause: root }))));
  assert.deepEqual([restored.constructor, restored.cause], [kit.ErrorWithCause, root]);
});

test('omit leaves fields out of the JSON and the report, at any depth', () => {
  const error = E('m', { code: 'E', rawSQL: 'x', info: { id: 1, 'x-trace': 2 }, cause: E('low', { sql: 'y' }) });
  const omit = ['sql', /^x-/, 'message'];
  const cause = { name: 'Error', message: 'low' };
  assert.deepEqual(json(error, { omit }), { name: 'Error', message: 'm', code: 'E', info: { id: 1 }, cause });
  assert.deepEqual(report(error, { omit }), ['Error: m  (code: E, id: 1)', 'caused by Error: low']);
  assert.deepEqual(report(hide(E('m'), 'response', { status: 500, data: 'x' }), { omit: ['body'] }), [
    'Error: m  (response: [Response 500])',
  ]);
  assert.throws(() => json(error, { omit: 'sql' }), /^TypeError: omit must be an array of keys and RegExps, got "sql"/);
});
