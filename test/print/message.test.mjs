import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { messageWithCauses } from 'causekit';
import VError from 'verror';
import {
  chain,
  cycle,
  diamond,
  endless,
  longChain,
  rejected,
  revoked,
  withThrowing,
  wrap,
} from '../support/errors.mjs';
import { closedOrigin } from '../support/loopback.mjs';

const group = (message, errors, options) => new AggregateError(errors, message, options);
const [a, b] = [new Error('a'), new Error('b')];
const shared = chain('shared', 'below');

const rows = [
  [
    'a cause that is a copy of a member',
    { message: 'all', errors: [{ message: 'a', cause: 'x' }], cause: { message: 'a', cause: 'x' } },
    'all: [a: x]',
  ],
  ['a shared object with no message', group('', Array(2).fill({ id: 1 })), '[{"id":1}; [Object]]'],
  [
    'a cause with the text of a member and another code',
    { errors: [{ message: 'a', code: 1 }], cause: { message: 'a', code: 2 }, message: '' },
    '[a]: a',
  ],
  ['an object with a length', { length: 1 }, '{"length":1}'],
  ['a large Buffer', Buffer.alloc(1e8), `[${'0,'.repeat(98)}...`],
  ['a chain', chain('save', 'connect', 'refused'), 'save: connect: refused'],
  ['null', null, ''],
  ['undefined', undefined, ''],
  ['a lone error with no message', new TypeError(), ''],
  ['a cycle', cycle(), 'A: B: A: ...'],
  ['a VError in a native chain', wrap('top', new VError(chain('low', 'root'), 'mid')), 'top: mid: low: root'],
  ['a string cause', wrap('save', 'disk full'), 'save: disk full'],
  ['a zero cause', wrap('save', 0), 'save: 0'],
  ['a false cause', wrap('save', false), 'save: false'],
  ['a null cause', wrap('save', null), 'save'],
  ['a symbol cause', wrap('save', Symbol('s')), 'save: Symbol(s)'],
  ['a function cause, which is not called', wrap('save', assert.fail), 'save: [Function]'],
  ['a lone string', 'boom', 'boom'],
  ['a lone zero', 0, '0'],
  ['an object with a message', wrap('save', { message: 'denied', code: 7 }), 'save: denied'],
  ['an object with a secret', wrap('save', { status: 503, token: 'abc' }), 'save: {"status":503,"token":"[redacted]"}'],
  [
    'an object, one level deep',
    { a: { token: 'x' }, b: 1n, c: null, d: undefined, e() {} },
    '{"a":"[Object]","b":1,"c":null}',
  ],
  ['an object with an empty message', wrap('save', { message: '', status: 503 }), 'save: {"message":"","status":503}'],
  ['an object with a getter that throws', withThrowing({ id: 1 }, 'bad'), '{"id":1}'],
  ['an object with a null prototype', Object.assign(Object.create(null), { id: 1 }), '{"id":1}'],
  ['an array', wrap('save', [1, 'two']), 'save: [1,"two"]'],
  ['an object that describes itself', wrap('save', new URL('https://example.com/a')), 'save: https://example.com/a'],
  ['what cannot be read', wrap('save', revoked()), 'save: [Object]'],
  ['an error of another realm', wrap('save', runInNewContext('new TypeError("bad")')), 'save: bad'],
  ['a message that is no string', Object.assign(new Error(), { message: 404 }), '404'],
  ['a message that ends with its cause', chain('save: refused', 'refused'), 'save: refused'],
  ['a message that equals its cause', chain('refused', 'refused', 'root'), 'refused: root'],
  ['a message that ends with a longer word', chain('unrefused', 'refused'), 'unrefused: refused'],
  ['a message that ends with a longer number', chain('port 8080', '80'), 'port 8080: 80'],
  ['a message that ends with a longer word of another script', chain('незакрыт', 'закрыт'), 'незакрыт: закрыт'],
  ['a WError', new VError.WError(new Error('private'), 'public'), 'public: private'],
  ['an empty message first', chain('', 'refused'), 'refused'],
  ['an empty message in the middle', chain('save', '', 'refused'), 'save: refused'],
  ['an empty message last', wrap('save', new TypeError()), 'save: TypeError'],
  ['an empty message with a code', wrap('save', Object.assign(new Error(), { code: 'EIO' })), 'save: EIO'],
  ['a group with no message', wrap('fetch failed', group('', [a, chain('b', 'c')])), 'fetch failed: [a; b: c]'],
  ['a group', group('all failed', [a, b]), 'all failed: [a; b]'],
  ['a lone group with no message', group('', [a, new TypeError(), undefined]), '[a; TypeError; undefined]'],
  ['an empty group', group('all failed', []), 'all failed'],
  ['a member with the message of its group', group('a', [a]), 'a: [a]'],
  ['a group with a cause', group('all', [a, b], { cause: 'why' }), 'all: [a; b]: why'],
  ['groups in a group', group('all', [group('', [a]), group('in', [group('', [b])]), 'c']), 'all: [[a]; in: [[b]]; c]'],
  ['a group whose cause is a member', group('all', [a, b], { cause: b }), 'all: [a; b]'],
  ['a group whose string cause is a member', group('all', ['a', 'b'], { cause: 'b' }), 'all: [a; b]'],
  ['a MultiError', new VError.MultiError([chain('a', 'root'), b]), 'first of 2 errors: a: [a: root; b]'],
  ['a shared member', group('all', [shared, wrap('other', shared)]), 'all: [shared: below; other: shared]'],
  [
    'a SuppressedError',
    Object.assign(new Error('dispose'), { name: 'SuppressedError', error: a, suppressed: b }),
    'dispose: [a; b]',
  ],
  ['fields that only look like a SuppressedError', Object.assign(new Error('m'), { error: 1, suppressed: 2 }), 'm'],
  ['a chain that went through JSON', { message: 'save', cause: { message: 'low', cause: 'root' } }, 'save: low: root'],
  [
    'a cause that only starts like a member',
    { message: 'all', errors: [{ message: 'a', cause: 'x' }], cause: { message: 'a', cause: 'y' } },
    'all: [a: x]: a: y',
  ],
  [
    'a cause and a member with no message',
    { message: 'all', errors: [{ id: 1 }], cause: { id: 2 } },
    'all: [{"id":1}]: {"id":2}',
  ],
  ['an unreadable message', wrap('save', withThrowing(wrap('x', 'root'), 'message')), /^save: .*root$/],
];

for (const [name, input, expected] of rows) {
  test(`messageWithCauses of ${name}`, () =>
    (expected.exec ? assert.match : assert.equal)(messageWithCauses(input), expected));
}

test('describes an object in at most 200 characters', () => {
  assert.equal(messageWithCauses({ text: 'x'.repeat(189) }), `{"text":"${'x'.repeat(189)}"}`);
  assert.equal(messageWithCauses({ text: 'x'.repeat(190) }), `{"text":"${'x'.repeat(188)}...`);
});

test('describes a Response by its status', () => {
  assert.equal(messageWithCauses(wrap('save', new Response(null, { status: 503 }))), 'save: 503 response');
});

test('reaches the reason of the errors that Node throws', async () => {
  const origin = await closedOrigin();
  const [refused, missing] = [await rejected(fetch(origin)), await rejected(readFile('no-such-file'))];
  const any = await rejected(Promise.any([Promise.reject(refused), Promise.reject(missing)]));
  assert.equal(
    messageWithCauses(any),
    `All promises were rejected: [fetch failed: connect ECONNREFUSED ${origin.slice(7)}; ${missing.message}]`,
  );
  const aborted = await rejected(readFile('package.json', { signal: AbortSignal.abort('shutting down') }));
  assert.equal(messageWithCauses(aborted), 'The operation was aborted: shutting down');
});

test('prints a long chain whole', () => {
  assert.ok(messageWithCauses(longChain(50_000)).endsWith('link 49998: root'));
});

test('says so when it stops an endless chain', () => {
  assert.equal(messageWithCauses(endless()), 'more ... [truncated]');
});

test('expands a shared member once', () => {
  assert.equal(messageWithCauses(diamond(2)), 'level 1: [level 0: [leaf; leaf]; level 0]');
  assert.ok(messageWithCauses(diamond(60)).length < 2000);
});

test('a described object has no long value under a key that may be secret', () => {
  const key = 'Zq7xW2pL9vKd83MnB5tYc1Ha';
  assert.equal(
    messageWithCauses({ stripeKey: key, DB_PASSWORD_PROD: key, redisKey: 'cart:7', idempotencyKey: key }),
    `{"stripeKey":"[redacted]","DB_PASSWORD_PROD":"[redacted]","redisKey":"cart:7","idempotencyKey":"${key}"}`,
  );
});
