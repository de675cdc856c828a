// The secrets that the program knows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, maskSecrets, serializeError } from 'causekit';
import * as http from 'causekit/http';
import { pinoOptions, toException, winstonFormat } from 'causekit/log';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { bare, hide, wrap } from '../support/errors.mjs';

const base64 = (text, kind = 'base64') => Buffer.from(text).toString(kind);
const inJson = (text) => JSON.stringify(text).slice(1, -1);

/** No six characters of such a value stand in any other text of an output. */
const secret = fc
  .array(fc.constantFrom(...'QZXJ', ...'$.*+?()[]{}|^\\/"\' &=%@:;<é🔑'), { minLength: 4, maxLength: 30 })
  .map((characters) => `Q${characters.join('Z')}X`);

const encodings = [
  String,
  encodeURIComponent,
  encodeURI,
  (value) => new URLSearchParams({ a: value }).toString().slice(2),
  inJson,
  (value) => inJson(inJson(value)),
  (value) => inJson(value).replace(/[&<>]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`),
  (value) => encodeURIComponent(base64(value)),
  base64,
  (value) => base64(value, 'base64url'),
];

/** Each puts a text somewhere in an error. */
const places = {
  message: (text) => new Error(text),
  name: (text) => bare('m', { name: text }),
  stack: (text) => bare('m', { stack: `Error: m\n    at f (/${text}.js:1:2)` }),
  'above a stack': (text) => bare('m', { stack: `${text}\n\nError: m` }),
  key: (text) => bare('m', { [text]: 1 }),
  'nested key': (text) => bare('m', { map: new Map([[text, 1]]) }),
  field: (text) => bare('m', { code: text }),
  info: (text) => bare('m', { info: { list: [text] } }),
  hint: (text) => bare('m', { hint: text }),
  output: (text) => bare('m', { stderr: Buffer.from(text) }),
  body: (text) => hide(bare('Forbidden'), 'response', { status: 403, data: { message: text } }),
  issue: (text) => bare('m', { issues: [{ path: ['a'], message: text }] }),
  'place of an issue': (text) => bare('m', { errors: [{ field: text, message: 'no' }] }),
  member: (text) => bare('m', { errors: [bare('a'), bare(text)] }),
  'key of a member': (text) => bare('m', { errors: { [text]: bare('a') } }),
  'inner error': (text) => bare('m', { inner: bare(text) }),
  'string cause': (text) => wrap('m', text),
  'object cause': (text) => wrap('m', { note: text }),
  'thrown object': (text) => ({ note: text }),
};

const textsIn = (data) => (Object(data) === data ? Object.entries(data).flat().flatMap(textsIn) : [String(data)]);

function outputsOf(error, options) {
  const { secrets } = options;
  const data = [
    serializeError(error, options),
    toException(error, options),
    http.toProblem(error, { secrets, debug: true }),
  ];
  return [
    ...data.map((one) => textsIn(one).join('\n')),
    formatError(error, { secrets }),
    maskSecrets(error, { secrets }),
  ];
}

function assertLacks(output, form) {
  for (const shown of [form, inJson(form)])
    for (let start = 0; start + 8 <= shown.length; start++)
      assert.ok(!output.includes(shown.slice(start, start + 8)), `${shown} is in ${output}`);
}

const [place, encoding] = [fc.constantFrom(...Object.values(places)), fc.constantFrom(...encodings)];

test('no output has a known value, wherever it stands and however it is written, and the text around it is whole', () => {
  const law = (value, encode, make) => {
    const outputs = outputsOf(make(`left ${encode(value)} right`), { secrets: [value] });
    for (const output of outputs) assertLacks(output, encode(value));
    for (const output of [outputs[0], outputs[3]]) assert.ok(output.includes('left [redacted] right'), output);
  };
  holds([secret, encoding, place], law, 600);
});

test('no cut leaves a telling part of one', () => {
  const cut = fc.constantFrom(100, 200, 400, 1000, 2000, 10_000, 11_000);
  const law = (value, encode, make, near, shift, maxStringLength) => {
    const padding = '-'.repeat(near - shift);
    for (const text of [`${padding} ${encode(value)} ${padding}`, `${encode(value)} ${padding}`])
      for (const output of outputsOf(make(text), { secrets: [value], maxStringLength }))
        assertLacks(output, encode(value));
  };
  holds([secret, encoding, place, cut, fc.nat(60), fc.oneof(cut, fc.constant(undefined))], law, 400);
});

test('known values add to what the patterns mask, and take nothing away', () => {
  const forms = ['password=%', 'Bearer %', '?token=%&a=1', '--password %', '{"secret":"%"}', 'https://ada:%@db'];
  const word = fc.stringMatching(/^[QZXJ]{6,9}$/);
  const law = (form, start, end, pick) => {
    const text = form.replace('%', `1${start}2${end}3`);
    const secrets = [[start], [end], ['password', 'secret', 'Bearer'], [`1${start}`]][pick];
    assert.doesNotMatch(maskSecrets(text, { secrets }), /[QZXJ]/);
  };
  holds([fc.constantFrom(...forms), word, word, fc.nat(3)], law);
});

test('a pattern leaves no part of a known value', () => {
  const leads = ['password=', 'password: ', 'Bearer ', '?key=', '--token ', 'Cookie: ', 'password: got 1234', '//a:'];
  holds([fc.constantFrom(...leads), secret], (lead, value) => {
    assert.doesNotMatch(maskSecrets(`${lead}${value} end@h`, { secrets: [value] }), /[QZXJ]/);
  });
});

test('a value is masked inside other base64, whatever stands before and after it', () => {
  holds([secret, fc.string(), fc.string()], (value, before, after) => {
    const masked = maskSecrets(`sent ${base64(`${before}:${value}${after}`)}.`, { secrets: [value] });
    assert.match(masked, /^sent [^ ]*\[redacted\][^ ]*\.$/);
    assert.ok(masked.length <= base64(`${before}:${after}`).length + 'sent [redacted].'.length + 4, masked);
  });
});

test('a value far longer than a limit shows none of itself', () => {
  const value = Array.from({ length: 2000 }, (_, index) => `Q${index}`).join('');
  const data = serializeError(bare(`key ${value}`), { secrets: [value], maxStringLength: 500 });
  assert.doesNotMatch(data.message + data.stack, /Q/);
});

const rows = [
  ['the longest wins', ['hunter2', 'hunter2-long'], 'a hunter2-long hunter2', 'a [redacted] [redacted]'],
  ['two that overlap go together', ['abcdefgh', 'efghijkl'], 'abcdefghijkl!', '[redacted]!'],
  ['a pattern is only a value', ['a.*b(c'], 'a.*b(c axxb(c', '[redacted] axxb(c'],
  ['short and missing ones are passed over', ['admin', undefined, ''], 'admin undefined', 'admin undefined'],
  ['each line counts', ['first line\n  second line\n}'], 'a second line }', 'a [redacted] }'],
  ['a flag of one letter', ['S3cret'], 'mysqldump -pS3cret shop', 'mysqldump -p[redacted] shop'],
  ['one that a rule would take a part of', ['two words'], 'password=two words', 'password=[redacted]'],
  ['one that a library has cut', ['hunter2-long'], "got 'hunter2-l...'", "got '[redacted]...'"],
  ['the mask itself', ['redacted'], 'token=abc', 'token=[redacted]'],
  ['a path that is listed', ['/run/secret'], 'in /run/secret', 'in [redacted]'],
  [
    'secret keys',
    { DB_PASSWORD: 'hunter2', STRIPE_KEY: 'abcdef', HOST: 'db.test' },
    'hunter2 abcdef db.test',
    '[redacted] [redacted] db.test',
  ],
  [
    'all under a secret key',
    { secrets: { github: 'abcdef' }, password: 918273 },
    'abcdef 918273',
    '[redacted] [redacted]',
  ],
  [
    'the settings under auth',
    { auth: { user: 'ada-admin', pass: 'abcdef' } },
    'ada-admin abcdef',
    'ada-admin [redacted]',
  ],
  ['a URL with a second @', { DB: 'postgres://u:abcdef@h/db?app=a@b' }, 'got abcdef', 'got [redacted]'],
  ['as a URL writes it', ["it's@abc"], '?a=it%27s@abc', '?a=[redacted]'],
  ['escapes in capitals', ['pässword'], 'p\\u00E4ssword', '[redacted]'],
  ['naming keys', { PRIMARY_KEY: 'orders', sortKey: 'created' }, 'orders created', 'orders created'],
  ['nested keys', { db: { password: 'hunter2' }, apiKeys: ['abcdef'] }, 'hunter2 abcdef', '[redacted] [redacted]'],
  [
    'the password of a URL',
    { DB: 'postgres://ada:p%40ss+word@db/shop' },
    'p@ss+word ada db/shop',
    '[redacted] ada db/shop',
  ],
  [
    'folders and files',
    { PWD: '/workdir', OLDPWD: '/olddir', API_KEY: '/run/key' },
    '/workdir /olddir /run/key',
    '/workdir /olddir /run/key',
  ],
  ['base64 that starts as a path does', { AWS_SECRET: '/aB3/dE6fG' }, 'got /aB3/dE6fG', 'got [redacted]'],
];
for (const [name, secrets, text, masked] of rows) {
  test(`known values: ${name}`, () => {
    assert.equal(maskSecrets(text, { secrets }), masked);
    assert.equal(maskSecrets(masked, { secrets }), masked);
  });
}

test('process.env gives its secrets, redact names more keys, and false turns all off', (t) => {
  Object.assign(process.env, { MADE_UP_TOKEN: 'hunter2', MADE_UP_DSN: 'abcdef' });
  t.after(() => delete process.env.MADE_UP_TOKEN && delete process.env.MADE_UP_DSN);
  const masked = (redact) => maskSecrets('hunter2 abcdef', { secrets: process.env, redact });
  assert.deepEqual([true, ['dsn'], false].map(masked), [
    '[redacted] abcdef',
    '[redacted] [redacted]',
    'hunter2 abcdef',
  ]);
});

test('a number is masked too', () => {
  const { pin, id } = serializeError(bare('m', { pin: 918273, id: 7 }), { secrets: ['918273'] });
  assert.deepEqual([pin, id], ['[redacted]', 7]);
});

test('a wrong type is refused by name, and no value is quoted', () => {
  const writers = [serializeError, formatError, maskSecrets, toException, http.toProblem, http.toJSend];
  const handlers = Object.values(http).filter(({ name }) => /errorHandler$/i.test(name));
  const uses = [...writers.map((write) => (options) => write('m', options)), pinoOptions, winstonFormat, ...handlers];
  assert.equal(handlers.length, 5);
  for (const secrets of ['hunter2', null, 918273, [918273], [['hunter2']], new Set(['hunter2']), () => 'hunter2']) {
    for (const use of uses)
      assert.throws(
        () => use({ secrets }),
        (error) =>
          error instanceof TypeError && /^secrets must be /.test(error.message) && !/hunter|918/.test(error.stack),
      );
  }
});

test('masks a megabyte with 200 values that start alike', () => {
  const secrets = Array.from({ length: 200 }, (_, index) => `sk-made-up-${index}-Q`);
  assert.equal(maskSecrets('sk-made-up '.repeat(1e5) + secrets[7], { secrets }).slice(-11), ' [redacted]');
});
