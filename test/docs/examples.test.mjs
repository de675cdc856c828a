import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import * as kit from 'causekit';
import { ESLint } from 'eslint';
import { root } from '../support/bundle.mjs';
import {
  assertShows,
  blocksOf,
  createDocsProject,
  librariesOf,
  pages,
  recipe,
  testExamples,
} from '../support/docs.mjs';

const project = createDocsProject();

testExamples(project, (text) => !librariesOf(text).length);

test("the README's pair of reports is what the example prints", () => {
  const [native, report] = blocksOf('README.md').filter(({ heading }) => heading === 'A report for people');
  const output = project
    .run('node', join(root, 'examples/report.mjs'))
    .replaceAll(`file://${root}examples`, 'file:///app')
    .replace(/(?<=127\.0\.0\.1:|port: )\d+/g, '4000');
  const [printedNative, printedReport] = output.split('\n\n');
  assertShows(printedReport, report.text);
  // Node's own frames differ from one release to the next.
  const withoutFrames = (text) => text.replace(/\n +(at|\.\.\.) .*/g, '').trim();
  assert.equal(withoutFrames(printedNative), withoutFrames(native.text));
});

test('every link leads somewhere', () => {
  for (const page of pages) {
    for (const [, path, anchor] of readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(target), `${page}: ${path}`);
      if (anchor) assert.match(readFileSync(target, 'utf8'), new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'));
    }
  }
});

test('the README lists every export', () => {
  const listed = [...readFileSync('README.md', 'utf8').matchAll(/^\| `(\w+)` \| `/gm)].map(([, name]) => name);
  assert.deepEqual(listed.sort(), Object.keys(kit.default).sort());
});

test('the ESLint recipe reports a rethrow that drops the cause, and no other', async () => {
  project.write('eslint.config.mjs', recipe('docs/recipes.md', 'ESLint'));
  const eslint = new ESLint({ cwd: project.dir });
  const rulesFor = async (error) =>
    (await eslint.lintText(`try { f(); } catch (cause) { throw new ${error}; }`))[0].messages.map(
      ({ ruleId }) => ruleId,
    );
  for (const start of ["ErrorWithCause('m'", 'UserNotFound({ id: 7 }', "HttpError(502, 'm'"]) {
    assert.deepEqual(
      [await rulesFor(`${start})`), await rulesFor(`${start}, { cause })`)],
      [['preserve-caught-error'], []],
    );
  }
});

test('the example API gives the log the whole chain, and the client a clean problem', () => {
  const lines = project.run('node', join(root, 'examples/api.mjs')).split('\n');
  assert.deepEqual(
    lines.filter((line) => line.startsWith('client')).map((line) => JSON.parse(line.slice(7))),
    [
      {
        type: 'about:blank',
        title: 'Not Found',
        status: 404,
        detail: 'No order 812',
        code: 'ORDER_NOT_FOUND',
        id: '812',
      },
      { type: 'about:blank', title: 'Internal Server Error', status: 500 },
    ],
  );
  assert.match(
    lines.join('\n'),
    /could not show order 1\ncaused by ErrorWithCause: could not read the order store\ncaused by Error: ENOENT/,
  );
});
