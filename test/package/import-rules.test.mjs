// Runs the project's ESLint configuration on small made-up copies of lib/.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

/** Writes the files to a temporary lib/, and returns what the import rules report for the first. */
async function lint(t, files) {
  const cwd = mkdtempSync(join(tmpdir(), 'causekit-lint-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  for (const [file, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, 'lib', file)), { recursive: true });
    writeFileSync(join(cwd, 'lib', file), source);
  }
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: fileURLToPath(new URL('../../eslint.config.mjs', import.meta.url)),
    overrideConfig: typescript.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId.startsWith('imports/'),
  });
  const [{ messages }] = await eslint.lintFiles(`lib/${Object.keys(files)[0]}`);
  return messages;
}

const rulesIn = (messages) => messages.map(({ ruleId }) => ruleId);

const LAYERS = 'imports/layers';
const GUESSES = 'imports/no-guesses-in-writers';

for (const [file, specifier, rule] of [
  ['read/a.ts', '../values/b.js'],
  ['read/a.ts', './guesses/b.js'],
  ['read/a.ts', '../secrets/keys.js'],
  ['read/guesses/a.ts', '../../secrets/keys.js'],
  ['snapshot/a.ts', '../read/guesses/b.js'],
  ['report/a.ts', '../read/b.js'],
  ['http/server/adapters/a.ts', '../../errors/b.js'],
  ['http/server/adapters/a.ts', '../../../report/b.js'],
  ['http/server/adapters/a.ts', '../report.js'],
  ['index.ts', './report/b.js'],
  ['values/a.ts', '../read/b.js', LAYERS],
  ['values/a.ts', '../secrets/keys.js', LAYERS],
  ['read/a.ts', '../secrets/b.js', LAYERS],
  ['read/guesses/a.ts', '../../to-error.js', LAYERS],
  ['find/a.ts', '../snapshot/b.js', LAYERS],
  ['to-error.ts', './print/b.js', LAYERS],
  ['http/server/adapters/a.ts', '../../../log/pino/b.js', LAYERS],
  ['http/server/adapters/a.ts', '../../../index.js', LAYERS],
  ['unlisted/a.ts', '../values/b.js', LAYERS],
  ['report/a.ts', '../unlisted/b.js', LAYERS],
  ['json/a.ts', '../read/guesses/b.js', GUESSES],
  ['print/a.ts', '../read/guesses/b.js', GUESSES],
  ['report/a.ts', '../read/guesses/b.js', GUESSES],
  ['log/pino/a.ts', '../../read/guesses/b.js', GUESSES],
]) {
  test(`${file} ${rule ? 'may not' : 'may'} import ${specifier}`, async (t) => {
    const messages = await lint(t, { [file]: `import { b } from '${specifier}';` });
    assert.deepEqual(rulesIn(messages), rule ? [rule] : []);
  });
}

for (const statement of [
  "import { a } from './a.js';",
  "import './a.js';",
  "import type { A } from './a.js';",
  "export { a } from './a.js';",
  "export type { A } from './a.js';",
  "export * from './a.js';",
  "type A = import('./a.js').A;",
]) {
  test(`a cycle is reported when it is closed by ${statement}`, async (t) => {
    const messages = await lint(t, {
      'read/a.ts': "// A comment.\nimport type { B } from './guesses/b.js';",
      'read/guesses/b.ts': "import { c } from '../c.js';",
      'read/c.ts': statement,
    });
    assert.deepEqual(
      messages.map(({ line, message }) => [line, message]),
      [[2, 'Import cycle: read/a.ts → read/guesses/b.ts → read/c.ts → read/a.ts']],
    );
  });
}

test('a file is in no cycle if it only imports one, or is named in a comment', async (t) => {
  const messages = await lint(t, {
    'read/a.ts': "import './b.js';\nimport './c.js';",
    'read/b.ts': "import './c.js';",
    'read/c.ts': "/** @example import { a } from './a.js'; */\nimport './b.js';",
  });
  assert.deepEqual(messages, []);
});
