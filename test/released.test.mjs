// The two promises. The fixtures stand for the programs and the data that people have: add to them, and change nothing.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { deserializeError, serializeError } from 'causekit';

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/${name}.json`, 'utf8'));

for (const [entry, names] of Object.entries(fixture('released-names'))) {
  test(`${entry} has every released name, for import and for require`, async () => {
    for (const exported of [await import(entry), createRequire(import.meta.url)(entry)]) {
      assert.deepEqual(
        names.filter((name) => typeof exported[name] !== 'function'),
        [],
      );
    }
  });
}

test('the stored sample of format 1 opens, and is written again as it was', () => {
  const stored = fixture('format-1');
  const restored = deserializeError(stored);
  assert.deepEqual([restored.stack, restored.cause.stack], [stored.stack, stored.cause.stack]);
  assert.deepEqual(serializeError(restored, { stack: false }), serializeError(stored, { stack: false }));
  assert.deepEqual(serializeError(stored), stored);
});
