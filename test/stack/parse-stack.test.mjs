import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { deserializeError, parseStack, replaceMessage, serializeError, stackWithCauses } from 'causekit';

const samples = JSON.parse(readFileSync('test/fixtures/stacks.json', 'utf8'));
const withoutRaw = (frames) => frames.map((frame) => ({ ...frame, raw: '' }));

test('reads every frame line of every engine, and no line of a message', () => {
  assert.ok(samples.length > 100);
  for (const sample of samples) {
    const lines = sample.stack.split('\n').filter((line) => /^ +at |@/.test(line) && !line.includes('fake.js'));
    const frames = parseStack(sample);
    assert.deepEqual(
      frames.map((frame) => frame.raw),
      lines,
      sample.engine,
    );
    if (sample.case === 'named')
      assert.deepEqual(
        [frames[0].functionName, frames[0].file.slice(-16), frames[0].line],
        ['namedFn', '/app/src/main.js', 4],
      );
    for (const { raw, file, line } of frames)
      if (line !== undefined) assert.ok(raw.includes(`${file}:${line}`) || raw.includes(`${file} line ${line}`), raw);
  }
});

test('reads stacks as people save them', () => {
  const saves = [
    (text) => text.replaceAll('\n', '\r\n'),
    (text) => text.replaceAll('\n', '\r'),
    (text) => text.replace(/^ +/gm, (indent) => '\xa0'.repeat(indent.length)),
    (text) => '\ufeff' + text,
    (text) => text.replace(/^/gm, '\t  '),
    (text) => text.replace(/$/gm, ' '),
  ];
  for (const sample of samples) {
    for (const save of saves)
      assert.deepEqual(
        withoutRaw(parseStack({ ...sample, stack: save(sample.stack) })),
        withoutRaw(parseStack(sample)),
      );
  }
  assert.equal(parseStack('at f (a.js:1:2)\r\n')[0].raw, 'at f (a.js:1:2)');
  const error = Object.assign(new Error('m'), { id: 1 });
  assert.deepEqual(withoutRaw(parseStack(inspect(error))), withoutRaw(parseStack(error)));
  assert.deepEqual(withoutRaw(parseStack(inspect(error, { colors: true }))), withoutRaw(parseStack(error)));
});

// The line, and then its function name, file, line, column and flags.
const _ = undefined;
const forms = [
  ['    at async Order.save (/app/a.js:10:20)', 'Order.save', '/app/a.js', 10, 20, 'async'],
  ['    at async file:///app/a.js:1:2', _, 'file:///app/a.js', 1, 2, 'async'],
  ['    at async (/app/a.js:1:2)', 'async', '/app/a.js', 1, 2],
  ['    at new Order (/app/a.js:1:2),', 'new Order', '/app/a.js', 1, 2],
  ['    at Object.run [as start] (a.js:1)', 'Object.run [as start]', 'a.js', 1],
  ['    at handle (legacy) (/app/a.js:1:2)', 'handle (legacy)', '/app/a.js', 1, 2],
  ['    at f (C:\\Program Files (x86)\\a b.js:1:2)', 'f', 'C:\\Program Files (x86)\\a b.js', 1, 2],
  ['    at C:\\Program Files (x86)\\a.js:1:2', _, 'C:\\Program Files (x86)\\a.js', 1, 2],
  ['    at f (/a (b) (c)/d.js:1:2)', 'f', '/a (b) (c)/d.js', 1, 2],
  ['    at f (http://host:8080/@scope/a.js?v=1&t=2#x:90:1)', 'f', 'http://host:8080/@scope/a.js?v=1&t=2#x', 90, 1],
  ['    at 保存 (/домой/مرحبا.js:1:2)', '保存', '/домой/مرحبا.js', 1, 2],
  ['    at eval (eval at f (eval at g (/a (b)/c.js:3:4)), <anonymous>:1:2)', 'eval', '/a (b)/c.js', 3, 4],
  ['    at eval (eval at f (/app (1)/c.js:3:4), <anonymous>:1:2)', 'eval', '/app (1)/c.js', 3, 4],
  ['    at eval (eval at f (unknown source))', 'eval'],
  ['    at <anonymous>:1:2', _, '<anonymous>', 1, 2],
  ['    at Array.map (<anonymous>)', 'Array.map', _, _, _, 'native'],
  ['at map (native)', 'map', _, _, _, 'native'],
  ['    at async Promise.all (index 12)', 'Promise.all', _, _, _, 'async'],
  ['    at eval (unknown)', 'eval'],
  ['    at <anonymous>', '<anonymous>'],
  ['    at new Order', 'new Order'],
  ['    at /app/a.js', _, '/app/a.js'],
  ['    at f (wasm://wasm/0a:wasm-function[1]:0x1f)', 'f', 'wasm://wasm/0a:wasm-function[1]:0x1f'],
  ['    at f (address at index.bundle:1:2)', 'f', 'index.bundle', 1, 2],
  ['f/<@http://host:8080/@scope/a.js:1:2', 'f/<', 'http://host:8080/@scope/a.js', 1, 2],
  ['@C:\\a (b)\\c.js:1:2', _, 'C:\\a (b)\\c.js', 1, 2],
  ['async*f@a.js:1:2', 'f', 'a.js', 1, 2, 'async'],
  ['promise callback*f@a.js:1:2', 'f', 'a.js', 1, 2, 'async'],
  ['async f@a.js:1:2', 'f', 'a.js', 1, 2, 'async'],
  ['f@a.js line 18 > eval line 1 > Function:1:2', 'f', 'a.js', 18],
  ['global code@a.js:1:2', 'global code', 'a.js', 1, 2],
  ['map@[native code]', 'map', _, _, _, 'native'],
  ['[native code]', _, _, _, _, 'native'],
  ['eval code@', 'eval code'],
  ['https://h/@scope/a.js:4:2', _, 'https://h/@scope/a.js', 4, 2],
  ['o["@x"]@https://h/a.js:4:9', 'o["@x"]', 'https://h/a.js', 4, 9],
  ['    at f (eval at g (webpack:///(auth)/a.js), <anonymous>:1:22)', 'f', 'webpack:///(auth)/a.js'],
  ['    at save(C:\\a (x86)\\b.js:3:7)', 'save', 'C:\\a (x86)\\b.js', 3, 7],
  ['    at save(/app/a.js:3:7)', 'save', '/app/a.js', 3, 7],
  ['    at f (eval at g (webpack:///a.js), <anonymous>:1:22)', 'f', 'webpack:///a.js'],
  ['    at cb (async https://h/a.js:2:7)', 'cb', 'https://h/a.js', 2, 7, 'async'],
];
for (const [raw, functionName, file, line, column, flag] of forms) {
  test(`reads ${raw.trim()}`, () => {
    const frame = { functionName, file, line, column, async: flag === 'async', native: flag === 'native', raw };
    assert.deepEqual(parseStack(raw), [JSON.parse(JSON.stringify(frame))]);
  });
}

test('gives no frames for what is no stack', () => {
  const texts = [
    '',
    'hello',
    'at home',
    'at the end (of it)',
    '    at least one is needed',
    '    at least /one/ is',
    'ann@example.com',
    'Error: ssh ann@host:22',
    'meet me @',
    'that f (a.js:1:2)',
    'a.js:1:2',
    'https://h:80',
    'https://h/a.js is at 4:2:1',
  ];
  for (const value of [...texts, undefined, 5, {}, { stack: 5 }])
    assert.deepEqual(parseStack(value), [], String(value));
});

test('takes no line of a message for a frame', () => {
  const inner = new Error('inner');
  const outer = new Error(`failed:\r\n${inner.stack}\nann@host:22`);
  assert.equal(parseStack(outer).length, parseStack(inner).length);
  assert.equal(parseStack(outer)[0].line, parseStack(inner)[0].line + 1);
  assert.deepEqual(parseStack({ message: 'm\nann@host:22', stack: 'Error: m\nann@host:22' }), []);
  assert.equal(parseStack('Error: m\nann@host:22\n    at f (a.js:1:2)').length, 1);
  assert.equal(parseStack({ message: 'm\nf@a.js:1:2', stack: 'f@a.js:1:2\nf@a.js:1:2' }).length, 2);
});

test('among frames with a sign, a place alone is a frame, and so is a name between two', () => {
  const stack =
    'Error\nindex.bundle:4:2\nf@https://h/a.js:1:2\ninner\neval code\nsome text\n\nhttps://h/b.js:3:4\nlast';
  assert.deepEqual(
    parseStack(stack).map(({ functionName, file }) => [functionName, file]),
    [
      [_, 'index.bundle'],
      ['f', 'https://h/a.js'],
      ['inner', _],
      ['eval code', _],
      [_, 'https://h/b.js'],
    ],
  );
});

test('a stack that starts with a URL has no header', () => {
  const stack = 'https://h/a.js:4:2\nf@https://h/a.js:9:1';
  assert.equal(replaceMessage({ message: 'a', stack }, 'b').stack, stack);
  assert.equal(stackWithCauses({ message: 'h', stack }), `Error: h\n${stack}`);
});

test('the error that is made for a value that is none starts at the caller', () => {
  for (const convert of [serializeError, deserializeError])
    assert.match(parseStack(convert('boom'))[0].file, /parse-stack\.test/);
});
