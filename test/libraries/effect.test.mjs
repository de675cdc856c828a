// Effect 3 keeps the failure in tagged data, which only its `toJSON` reveals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Data, Effect } from 'effect3';
import { E, rejected, viaJson } from '../support/errors.mjs';
import { findCauseByCode, maskSecrets, messageWithCauses, serializeError } from '../support/kit.mjs';

class DbError extends Data.TaggedError('DbError') {}
const query = () => Promise.reject(E('reset', { code: 'ECONNRESET' }));

for (const [name, effect, line] of [
  ['a defect', Effect.promise(query), 'reset'],
  [
    'a tagged error',
    Effect.tryPromise({ try: query, catch: (cause) => new DbError({ cause }) }),
    'An error has occurred: reset',
  ],
  ['a failed finalizer', Effect.ensuring(Effect.fail(E('failed')), Effect.promise(query)), 'failed: [reset]'],
]) {
  test(`the root cause of ${name} is printed and found`, async () => {
    const error = await rejected(Effect.runPromise(effect));
    for (const one of [error, viaJson(serializeError(error))]) {
      assert.deepEqual([messageWithCauses(one), maskSecrets(one)], [line, line]);
      assert.equal(findCauseByCode(one, 'ECONNRESET').message, 'reset');
    }
  });
}
