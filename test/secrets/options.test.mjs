// `keep`, RegExps in `secrets`, and what `omit` and `redact` must follow.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { defineError, formatError, maskSecrets, serializeError, toError } from 'causekit';
import * as http from 'causekit/http';
import { pinoOptions, toException, winstonFormat } from 'causekit/log';
import { bare, hide, rejected, wrap } from '../support/errors.mjs';

const WRITERS = [serializeError, formatError, maskSecrets, toException];
const outputs = (error, options) => WRITERS.map((write) => JSON.stringify(write(error, options)));
const assertNone = (error, options, pattern) =>
  outputs(error, options).forEach((text) => assert.doesNotMatch(text, pattern));

test('keep spares a key in fields, in text and in a described object', () => {
  for (const error of [bare('no balance for token=USDC'), wrap('swap', { token: 'USDC' }), { token: 'USDC' }]) {
    assertNone(error, {}, /USDC/);
    for (const keep of [['token'], [/^token$/g]])
      for (const text of outputs(error, { keep })) assert.ok(text.includes('USDC') && !text.includes('redacted'), text);
  }
  const fields = { token: 'USDC', rowKey: 'aB3dE6fG7', url: '/a?key=aB3dE6fG7&rowKey=aB3dE6fG7' };
  const options = { keep: ['token', 'key'], stack: false };
  assert.deepEqual(serializeError(bare('m', fields), options), { name: 'Error', message: 'm', ...fields });
  assert.equal(http.toProblem(bare('m', fields), { debug: true, keep: ['token'] }).debug.token, 'USDC');
});

test('known values, redact and the patterns for values win over keep', () => {
  const keep = ['token'];
  assertNone(bare('token=hunter2', { token: 'hunter2' }), { keep, secrets: ['hunter2'] }, /hunter2/);
  assertNone(bare('token=hunter2', { token: 'hunter2' }), { keep, secrets: { API_TOKEN: 'hunter2' } }, /hunter2/);
  assertNone(bare('token=hunter2', { token: 'hunter2' }), { keep, redact: ['token'] }, /hunter2/);
  assertNone(bare('m', { token: 'Bearer hunter2', password: 'hunter2' }), { keep }, /hunter2/);
});

test('a RegExp in secrets masks what it matches, with any flags, and keeps no state', () => {
  const error = bare('card 4111 1111 1111 1111 or 5500000000000004', { card: 4111111111111111, [4111111111111111]: 1 });
  const patterns = ['', 'g', 'y', 'giu'].map((flags) => new RegExp('\\b(?<first>\\d{4})( ?\\d{4}){3}\\b', flags));
  for (const pattern of [...patterns, runInNewContext('/\\d{4}( ?\\d{4}){3}/')]) {
    pattern.lastIndex = 7;
    for (let call = 0; call < 2; call++) {
      assertNone(error, { secrets: [pattern] }, /1111|5500/);
      assert.equal(maskSecrets(error, { secrets: [pattern, 'other-one'] }), 'card [redacted] or [redacted]');
    }
    assert.equal(pattern.lastIndex, 7);
  }
});

test('a RegExp may match nothing, the empty string, one character or the mask itself', () => {
  const masked = (pattern, text) => maskSecrets(text, { secrets: [pattern] });
  for (const pattern of [/(?!)/, /(?:)/u, /z*/u, /^/m]) assert.equal(masked(pattern, 'a 😀\nb'), 'a 😀\nb');
  assert.deepEqual([masked(/z*/, 'azzb'), masked(/7/, '7')], ['a[redacted]b', '[redacted]']);
  assert.equal(masked(/[a-z]{8}/, 'abcdefgh token=1'), '[redacted] token=[redacted]');
});

test('a RegExp takes no mask away from the patterns, and they leave no part of its match', () => {
  assert.equal(maskSecrets('token=1234abcd', { secrets: [/\d{4}/] }), 'token=[redacted]');
  assert.equal(maskSecrets('password=4111 1111 at 3', { secrets: [/\d{4} \d{4}/] }), 'password=[redacted] at 3');
});

test('a wrong keep is refused at set-up by name, and no value is quoted', () => {
  const handlers = Object.values(http).filter(({ name }) => /errorHandler$/i.test(name));
  const uses = [
    ...[...WRITERS, http.toProblem].map((write) => (options) => write('m', options)),
    pinoOptions,
    winstonFormat,
  ];
  for (const keep of ['hunter2', null, true, [918273], ['hunter2', ''], { hunter2: 1 }]) {
    for (const use of [...uses, ...handlers])
      assert.throws(
        () => use({ keep }),
        (error) =>
          error instanceof TypeError && /^keep must be /.test(error.message) && !/hunter|918/.test(error.message),
      );
  }
});

test('a body is gone if omit or redact names the response or its data', () => {
  const response = { status: 422, data: { message: 'private answer' } };
  for (const error of [
    hide(bare('status 422'), 'response', response),
    bare('status 422', { response, toJSON: () => ({}) }),
  ]) {
    for (const text of outputs(error)) assert.match(text, /private/);
    for (const key of ['response', 'data', 'body'])
      for (const option of ['omit', 'redact']) assertNone(error, { [option]: [key] }, /private/);
  }
});

test('a message that causekit made from a hidden value is masked', async () => {
  const reply = new Response('{"detail":"private answer"}', { status: 422 });
  const failed = await rejected(http.ensureOk(reply));
  for (const option of ['omit', 'redact']) {
    for (const error of [
      { ssn: 'private-1', id: 7 },
      toError({ ssn: 'private-1' }),
      wrap('save', { ssn: 'private-1' }),
    ])
      assertNone(error, { [option]: ['ssn'] }, /private/);
    for (const key of ['body', 'detail'])
      assertNone(wrap(`save: ${failed.message}`, failed), { [option]: [key] }, /private/);
  }
  assert.equal(serializeError({ ssn: 'private-1', id: 7 }, { omit: ['ssn'] }).message, '{"id":7}');
  assert.match(maskSecrets(failed, { omit: ['ssn'] }), /private answer/);
});

test('a hidden value is masked where a message or a cause repeats it', () => {
  const BadNumber = defineError('BadNumber', { message: ({ ssn }) => `bad number ${ssn}` });
  const cause = bare('Failing row contains (7, private-1).');
  const query = bare('failed', { query: 'update users set password = $1', params: ['private-1'], cause });
  for (const option of ['omit', 'redact']) {
    assertNone(new BadNumber({ ssn: 'private-1' }), { [option]: ['ssn'] }, /private/);
    assertNone(bare('m', { url: new URL('https://h.test/?ssn=private-1') }), { [option]: ['ssn'] }, /private/);
    assertNone(query, { [option]: ['params'] }, /private/);
  }
  assertNone(bare('no such person: private-1', { ssn: 'private-1' }), { redact: ['ssn'] }, /private/);
});

test('a hidden value at any depth of info is masked where a template has used it', () => {
  const NoAccess = defineError('NoAccess', { message: ({ user }) => `no access for ${user.emails.join()}` });
  const error = new NoAccess(
    { user: { emails: ['private-1', 'private-2'], role: 'editor' } },
    { cause: 'not an editor' },
  );
  for (const option of ['omit', 'redact'])
    for (const key of ['emails', 'user', 'info']) {
      assertNone(error, { [option]: [key] }, /private/);
      assert.equal(maskSecrets(error, { [option]: [key] }), 'no access for [redacted],[redacted]: not an editor');
    }
});

test("a validator's rejected value is hidden with the key that it was given for", () => {
  const error = bare('got private-1', { issues: [{ path: ['user', 'ssn'], message: 'bad', input: 'private-1' }] });
  for (const option of ['omit', 'redact']) assertNone(error, { [option]: ['ssn'] }, /private/);
  assert.equal(serializeError(error, { omit: ['sql'] }).issues[0].input, 'private-1');
});

test('a RegExp finds a word after an escaped line break', () => {
  for (const separator of '\n\r\t')
    assertNone(toError({ note: `card${separator}4111111111111111` }), { secrets: [/\b\d{16}\b/] }, /4111/);
});

test('a key of a service is masked inside a list or an object too', () => {
  for (const stripeKey of [['aB3dE6fG7'], { live: 'aB3dE6fG7' }, '0123456789abcdef'])
    assertNone(bare('m', { stripeKey }), {}, /aB3|0123/);
  assert.deepEqual(serializeError(bare('m', { queryKey: ['orders', 7] })).queryKey, ['orders', 7]);
});

test('a word after an ellipsis is not taken for the end of a known value', () => {
  assert.equal(
    maskSecrets('Retrying...connection lost', { secrets: ['db-connection-pw1'] }),
    'Retrying...connection lost',
  );
});

test('an omitted key is masked inside JSON text, and is left alone in a sentence', () => {
  const error = bare('bad ssn: 12', { sent: JSON.stringify({ ssn: ['is private'], id: 7 }) });
  const { message, sent } = serializeError(error, { omit: ['ssn'] });
  assert.deepEqual([message, sent], ['bad ssn: 12', '{"ssn":"[redacted]","id":7}']);
});

test('a masked bound value is masked wherever the error repeats it, even truncated', () => {
  const long = 'private'.repeat(20);
  const cause = bare('null value', { detail: `Failing row contains (7, hunter2, ${long.slice(0, 64)}..., null).` });
  for (const params of [[7, 'hunter2', long], { a: 'hunter2', b: long }, [['hunter2', long]]]) {
    const error = bare('query failed', { query: 'insert into users (id, password) values ($1, $2)', params, cause });
    assert.equal(serializeError(error).cause.detail, 'Failing row contains (7, [redacted], [redacted]..., null).');
    assertNone(error, {}, /hunter2|private/);
  }
});

test("a defined class keeps what its base's toJSON hides out of every output", () => {
  class Base extends Error {
    internal = 'private';
    shown = 1;
    toJSON() {
      return { ...this, internal: undefined };
    }
  }
  const Defined = defineError('Defined', { base: Base, code: 'D' });
  for (const Class of [Defined, defineError('Child', { base: Defined })]) {
    const error = new Class({ id: 7 });
    assertNone(error, {}, /private/);
    assert.deepEqual(JSON.parse(JSON.stringify(error)), {
      name: Class.name,
      message: '',
      code: 'D',
      shown: 1,
      info: { id: 7 },
    });
  }
});

const texts = [
  'postgres://me:«Qx7/a@b/Zk9»@db/x',
  'postgres://me:«two words»@db/x',
  'https://me:«abc»@git.test/a/b.git@v1',
  'https://me:«abc»@registry/@acme/pkg',
  'postgres://me:«abc»@db/x?mail=a@b.test',
  'mongodb://a:«b1»@h1,mongodb://c:«d1»@h2',
  'http://localhost:3000 refused ada@shop.test',
  'http://localhost:undefined refused ada@shop.test',
  'refresh token: certificate has expired',
  "token: jeton d'accès expiré",
  'Ungültiger Token: Signatur fehlt',
  'token: 有効期限が切れています',
  'token: срок действия истёк',
  'token: «qWeRtYuIoP» was refused',
  'bad token: «deadbeefcafebabe» has expired',
  'bad token: «xkqzmwplrtyvnhgf» not found',
  'token: «无效Zq7xW2pL9vKd83MnB5tYc1Ha»',
  'JWT_KEY=«Summer2024!» ./run ORDER_KEY=createdAt hmacKey=«shhh»',
  'password: «有効期限»',
  'secret: «keyboard cat»',
];
for (const row of texts) {
  const expected = row.replace(/«[^»]*»/g, '[redacted]');
  test(`a text becomes ${expected}`, () => assert.equal(maskSecrets(row.replace(/[«»]/g, '')), expected));
}

test('source is asked only for files of code, and only under root', () => {
  const asked = (file, root) => {
    const files = [];
    formatError(
      { name: 'Error', message: 'm', stack: `Error: m\n    at f (${file}:1:1)` },
      { root, source: (path) => void files.push(path) },
    );
    formatError(
      { name: 'SyntaxError', message: 'm', stack: `${file}:1\ncode\n^\n\nSyntaxError: m` },
      { root, source: (path) => void files.push(path) },
    );
    return files.length > 0;
  };
  for (const file of ['/home/me/notes.txt', '/app/.env', 'file:///app/.env?a.js', '/app/a.js.key'])
    assert.ok(!asked(file), file);
  for (const file of ['/other/a.js', '/app2/a.js', '/app/../a.js', 'file:///app/%2e%2e/a.js', 'a.js'])
    assert.ok(!asked(file, '/app'), file);
  for (const file of ['/app/a.js', 'file:///app/b/a.mts?v=1', '/app/a.vue'])
    assert.ok(asked(file) && asked(file, '/app'), file);
});
