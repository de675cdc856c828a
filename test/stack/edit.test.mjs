import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dropFrames, parseStack, replaceMessage } from 'causekit';
import VError from 'verror';
import { caught, fixed } from '../support/errors.mjs';

const FRAME = '\n    at f (a.js:1:2)';

const edits = [
  ['a plain header', 'old', 'Error: old', 'new', 'Error: new'],
  ['$& in the message', 'old', 'Error: old', "$& $' $1", "Error: $& $' $1"],
  ['a message that is part of the name', 'Error', 'TypeError: Error', 'new', 'TypeError: new'],
  [
    'a message of several lines',
    'a\n    at fake (x.js:1:1)\n',
    'Error: a\n    at fake (x.js:1:1)\n',
    'b\nc',
    'Error: b\nc',
  ],
  ['a message with CRLF', 'a\r\nb', 'x.js:1\nError: a\r\nb', 'new', 'x.js:1\nError: new'],
  ['no old message', '', 'Error', 'new', 'Error: new'],
  ['no new message', 'old', 'Error: old', '', 'Error'],
  ['a stale header', 'live', 'Error [E]: stale: very\nstale', 'new', 'Error [E]: new'],
  [
    'text around the header',
    'old',
    'a.js:1\n{ a: 1\n^\n\nSyntaxError: old\nnote',
    'new',
    'a.js:1\n{ a: 1\n^\n\nSyntaxError: new\nnote',
  ],
];
for (const [name, message, header, next, expected] of edits) {
  test(`replaceMessage copes with ${name}`, () => {
    for (const frames of [FRAME, '']) {
      const error = Object.assign(new Error(message), { stack: header + frames });
      assert.equal(replaceMessage(error, next), error);
      assert.deepEqual([error.message, error.stack], [next, expected + frames]);
    }
  });
}

test("replaceMessage keeps Node's code in the header, and takes a function", () => {
  const error = replaceMessage(
    caught(() => readFileSync({})),
    (old) => `config: ${old.slice(0, 3)}`,
  );
  assert.equal(error.stack.split('\n')[0], 'TypeError [ERR_INVALID_ARG_TYPE]: config: The');
});

test('replaceMessage leaves a stack with no header, or none at all, as it is', () => {
  for (const stack of ['f@a.js:1:2\n', '    at f (a.js:1:2)\n', '', undefined]) {
    const error = replaceMessage(Object.assign(new Error('a'), { stack }), 'new');
    assert.deepEqual([error.message, error.stack], ['new', stack]);
  }
});

test('both keep the enumerability of each property', () => {
  for (const error of [
    new Error(),
    new Error('m'),
    new DOMException('m'),
    new VError('m'),
    { message: 'm', stack: `Error: m${FRAME}` },
  ]) {
    const keys = Object.keys(error);
    dropFrames(replaceMessage(error, 'new'), Infinity);
    assert.deepEqual([error.message, error.stack.split(': ')[1], Object.keys(error)], ['new', 'new', keys]);
  }
});

test('both leave a frozen error as it is', () => {
  const error = Object.freeze(fixed('m'));
  assert.deepEqual([dropFrames(replaceMessage(error, 'new'), 1).message, error.stack], ['m', fixed('m').stack]);
});

test('dropFrames drops the first frames, or those that match, and no line of the message', () => {
  const make = () => fixed('m\n    at fake (x.js:1:1)', {}, ['at a (a.js:1:2)', 'at b (b.js:1:2)', 'at c (c.js:1:2)']);
  const names = (error) =>
    parseStack(error)
      .map((frame) => frame.functionName)
      .join('');
  assert.deepEqual(
    [0, 2, 9].map((count) => names(dropFrames(make(), count))),
    ['abc', 'c', ''],
  );
  assert.equal(names(dropFrames(make(), (frame) => frame.file === 'b.js')), 'ac');
  assert.equal(names(dropFrames(make(), (_, index) => index === 2)), 'ab');
  assert.equal(dropFrames(make(), 3).stack, `Error: ${make().message}`);
  assert.equal(dropFrames({ stack: 'a@a.js:1:2\nb@b.js:1:2\n' }, 1).stack, 'b@b.js:1:2\n');
  assert.deepEqual(dropFrames({ stack: 5 }, 1), { stack: 5 });
});

test('both name a wrong argument', () => {
  assert.throws(() => replaceMessage(new Error(), () => 5), { message: 'message must be of type string, got 5' });
  assert.throws(() => dropFrames(new Error(), '1'), {
    message: 'the number of frames must be of type number, got "1"',
  });
  assert.throws(() => dropFrames(new Error()), {
    message: 'the number of frames must be of type number, got undefined',
  });
  assert.throws(() => dropFrames(new Error(), -1), { name: 'RangeError' });
});
