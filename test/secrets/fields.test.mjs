import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, serializeError } from 'causekit';
import { ordinaryFields, secretFields } from '../fixtures/masking.mjs';
import { bare, E, wrap } from '../support/errors.mjs';

const fieldsOf = (fields) => ({ ...serializeError(bare('m', fields), { stack: false }), name: 0, message: 0 });

const KEYS =
  'db_pass dbPass PASS pwd sid PHPSESSID secrets X-Hub-Signature-256 Token-0 passwordHash password_confirmation facebookPageToken accessTokens DD-APPLICATION-KEY password_digest SecretString privateKeyPem authHeader consumerKey X-Acme-Key';
const secret = [
  ...secretFields,
  [{ credentials: { message: 'issued', access: 'ZQX' }, auth: { user: 'ada', bearer: 'ZQX', value: 'ZQX' } }, 'issued'],
  [{ held: { password: bare('bad', { value: 'ZQX' }) } }, 'password'],
  [{ a: { token: { type: 'Bearer', line: 1, raw: 'ZQX' } }, b: { token: { start: 1, access: 'ZQX' } } }, 'token'],
  [{ auth: Buffer.from('ZQX') }, 'auth'],
  [{ args: ['--password=two ZQX', '-u', 'ada:ZQX', 'shop'], env: [{ Name: 'DB_PASSWORD', Value: 'ZQX' }] }, 'shop'],
  [{ query: { sql: 'update a set password = $1' }, parameters: ['ZQX'] }, 'update a'],
  [{ pointer: '#/password', value: 'ZQX' }, 'pointer'],
  ...KEYS.split(' ').map((key) => [{ [key]: 'ZQX' }, key]),
  [{ cookie: ['ZQX=1'], token: { type: 'Bearer', value: 'ZQX' } }, 'cookie'],
  [
    {
      sent: [
        ['Cookie', 'ZQX'],
        ['password', 'ZQX1'],
        ['accept', 'json'],
      ],
    },
    'json',
  ],
  [{ headers: ['token', 'ZQX', 'host', 'db'] }, 'db'],
  [{ sent: ['HELLO', '3', 'AUTH', 'ZQXuser', 'ZQX', 'SETNAME'] }, 'SETNAME'],
  [{ args: ['auth', 'ZQX'] }, 'auth'],
  [
    {
      headers: [
        { name: 'Authorization', value: 'ZQX' },
        { name: 'Host', value: 'db' },
      ],
    },
    'db',
  ],
  [{ details: [{ path: ['tokens', 'token', 0], message: 'short', context: { value: 'ZQX' } }] }, 'short'],
  [{ issues: [{ path: [{ key: 'password' }], message: 'short', input: 'ZQX', received: 'ZQX' }] }, 'short'],
  [{ errors: [{ instancePath: '/password', message: 'short', data: 'ZQX' }] }, 'short'],
  [{ problems: { password: { message: 'short', value: 'ZQX' } } }, 'short'],
  [{ field: 'apiKey', rejectedValue: { id: 'ZQX' } }, 'apiKey'],
  [{ sql: 'update users set token = ?', bindings: { 1: 'ZQX' } }, 'update users'],
  [{ detail: 'Key (api_key)=(ZQXab) already exists.', row: ['ZQXab', 'kept'] }, 'kept'],
  [{ path: ['password'], instance: 'ZQX', a: { fieldName: 'token', attemptedValue: 'ZQX' } }, 'password'],
  [{ a: { source: { pointer: '/data/password' }, value: 'ZQX', detail: 'short' } }, 'short'],
  [{ a: { password: { msg: 'short', typed: 'ZQX' } } }, 'short'],
  [{ url: '/geo', params: { key: 'ZQX', sig: 'ZQX', city: 'Lyon' }, auth: { key: 'ZQX' } }, 'Lyon'],
  [{ command: { name: 'hello', args: ['3', 'auth', 'ZQXuser', 'ZQX'] }, args: ['-u', 'ada:1ZQX'] }, 'hello'],
  [{ sql: 'update a set token = ?', binds: ['ZQX'], arguments: ['ZQX'] }, 'update a'],
];
for (const [fields, kept] of secret) {
  test(`masks ${JSON.stringify(fields)}`, () => {
    const data = serializeError(bare('m', fields));
    for (const output of [JSON.stringify(data), formatError(bare('m', fields))])
      assert.ok(!output.includes('ZQX') && output.includes(kept), output);
    assert.deepEqual(serializeError(data), data);
  });
}

const ordinary = [
  ...ordinaryFields,
  { args: ['gh', 'auth', 'login', '-u', '1000:1000'], token: { type: 'Punctuator', value: '}', start: 3 } },
  { bypass: 'a', oauth: 'b', accountSid: 'c', NextContinuationToken: 'd', password: null },
  { secrets: 3, cookies: 0, maxToken: 5 },
  { fieldErrors: { password: ['Too short'], token: 'Required' }, tree: { secret: [{ message: 'no' }] } },
  { format: { password: { _errors: ['Too short'] } } },
  {
    path: ['password', 'confirm'],
    required: ['auth', 'user'],
    spawnargs: ['--no-password', 'shop', '--token', '--verbose'],
  },
  { list: ['--token=[redacted]', 'shop'] },
  { path: '/oauth/token', data: 'invalid_grant' },
  { issue: { path: ['password'], expected: 'string', received: 'number' } },
  { command: { name: 'get', args: ['user:7'] } },
  { pass: 12, fail: 1, token: '}', params: { key: 'user:7' }, headers: { 'X-Idempotency-Key': 'a' } },
  { fieldErrors: { password: ['lacks a digit'] }, properties: { password: { errors: ['Too short'] } } },
  { a: { password: [{ code: 'short', detail: 'Too short' }] } },
];
for (const fields of ordinary)
  test(`leaves ${JSON.stringify(fields)}`, () =>
    assert.deepEqual(fieldsOf(fields), { ...fields, name: 0, message: 0 }));

test('a rejected value is masked wherever the error repeats it, its wrappers too', () => {
  for (const value of ['a "ZQX" b', 98_765]) {
    const issues = [{ path: ['password'], message: `${value} is weak`, input: value }];
    const error = wrap(`sign-up with ${JSON.stringify(value)}`, E('bad', { sent: [`x${value}x`], issues }));
    for (const output of [JSON.stringify(serializeError(error)), formatError(error)]) {
      assert.doesNotMatch(output, /ZQX|98765/);
      assert.match(output, /\[redacted\] is weak/);
    }
  }
});

test('a rejected value that is too short to be sure, or is the name of its field, is masked in its place alone', () => {
  for (const value of ['weak', 'password', 'redact']) {
    const error = bare('password is weak: [redacted]', { path: 'password', value });
    assert.deepEqual([serializeError(error).message, serializeError(error).value], [error.message, '[redacted]']);
  }
});

test("a user's keys count in every rule for fields", () => {
  const error = bare('m', { issue: { path: ['ssn'], value: 'ZQX' }, args: ['--ssn', 'ZQX'] });
  assert.doesNotMatch(JSON.stringify(serializeError(error, { redact: ['ssn'] })), /ZQX/);
});

test("nothing under a user's key is harmless", () => {
  const error = bare('m', { number: 4111, notes: ['The patient has it'], isIll: true, args: ['--password', 4111] });
  assert.doesNotMatch(
    JSON.stringify(serializeError(error, { redact: ['number', 'notes', 'isIll'] })),
    /4111|patient|true/,
  );
});
