import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../support/bundle.mjs';
import { assertShows, createDocsProject, librariesOf, recipe, testExamples } from '../support/docs.mjs';

const project = createDocsProject();

testExamples(project, (text) => !librariesOf(text).length);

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

test("the example's server logs the whole chain, and its client gets the code and nothing private", () => {
  const output = project.run('node', join(root, 'examples/client.mjs'));
  assertShows(
    output.match(/^client: .*\n/gm).join(''),
    'client: there is no order 812\nclient: could not show the page: 500 Internal Server Error from …/orders/1\n',
  );
  assert.match(
    output,
    /could not show order 1\ncaused by ErrorWithCause: could not read the order store\ncaused by Error: ENOENT/,
  );
});
