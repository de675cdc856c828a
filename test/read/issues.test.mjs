import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deserializeError, formatError, messageWithCauses, serializeError } from 'causekit';
import { E, hide, viaJson, wrap } from '../support/errors.mjs';

const report = (error) => formatError(error, { frames: false }).split('\n');

const issues = [
  { path: ['age'], message: 'Required' },
  { path: ['tags', 0], message: 'Too short' },
];
const listed = '[age: Required; tags.0: Too short]';
const asJson = () => hide(E(JSON.stringify(issues, null, 2)), 'issues', issues);
const invalid = (message, fields) => E(message, { name: 'ValidationError', ...fields });

const rows = [
  ['a message that is their JSON', asJson(), `invalid input: ${listed}`],
  [
    'a wrapper that copied that JSON',
    wrap(`config: ${asJson().message}`, asJson()),
    `config: invalid input: ${listed}`,
  ],
  ['a message that is the first issue', E('Too short', { issues }), listed],
  [
    'a message that ends with one',
    E('Bad form: Too short', { issues }),
    'Bad form: Too short: [age: Required; at tags.0]',
  ],
  [
    'a message that names one',
    E('Bad form: age is Required', { issues }),
    'Bad form: age is Required: [tags.0: Too short]',
  ],
  [
    'a message that is all of them',
    E('Required. Too short', { details: issues }),
    'Required. Too short: [at age; at tags.0]',
  ],
  [
    'segments that are objects',
    E('bad', { issues: [{ path: [{ key: 'a' }, { key: 1 }], message: 'no' }] }),
    'bad: [a.1: no]',
  ],
  [
    'JSON pointers',
    E('bad', {
      errors: [
        { instancePath: '', message: 'needs id' },
        { instancePath: '/a/0', message: 'no' },
      ],
    }),
    'bad: [needs id; a.0: no]',
  ],
  [
    'a thrown array with constraints and children',
    wrap('bad', [{ property: 'to', children: [{ property: 'zip', constraints: { min: 'short', int: 'no number' } }] }]),
    'bad: [to.zip: short; to.zip: no number]',
  ],
  [
    'texts beside errors that say the same',
    invalid('2 errors', {
      errors: ['Required', 'Odd'],
      inner: [invalid('Required', { path: 'a' }), invalid('Odd', { path: 'b' })],
    }),
    '2 errors: [a: Required; b: Odd]',
  ],
  ['texts of an error with a path', invalid('Required', { path: 'age', errors: ['Required'] }), '[age: Required]'],
  [
    'places in a file',
    E('build failed', { errors: [{ text: 'no x', location: { file: 'a.js', line: 1, column: 7 } }] }),
    'build failed: [a.js:1:7: no x]',
  ],
  ['a GraphQL reply', wrap('query', { data: null, errors: issues }), `query: ${listed}`],
  ['a bulk write', E('bulk', { writeErrors: [{ errmsg: 'dup a' }, { errmsg: 'dup b' }] }), 'bulk: [dup a; dup b]'],
  ['one issue twice', E('bad', { issues: [issues[0], { ...issues[0] }] }), 'bad: [age: Required]'],
  [
    'an issue with an error behind it',
    E('bad', { errors: [{ ...issues[0], original: wrap('Required', 'why') }] }),
    'bad: [age: Required; why]',
  ],
  [
    'an issue with a copy of itself',
    E('bad', { errors: [{ path: 'a', message: 'no', original: E('no') }] }),
    'bad: [a: no]',
  ],
  [
    'a member that is no issue',
    E('bad', { errors: [issues[0], E('no file', { path: '/a' })] }),
    'bad: [age: Required; no file]',
  ],
  [
    'a message that starts as one does',
    E('Required fields lack', { issues: [issues[0]] }),
    'Required fields lack: [age: Required]',
  ],
  [
    'a field whose name is in other words',
    E('Not Found in the cache', { errors: [{ message: 'Not Found', path: ['a'] }] }),
    'Not Found in the cache: [a: Not Found]',
  ],
  ['a place under loc', E('bad', { details: [{ loc: ['body', 'a'], msg: 'no' }] }), 'bad: [body.a: no]'],
  ['a list under any key', E('bad', { messages: issues }), 'bad: [age: Required; tags.0: Too short]'],
  ['messages with no place', E('chat', { history: [{ role: 'user', message: 'hello' }] }), 'chat'],
];

for (const [name, error, line] of rows) {
  test(`the line lists issues once, for ${name}`, () => {
    const data = viaJson(serializeError(error));
    assert.deepEqual([error, data, deserializeError(data)].map(messageWithCauses), [line, line, line]);
  });
}

test('the line lists ten issues, the report a hundred, and each counts the rest', () => {
  const error = E('bad', { issues: Array.from({ length: 250 }, (_, index) => ({ path: [index], message: 'no' })) });
  assert.match(messageWithCauses(error), /^bad: \[0: no; .*; 9: no; 240 more\]$/);
  assert.deepEqual(report(error).slice(100), ['  | 99: no', '  | ... [150 more issues]']);
});

test('the report has one issue to a line', () => {
  const lines = ['  | age: Required', '  | tags.0: Too short'];
  assert.deepEqual(report(asJson()), ['Error: invalid input', ...lines]);
  assert.deepEqual(report(E('bad', { errors: issues })), ['Error: bad', ...lines]);
  assert.deepEqual(report(E('Too short', { issues })), ['Error', ...lines]);
  assert.deepEqual(report(issues), ['issues', ...lines]);
  assert.deepEqual(report([E('a'), E('b')]), ['errors', '  ├─ Error: a', '  └─ Error: b']);
});

test("the report shows the issues of a union's branches, and the line does not", () => {
  const branches = [[{ path: [], message: 'no string' }], [{ path: ['id'], message: 'no number' }]];
  for (const held of [
    { errors: branches },
    { unionErrors: branches.map((list) => E('', { issues: list })) },
    { issues: branches.flat() },
    { context: { details: branches.flat() } },
  ]) {
    const error = E('bad', { issues: [{ path: ['a'], message: 'Invalid input', ...held }] });
    assert.deepEqual(report(error), ['Error: bad', '  | a: Invalid input', '  |   no string', '  |   id: no number']);
    assert.equal(messageWithCauses(error), 'bad: [a: Invalid input]');
  }
});
