import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { formatError } from 'causekit';
import { caught, fixed } from '../support/errors.mjs';
import { createProject } from '../support/project.mjs';

const lines = (...args) => formatError(...args).split('\n');
const at = (...places) =>
  fixed(
    'm',
    {},
    places.map((place) => `at f (${place})`),
  );
const excerpt = (place, text) => lines(at(place), { source: () => text }).slice(3);

test('root shows the files below it as relative paths', () => {
  const error = at(
    '/my app/a.js:1:2',
    'file:///my%20app/src/b.js:3:4',
    '/my app2/c.js:1:2',
    'https://h/my app/d.js:1:2',
  );
  const expected = ['a.js:1:2', 'src/b.js:3:4', '/my app2/c.js:1:2', 'https://h/my app/d.js:1:2'];
  for (const root of ['/my app', '/my app/', 'file:///my%20app/'])
    assert.deepEqual(
      lines(error, { root }).slice(1),
      expected.map((place) => `    at f (${place})`),
    );
  const windows = at('C:\\app\\src\\a.js:1:2', 'file:///C:/app/b.js:1:2');
  assert.deepEqual(lines(windows, { root: 'C:\\app' }).slice(1), ['    at f (src\\a.js:1:2)', '    at f (b.js:1:2)']);
});

test("source adds the lines around the root cause's first frame in the program's own code", () => {
  const asked = [];
  const source = (file) =>
    asked.push(file) && Array.from({ length: 20 }, (_, index) => `\tline ${index + 1}`).join('\r\n');
  const cause = at('node:fs:1:1', '/app/node_modules/a.js:1:1', 'file:///app/a%20b.js?v=1:9:3', '/app/c.js:1:1');
  cause.cause = fixed('low', {}, ['at connect (node:net:1:2)']);
  const error = fixed('top', { cause, hint: 'Retry.', errors: [at('/app/member.js:1:1')] });
  assert.deepEqual(lines(error, { source, root: '/app', frames: false }).slice(4), [
    'source at f (a b.js:9:3)',
    '     7 │ \tline 7',
    '     8 │ \tline 8',
    '  >  9 │ \tline 9',
    '       │ \t ^',
    '    10 │ \tline 10',
    '    11 │ \tline 11',
    'hint: Retry.',
  ]);
  assert.deepEqual(asked, ['/app/a b.js']);
  assert.equal(stripVTControlCharacters(formatError(error, { source, color: true })), formatError(error, { source }));
});

test('an excerpt is masked and escaped, and its caret stays under the same code', () => {
  assert.deepEqual(excerpt('/a.js:1:17', "\x07token = 'ab'; fail()"), [
    "  > 1 │ \\u0007token = '[redacted]'; fail()",
    `      │ ${' '.repeat(29)}^`,
  ]);
});

test('of a long line, the part around the caret is shown', () => {
  assert.deepEqual(excerpt('/a.js:1:50001', `${'a'.repeat(50_000)}X${'b'.repeat(999)}`), [
    `  > 1 │ ${'a'.repeat(60)}X${'b'.repeat(59)}`,
    `      │ ${' '.repeat(60)}^`,
  ]);
});

test('a source that throws or finds nothing costs the excerpt only', () => {
  const error = at('/a.js:3:1');
  for (const source of [assert.fail, () => undefined, () => 5, () => 'one line'])
    assert.equal(formatError(error, { source }), formatError(error));
  assert.throws(() => formatError(error, { source: 'a' }), /^TypeError: source must be of type function/);
  assert.throws(() => formatError(error, { root: 5 }), /^TypeError: root must be of type string/);
});

test('a SyntaxError names the broken file, and its source is shown', () => {
  const project = createProject();
  project.write('broken.cjs', 'let a;\nlet b = };');
  const error = caught(() => createRequire(import.meta.url)(join(project.dir, 'broken.cjs')));
  assert.deepEqual(lines(error, { frames: false, root: project.dir, source: (file) => readFileSync(file, 'utf8') }), [
    "SyntaxError: Unexpected token '}'",
    '    at broken.cjs:2',
    'source at broken.cjs:2',
    '    1 │ let a;',
    '  > 2 │ let b = };',
    '      │         ^',
  ]);
});
