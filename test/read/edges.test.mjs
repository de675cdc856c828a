// Where each way of reading an error starts and stops.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  allCauses,
  defineError,
  deserializeError,
  findCauseByReference,
  formatError,
  messageWithCauses,
  serializeError,
} from 'causekit';
import { bare, chain, revoked } from '../support/errors.mjs';

const issue = (fields) => bare('bad', { issues: [fields] });
const four = (make) => bare('all', { errors: [0, 1, 2, 3].map(make) });
const json = (error) => serializeError(error, { stack: false });
const report = (error, options) => formatError(error, { frames: false, ...options });
const withJson = (error, data) => Object.defineProperty(error, 'toJSON', { value: () => data });

const lines = [
  ...['field', 'param', 'pointer'].map((key) => [issue({ [key]: '/a/b', detail: 'no' }), 'bad: [a.b: no]']),
  [issue({ field: 'a/b', message: 'no' }), 'bad: [a.b: no]'],
  [issue({ path: 'src/a.js', message: 'no' }), 'bad: [src/a.js: no]'],
  [issue({ location: { file: 'a.js', column: 2 }, text: 'no' }), 'bad: [a.js:2: no]'],
  [issue({ constraints: { a: 'odd', b: 'no' } }), 'bad: [odd; no]'],
  [bare('b is too short', { issues: [{ path: ['a', 'b'], message: 'is too short' }] }), 'b is too short'],
  [bare('a: b: is too short', { issues: [{ path: ['c'], message: 'is too short' }] }), 'a: b: is too short: [at c]'],
  [bare('a is too short', { cause: issue({ path: ['a'], message: 'is too short' }) }), 'a is too short: bad'],
  [bare('bad', { issues: [{ path: ['a'], message: 'no' }], errors: ['no', 'other'] }), 'bad: [a: no; other]'],
  [bare('see [{}]', { issues: [{ message: 'no' }] }), 'see [{}]: [no]'],
  [bare('a', { cause: bare('[{"id":1}]') }), 'a: [{"id":1}]'],
  [[bare('only')], 'only'],
  [bare('a', { cause: { error: { code: 7 } } }), 'a: {"error":"[Object]"}'],
  [bare('a', { cause: [1, undefined, () => {}] }), 'a: [1]'],
  [bare('a', { cause: { target: 1, isTrusted: true } }), 'a: {"target":1,"isTrusted":true}'],
  [bare('a', { held: { name: 'Denied', message: 'no', stack: 'Denied: no' } }), 'a: no'],
  [bare('a', { held: { name: 'Error', stack: 'Error' } }), 'a'],
  [bare('a\n    at f (a.js:1:2)\nf@a.js:10:20\n@a.js:1:2\nb'), 'a b'],
  [
    bare('a\n at noon: b\nsee  at a.js:1\nsee f@a.js:1:2\nf@a.js:1:2 b'),
    'a at noon: b see  at a.js:1 see f@a.js:1:2 f@a.js:1:2 b',
  ],
  [four((index) => bare('g', { errors: [bare(`m${index}`), bare('n')] })), /m0.*m1.*m2.*m3/],
  [four((index) => bare('g', { errors: { [`k${index}`]: bare('m') } })), /k0.*k1.*k2.*k3/],
  [four(() => chain(...Array.from({ length: 20 }, (_, index) => `m${index}`))), /^(?!.*x4)/],
];
for (const [error, line] of lines)
  test(`the line is ${line}`, () => (line.exec ? assert.match : assert.equal)(messageWithCauses(error), line));

test('two inner errors are one only if all that they hold agrees', () => {
  const fields = { name: 'Error', message: 'm', code: 1, stack: 's', status: 503 };
  const countWith = (other) => allCauses(bare('top', { a: bare('m', fields), b: bare('m', other) })).length;
  assert.equal(countWith(fields), 2);
  for (const key of ['name', 'code', 'stack', 'status']) assert.equal(countWith({ ...fields, [key]: 'other' }), 3, key);
});

test('a member is found before a cause', () => {
  const [member, cause] = [new RangeError(), new RangeError()];
  assert.equal(findCauseByReference(new AggregateError([member], 'm', { cause }), RangeError), member);
});

test('a class gives its name only to an error that inherits a built-in one', () => {
  const nameOf = (Class) => json(new Class('m')).name;
  for (const name of ['MyError', 'ErrorOfMine']) {
    class Base extends Error {}
    Base.prototype.name = name;
    assert.equal(nameOf(class Child extends Base {}), name);
  }
  assert.deepEqual(
    [nameOf(class Rate_Limited extends Error {}), nameOf(class failure extends Error {})],
    ['Rate_Limited', 'failure'],
  );
});

test("a cause from toJSON never takes the place of the error's own links", () => {
  const given = { cause: 'from json' };
  assert.equal(json(withJson(bare('m', { cause: 'own' }), given)).cause, 'own');
  assert.equal(json(withJson(bare('m', { inner: bare('low') }), given)).cause, undefined);
});

test('a report shows a field that holds the cause as the cause alone', () => {
  const cause = bare('low');
  assert.equal(report(bare('m', { cause, original: cause })), 'Error: m\ncaused by Error: low');
  assert.match(report(bare('m', { cause, other: bare('beside') })), /other: .*beside/);
});

test('info keeps a cause that is not that of its error', () => {
  const error = new (defineError('Db'))({ cause: bare('fact') }, { cause: bare('link') });
  assert.deepEqual([json(error).info.cause.message, json(error).cause.message], ['fact', 'link']);
});

test('a response is known by its status or its request, and an empty text is no body', () => {
  const bodyOf = (fields) => json(Object.defineProperty(bare('m'), 'response', { value: fields })).body;
  for (const key of ['status', 'statusCode', 'request'])
    assert.equal(bodyOf({ [key]: 1, data: '', bodyAsText: 'a' }), 'a');
  assert.equal(bodyOf({ data: 'a' }), undefined);
  assert.equal(json(bare('m', { response: { status: 1, pipe() {}, body: 'a' } })).body, 'a');
});

test("a child's output may end in the middle of a character", () => {
  assert.equal(json(bare('m', { stderr: Buffer.from('café').subarray(0, -1) })).stderr, 'caf');
});

test("a report lists ten of a union's branches, two levels deep, and shows the rest as data", () => {
  const union = (message, ...branches) => ({ message, errors: branches.map((branch) => [branch]) });
  const deep = report(issue(union('a', union('b', union('c', union('d'))))));
  assert.equal(deep, 'Error: bad\n  | a\n  |   b\n  |     c  (errors: [[{"message":"d","errors":[]}]])');
  const wide = report(issue(union('a', ...Array.from({ length: 12 }, (_, index) => union(`m${index}`)))));
  assert.match(wide, /^ {2}\| a {2}\(errors: .*"m10".*"m11"[^]*m9$/m);
});

test('a report leaves out the further lines that an error above has, however they are indented', () => {
  const cause = bare('first\n    a known line\nnew');
  assert.match(report(bare('a known line', { cause })), /first\n {2}\| new$/);
  assert.match(report(bare('got first\nab', { cause: bare('first\nab') })), /caused by Error: first$/);
});

test('a report asks only the four errors above whether they have shown a fact', () => {
  const under = (links) => (links ? bare(`m${links}`, { cause: under(links - 1) }) : bare('low', { id: 7 }));
  const shown = (links) => report(bare('top', { id: 7, cause: under(links) })).match(/id: 7/g).length;
  assert.deepEqual([shown(3), shown(4)], [1, 2]);
});

test('an object that cannot be read is no list and no group', () => {
  assert.deepEqual(json(bare('m', { errors: revoked([]) })).errors, {});
});

test('a stored member needs only a name and a message, and a field with those stays data', () => {
  const data = { name: 'Denied', message: 'no' };
  const error = deserializeError({
    name: 'E',
    message: 'm',
    errors: [{ ...data }],
    users: [{ ...data }],
    cause: [{ ...data }],
  });
  assert.ok(error.errors[0] instanceof Error);
  assert.deepEqual([error.users, error.cause], [[data], [data]]);
  const named = deserializeError({ name: 'E', message: 'm', filename: 'a', messages: 'b' });
  assert.deepEqual({ ...named }, { filename: 'a', messages: 'b' });
});
