// What `omit`, `redact` or `secrets` names is in no output that takes those options. test/libraries/log/ checks the same
// law on real loggers and frameworks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, maskSecrets, serializeError } from 'causekit';
import { toJSend, toProblem } from 'causekit/http';
import { toException } from 'causekit/log';
import { holds } from '../support/arbitraries.mjs';
import { failureWithHiddenValue, HIDDEN } from '../support/hidden-values.mjs';

const WRITERS = [serializeError, formatError, maskSecrets, toException, toProblem, toJSend];

test('hidden everywhere: a named value is in no output, and is there if it is not named', () => {
  const law = ({ make, options }) => {
    assert.ok(JSON.stringify(serializeError(make())).includes(HIDDEN));
    for (const write of WRITERS) {
      const output = JSON.stringify(write(make(), { ...options, debug: true }));
      assert.ok(!output.includes(HIDDEN), `${write.name}: ${output}`);
    }
  };
  holds([failureWithHiddenValue], law, 1000);
});
