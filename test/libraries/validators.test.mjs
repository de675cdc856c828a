// `allIssues`, on validators that keep no list of issues.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { Mongoose } from 'mongoose';
import * as superstruct from 'superstruct';
import { caught, rejected, viaJson, wrap } from '../support/errors.mjs';
import { allIssues, serializeError } from '../support/kit.mjs';

function assertPaths(error, expected) {
  for (const one of [wrap('could not save', error), viaJson(serializeError(error))])
    assert.deepEqual(
      allIssues(one)
        .map(({ path }) => path)
        .sort(),
      expected,
    );
}

test('an error that is one issue', () => {
  const schema = superstruct.object({ tags: superstruct.array(superstruct.string()) });
  assertPaths(
    caught(() => superstruct.assert({ tags: [7] }, schema)),
    ['tags.0'],
  );
});

test('an error under the key of each field', async () => {
  const mongoose = new Mongoose();
  const required = { type: String, required: true };
  const schema = { name: required, age: Number, pets: [{ name: required }] };
  const User = mongoose.model('User', new mongoose.Schema(schema));
  assertPaths(await rejected(new User({ age: 'old', pets: [{}] }).validate()), ['age', 'name', 'pets.0.name']);
});

test("a file's path is not a field", async () => {
  const missing = await rejected(readFile('no-such-file'));
  assertPaths(missing, []);
  assertPaths(Object.assign(new Error('could not load'), { errors: { config: missing } }), []);
});
