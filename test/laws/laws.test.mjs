// The four laws of reading: a guess may add, and never remove.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deserializeError, formatError, messageWithCauses, serializeError } from 'causekit';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { bare, chain, viaJson } from '../support/errors.mjs';
import { wordTree } from '../support/trees.mjs';

const RUNS = 1500;
const CUT = /\[\d+ more \w+\]|\.\.\./;

const assertHas = (text, words) =>
  assert.deepEqual(
    words.filter((word) => !text.includes(word)),
    [],
    text,
  );
const json = (error) => JSON.stringify(serializeError(error, { stack: false }));

test('1. the JSON has every message, link and field, and so has what is read back from it', () => {
  const law = ({ error, words }) => {
    assertHas(json(error), words);
    assertHas(json(deserializeError(JSON.parse(json(error)))), words);
  };
  holds([wordTree], law, RUNS);
});

test('2. the report has every message and link, and every field that no marker stands for', () => {
  let uncut = 0;
  const law = ({ error, messages, words }) => {
    for (const form of [error, viaJson(serializeError(error))]) {
      const report = formatError(form, { frames: false });
      assertHas(report, CUT.test(report) ? messages : words);
      if (!CUT.test(report)) uncut++;
    }
  };
  holds([wordTree], law, RUNS);
  assert.ok(uncut > RUNS, 'most reports are compared whole');
});

test('3. the line has every message', () => {
  const law = ({ error, messages }) => {
    const data = viaJson(serializeError(error));
    for (const form of [error, data, deserializeError(data)]) assertHas(messageWithCauses(form), messages);
  };
  holds([wordTree], law, RUNS);
});

test('3. the line leaves a message out only where its wrapper quotes it, or a long one where any error above does', () => {
  const quoting = ['#', 'save: #', 'save (#)', '#: save', 'save "#" now', 'save\n#\nnow', '[net] #'];
  const mentioning = ['could not set #', '# is too low', 'the # page', 'save-#', 'a.#', 'save: #s', 'save: # now'];
  const message = fc.stringMatching(/^w\d{1,3}( x[a-c]{1,4})?$/);
  const long = 'a message that is too long to occur by chance';
  const between = fc.array(fc.constant('step'), { maxLength: 1 });
  holds([fc.constantFrom(...quoting, ...mentioning), message, between], (form, text, steps) => {
    const outer = form.replace('#', text);
    const error = [outer, ...steps].reduceRight((cause, one) => bare(one, { cause }), bare(text));
    const said = [outer.replaceAll('\n', ' '), ...steps, ...(quoting.includes(form) && !steps.length ? [] : [text])];
    assert.equal(messageWithCauses(error), said.join(': '));
  });
  assert.equal(messageWithCauses(chain(`save: ${long}`, 'step', long)), `save: ${long}: step`);
});

test('4. past a limit, fields are cut before any link, wherever they stand', () => {
  const text = 'x'.repeat(9000);
  const heavy = fc.constantFrom(
    { rows: Array(100).fill([text, text, text]) },
    Object.fromEntries(Array.from({ length: 90 }, (_, index) => [`body${index}`, index + text])),
  );
  const law = ({ error, messages }, fields, count, isBelow) => {
    const loaded = Array.from({ length: count }, (_, index) => bare(`load ${index}.`, fields));
    const top = isBelow
      ? bare('top', { errors: [error, ...loaded] })
      : bare('top', { ...fields, errors: loaded, cause: error });
    for (const output of [json(top), formatError(top)]) {
      assertHas(output, [...messages, ...loaded.map(({ message }) => message)]);
      assert.ok(CUT.test(output) && output.length < 1.1e6);
    }
  };
  holds([wordTree, heavy, fc.integer({ min: 2, max: 30 }), fc.boolean()], law, 12);
});
