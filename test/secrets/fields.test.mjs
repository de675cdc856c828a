import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, serializeError } from 'causekit';
import { ordinaryFields, secretFields } from '../fixtures/masking.mjs';
import { bare, E, wrap } from '../support/errors.mjs';

const fieldsOf = (fields) => ({ ...serializeError(bare('m', fields), { stack: false }), name: 0, message: 0 });

const KEYS =
  'STRIPE_KEY DB_PASSWORD_PROD expectedToken expectedSignature db_pass dbPass PASS pwd sid PHPSESSID secrets X-Hub-Signature-256 Token-0 passwordHash password_confirmation facebookPageToken accessTokens DD-APPLICATION-KEY password_digest SecretString privateKeyPem authHeader consumerKey X-Acme-Key';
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
  { missingSecrets: ['db'], requiredSecrets: ['DB_URL'], expectedToken: 'identifier', signature: 'add(int, int)' },
  { sortKey: 'a', PRIMARY_KEY: 'a', cacheKey: 'a', users_email_key: 'a', s3Key: 'a', objectKey: 'a' },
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

const hides = (fields, options) => !JSON.stringify(serializeError(bare('m', fields), options)).includes('ZQX');

test('any of the usual keys may name the field of a rejected value, or hold a statement', () => {
  const names = 'path instancePath propertyPath dataPath pointer property field fieldName param loc key name';
  for (const key of names.split(' ')) assert.ok(hides({ issue: { [key]: 'password', value: 'ZQX' } }), key);
  for (const key of ['sql', 'query', 'statement', 'text'])
    assert.ok(hides({ [key]: 'update a set token = ?', params: ['ZQX'], bind: ['ZQX'], args: ['ZQX'] }), key);
  for (const key of ['params', 'query', 'searchParams', 'qs'])
    assert.ok(hides({ url: '/', [key]: { key: 'ZQX' } }), key);
});

/** Fields near the edge of a rule, and whether ZQX is masked in them. */
const edges = [
  [{ path: 'password', metadata: 'ZQX' }, false],
  [{ path: 'password', inputKind: 'ZQX' }, false],
  [{ sql: 'update a set token = ?', urlparams: 'ZQX' }, false],
  [{ sql: 'update a set token = ?', valuesSeen: 'ZQX' }, false],
  [{ text: 'a token', params: ['ZQX'] }, false],
  [{ command: 'AUTH', args: ['ZQX'] }, true],
  [{ command: 'oauth', args: ['ZQX'] }, false],
  [{ command: 'author', args: ['ZQX'] }, false],
  [{ url: '/', myparams: { key: 'ZQX' } }, false],
  [{ url: '/', queryPlan: { key: 'ZQX' } }, false],
  [{ url: '/', params: { city: 'ZQX' } }, false],
  [{ fields: { password: 'is ZQX' } }, true],
  [{ errorsSeen: { password: 'is ZQX' } }, true],
  [{ errors: { password: 'ZQX' } }, true],
  [{ errors: { password: 'ZQX lacks digits' } }, false],
  [{ held: { password: bare('ZQX is bad') } }, false],
  [{ held: { password: bare('ZQX is bad', { path: 'password', value: 'abc' }) } }, false],
  [{ password: { message: 'short', subtype: 'ZQX' } }, true],
  [{ password: { message: 'short', typeOf: 'ZQX' } }, true],
  [{ token: { value: 'ZQX', col: 1, endLine: 2, startOffset: 3, tokenTypeIdx: 4, lineBreaks: 0 } }, false],
  [{ token: { value: 'ZQX', line: 1, subtype: 1 } }, true],
  [{ token: { value: 'ZQX', line: 1, typed: 1 } }, true],
  [{ token: { value: 'ZQX', endline: 1 } }, true],
  [{ tokenSecret: { value: 'ZQX', line: 1 } }, true],
  [{ password: ['Too short', 'ZQX'] }, true],
  [{ password: ['Too short', 'Too weak: ZQX'] }, false],
  [{ args: ['--user', 'ada:ZQX'] }, true],
  [{ args: ['auth', 'ZQX'], headers: [] }, true],
  [{ words: ['auth', 'ZQX'] }, false],
  [{ args: ['--token', { id: 'ZQX' }] }, false],
  [{ sent: ['password', '1ZQX'] }, true],
];
for (const [fields, isMasked] of edges)
  test(`${isMasked ? 'masks' : 'keeps'} ZQX in ${JSON.stringify(fields)}`, () => assert.equal(hides(fields), isMasked));

test('null, a number after a name, and a type that was received are no secrets', () => {
  const fields = { args: ['--token', null, 'AUTH', null], headers: ['token', 7], path: 'token', received: 'nan' };
  assert.deepEqual(fieldsOf(fields), { ...fields, name: 0, message: 0 });
  assert.equal(fieldsOf({ path: 'token', value: 'string' }).value, '[redacted]');
});

test('of two rejected values the longer is masked first, and one that holds a usual word is masked too', () => {
  const issues = ['ZQXab', 'ZQXabcd', 'my password', 'tokens'].map((value) => ({ path: 'password', value }));
  const { message } = serializeError(bare('ZQXabcd, my password, tokens, [object Object]', { issues }));
  assert.equal(message, '[redacted], [redacted], [redacted], [object Object]');
});

test('a key is masked as any text is, and a RegExp may match the start of one', () => {
  assert.ok(hides({ seen: { 'token=ZQX': 1 } }) && hides({ ssnOfUser: 'ZQX' }, { redact: [/^ssn/] }));
  assert.ok(!hides({ args: ['--token', 'ZQX'] }, { redact: false }));
});

test('the name in a stack is no key, and any other line of it is masked', () => {
  const stackOf = (stack, message = 'abc') => serializeError({ name: 'E', message, stack }).stack;
  for (const label of ['InvalidToken: ', 'error: ', 'BadToken [ERR_TOKEN]: '])
    assert.equal(stackOf(`${label}abc\n    at f (a.js:1:2)`), `${label}abc\n    at f (a.js:1:2)`);
  assert.equal(stackOf('a Token: abc'), 'a Token: [redacted]');
  assert.equal(stackOf('E: abc token: ZQX\n'), 'E: abc token: [redacted]\n');
  assert.equal(stackOf('E: token=a\n    at f (a.js:1:2)', 'token=a'), 'E: token=[redacted]\n    at f (a.js:1:2)');
});
