import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { stackWithCauses } from 'causekit';
import { cycle, endless, fixed, nestedGroups } from '../support/errors.mjs';

const withStack = (error, stack) => Object.assign(error, { stack });

test('joins the stacks of a chain', () => {
  const cause = fixed('low');
  assert.equal(stackWithCauses(fixed('top', { cause })), `${fixed('top').stack}\ncaused by: ${cause.stack}`);
});

test('prints the revisited stack of a cycle once more, and says so', () => {
  const a = cycle();
  assert.equal(
    stackWithCauses(a),
    `${a.stack}\ncaused by: ${a.cause.stack}\ncaused by: ${a.stack}\ncauses have become circular...`,
  );
});

test('gives nothing for a lone error with no stack, and a header within a chain', () => {
  const lost = (message, cause) => withStack(new TypeError(message, { cause }), 42);
  assert.equal(stackWithCauses(lost('alone')), '');
  assert.equal(stackWithCauses(null), '');
  assert.equal(stackWithCauses(lost('top', lost(''))), 'TypeError: top\ncaused by: TypeError');
  assert.equal(stackWithCauses(Object.assign(lost('top', 1), { name: '' })), 'Error: top\ncaused by: 1');
});

test('prints other values as messages do, or by their own stack', () => {
  const data = { message: 'denied', cause: { name: 'Empty', message: '', cause: { stack: 'far away', cause: 0 } } };
  assert.equal(stackWithCauses(data), 'denied\ncaused by: Empty\ncaused by: far away\ncaused by: 0');
});

test('gives a header to the stacks of every engine that has none', () => {
  const samples = JSON.parse(readFileSync('test/fixtures/stacks.json', 'utf8'));
  for (const { engine, name, message, stack } of samples.filter((sample) => !sample.case.startsWith('mutated'))) {
    const header =
      /spidermonkey|firefox|jsc|javascriptcore|quickjs/i.test(engine) && name + (message && `: ${message}`);
    assert.equal(stackWithCauses({ name, message, stack }), header ? `${header}\n${stack.trimEnd()}` : stack, engine);
  }
  for (const stack of ['f@', 'map@[native code]\nf@a.js:1:2', '@a.js:10']) {
    assert.equal(stackWithCauses(withStack(new Error('m'), stack)), `Error: m\n${stack}`);
  }
});

test('keeps any other stack text as it is', () => {
  for (const stack of [
    'Error: mail a@b.c:25',
    'm@b.c is taken',
    '@scope/Error: m\n',
    'Error: m\n    at f (a.js:1:2)\n',
    'm\nf@a.js:1:2',
  ]) {
    assert.equal(stackWithCauses(withStack(new Error('m'), stack)), stack);
  }
});

test('indents members under their group, each with its own causes', () => {
  const shared = fixed('b', { cause: 'why' });
  assert.equal(
    stackWithCauses(fixed('all', { errors: [fixed('a', { errors: [shared] }), shared], cause: 'last' })),
    [
      'Error: all',
      '    at all (/app/a.js:1:2)',
      '    [1/2] Error: a',
      '        at a (/app/a.js:1:2)',
      '        [1/1] Error: b',
      '            at b (/app/a.js:1:2)',
      '        caused by: why',
      '    [2/2] Error: b (shown above)',
      'caused by: last',
    ].join('\n'),
  );
});

test('stops indenting at ten levels', () => {
  assert.equal(stackWithCauses(nestedGroups(1000)).split('\n').pop(), ' '.repeat(40) + '[1/1] Error: leaf');
});

test('ends an endless chain with a marker', () => {
  assert.ok(stackWithCauses(endless()).endsWith('more ... [truncated]'));
});
