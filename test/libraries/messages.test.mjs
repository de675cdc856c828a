import assert from 'node:assert/strict';
import { test } from 'node:test';
import { maskSecrets } from '../support/kit.mjs';
import { damaged, messagesIn } from '../support/messages.mjs';

/** A few messages show how to set a secret, with a value that nothing could tell from a real one. */
const SETS_A_SECRET = /secret: '\w+'|token: "\W"/i;

test('masking leaves the error messages of the libraries, and the reason after them', () => {
  const messages = [...messagesIn('test/libraries/node_modules')].filter((message) => !SETS_A_SECRET.test(message));
  assert.ok(messages.length > 5000);
  assert.deepEqual(damaged(messages, maskSecrets), []);
});
