import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/bundle.mjs';

test('the classification page names every code and name of the table', () => {
  const page = readFileSync(join(root, 'docs/internals/classification.md'), 'utf8');
  const table = readFileSync(join(root, 'lib/classify/table.ts'), 'utf8');
  const ids = [...table.matchAll(/ids: \[(.*?)\]/gs)].flatMap(([, list]) => list.match(/(?<=')\w+(?=')/g) ?? []);
  // The rows for a plain `Error` go by its message, and the page describes those in words.
  const missing = ids.filter((id) => id !== 'Error' && !page.includes(`\`${id}\``));
  assert.deepEqual(missing, []);
});
