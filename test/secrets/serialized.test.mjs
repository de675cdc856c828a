import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { test } from 'node:test';
import { serializeError } from 'causekit';
import { bare, fixed } from '../support/errors.mjs';

const R = '[redacted]';
const field = (value, options) => serializeError(bare('m', { value }), options).value;

const secretKeys = [
  'Authorization',
  'proxy-authorization',
  'Set-Cookie',
  'password',
  'db.pass_word',
  'PASSWD',
  'passPhrase',
  'clientSecret',
  'access_token',
  'token_',
  'X-Api-Key',
  'secret_key',
  'AWS_SECRET_ACCESS_KEY',
  'privateKey',
  'credentials',
];
const openKeys = ['maxTokens', 'author', 'key', 'publicKey', 'tokenType', 'passed', 'secretary'];

test('masks the values of secret keys, whatever they hold, as fields and inside text', () => {
  for (const key of secretKeys) {
    for (const value of ['x', 0, { a: 1 }]) assert.deepEqual(field({ [key]: value }), { [key]: R });
    assert.deepEqual(field(new Map([[key, 'x']])), { [key]: R });
    assert.equal(field(`/a?${key}=x&b=1`), `/a?${key}=${R}&b=1`);
    assert.equal(field(`Host: h\r\n${key}: x y\r\nAccept: */*`), `Host: h\r\n${key}: ${R}\r\nAccept: */*`);
    assert.equal(field(JSON.stringify({ [key]: 'x "y', b: 1 })), JSON.stringify({ [key]: R, b: 1 }));
  }
});

test('leaves other keys alone', () => {
  for (const key of openKeys) {
    const value = { [key]: 'x', text: `${key}=x\n${key}: x\n{"${key}":"x"}` };
    assert.deepEqual(field(value), value);
  }
});

const twice = (value) => JSON.stringify(JSON.stringify(value));
const masked = [
  ['postgres://me:a/b@c@db/app', `postgres://me:${R}@db/app`],
  ['postgres://me:a/b@db/app', `postgres://me:${R}@db/app`],
  ['postgres://me:12#b@db/app', `postgres://me:${R}@db/app`],
  ['{"url":"postgres://me:clipp...\n', `{"url":"postgres://me:${R}...\n`],
  ['{"api key":\n  "a b","other key":1}', `{"api key":\n  "${R}","other key":1}`],
  ['token[]=a&token%5B%5D=b', `token[]=${R}&token%5B%5D=${R}`],
  ['postgres://me:p@ss:w#rd@db:5432/app', `postgres://me:${R}@db:5432/app`],
  ['redis://:pw@db', `redis://:${R}@db`],
  ['smtp://me@example.com:123@mail', `smtp://me@example.com:${R}@mail`],
  ['https://x-access-token:abc@example.com/repo.git', `https://x-access-token:${R}@example.com/repo.git`],
  ['sent Bearer a.b-c_d/e+f== and failed', `sent Bearer ${R} and failed`],
  ['(bearer  token123)', `(bearer  ${R})`],
  ['?auth=Bearer%20abc&a=1', `?auth=Bearer%20${R}&a=1`],
  ['user[password]=x&user%5Btoken%5D=y', `user[password]=${R}&user%5Btoken%5D=${R}`],
  ['token=[a]b c', `token=${R} c`],
  ['authorization=Basic abc failed', `authorization=${R} failed`],
  ['PASSWORD = "a b" next', `PASSWORD = "${R}" next`],
  ['"/a?token=x" failed', `"/a?token=${R}" failed`],
  ['password: correct horse\nnext', `password: ${R}\nnext`],
  ['Error: password: correct horse', `Error: password: ${R}`],
  ['sent\n  password:correct horse', `sent\n  password:${R}`],
  ['invalid token: ab1 for user 7', `invalid token: ${R} for user 7`],
  ['sent Cookie: a=1; b=2', `sent Cookie: ${R}`],
  ['sent Authorization: Digest a="1", b="2"', `sent Authorization: ${R}`],
  ["{ token: 'a \\' b', id: 1 }", `{ token: '${R}', id: 1 }`],
  ["Map { 'token' => 'a' }", `Map { 'token' => '${R}' }`],
  ['{"token" : 123,"id":1}', `{"token" : "${R}","id":1}`],
  ['{"token":"a\\\\","id":1}', `{"token":"${R}","id":1}`],
  ['{"credentials":{"a":["}",{}]},"cookie":["a","b"],"id":1}', `{"credentials":"${R}","cookie":"${R}","id":1}`],
  ['{"token":"never closed', `{"token":"${R}"`],
  [twice({ token: 'a"b\\', secret: 5, id: 1 }), twice({ token: R, secret: R, id: 1 })],
  ['key: -----BEGIN RSA PRIVATE KEY-----\nabc', `key: ${R}`],
];
for (const [text, expected] of masked) {
  test(`masks ${JSON.stringify(text)}`, () => {
    assert.equal(field(text), expected);
    assert.equal(field(expected), expected);
  });
}

test('leaves ordinary text alone', () => {
  const texts = [
    ...[
      'Unexpected token < in JSON',
      'password is required',
      'Bearer token is missing',
      'Bearer realm="api"',
      'a torchbearer ran',
      'token=&a=1',
      'token: ',
    ],
    ...[
      'http://host:80/@me',
      'http://host:80?mail=a@b',
      'ssh://git@host',
      'file:///C:/a/@b',
      'http://[::1]:80/@b',
      '{"url":"http://host:80","mail":"a@b"}',
      'at f (/app/token:10:5)',
    ],
    ...['Error [ERR_INVALID_TOKEN]: expired', '-----BEGIN PUBLIC KEY-----\nabc\n-----END PUBLIC KEY-----'],
  ];
  for (const text of texts) assert.equal(field(text), text);
});

test('masks a real private key, and what stands around it stays', () => {
  const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  assert.equal(field(`a\n${pem}b\n${pem}c`), `a\n${R}\nb\n${R}\nc`);
});

test('masks messages, causes, keys and URL objects', () => {
  const url = 'https://me:zzz@host/?token=zzz';
  const error = Object.assign(new AggregateError([url], url, { cause: url }), {
    name: url,
    [url]: new URL(url),
    code: url,
  });
  assert.doesNotMatch(JSON.stringify(serializeError(error)), /zzz/);
});

test('masks every part of a stack', () => {
  const frame = '\n    at f (/a.js:1:2)';
  const stacks = [
    ...[
      `Error: token: zzz${frame}`,
      `Error: m token: zzz${frame}`,
      `Error: m at token: zzz`,
      `token: zzz${frame}`,
      `Error: m${frame}\nCaused by: token: zzz${frame}`,
    ],
    ...['Error: m\n    at http://host/a.js?token=zzz:1:2', 'Error: m\n    at http://me:zzz@host/a.js:1:2'],
  ];
  for (const stack of stacks) assert.doesNotMatch(serializeError(bare('m', { stack })).stack, /zzz/);
  assert.doesNotMatch(serializeError(new Error('m\n    at token: zzz')).stack, /zzz/);
  assert.doesNotMatch(serializeError({ name: '', message: 'm', stack: `token: zzz${frame}` }).stack, /zzz/);
});

test('does not take an error name for a key', () => {
  for (const frame of ['at f (/a.js:1:2)', 'at f (/@scope/a.js:1:2)']) {
    const error = fixed('it expired', { name: 'InvalidToken' }, [frame]);
    assert.equal(serializeError(error).stack, error.stack);
  }
});

test('masks more keys, or none', () => {
  const value = { user_SSN: 1, 'x-pin': 2, 'y-pin': 3, пароль: 4, token: 5, id: 6, text: 'ssn=1&id=2' };
  assert.deepEqual(field(value, { redact: ['s-s-n', /pin$/g, 'Пароль'] }), {
    ...value,
    user_SSN: R,
    'x-pin': R,
    'y-pin': R,
    пароль: R,
    token: R,
    text: `ssn=${R}&id=2`,
  });
  assert.deepEqual(field({ ...value, text: 'token=1' }, { redact: false }), { ...value, text: 'token=1' });
});

test('masks a stale header that is as long as the live message', () => {
  assert.doesNotMatch(
    serializeError(bare('**********', { stack: 'Error: token: zzz\n    at f (/a.js:1:2)' })).stack,
    /zzz/,
  );
});
