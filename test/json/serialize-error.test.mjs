import assert from 'node:assert/strict';
import { Agent } from 'node:http';
import { Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { test } from 'node:test';
import {
  findCauseByCode,
  findCauseByName,
  formatError,
  infoWithCauses,
  messageWithCauses,
  serializeError,
  stackWithCauses,
  toError,
} from 'causekit';
import VError from 'verror';
import { bare, chain, cycle, fixed, viaJson, withThrowing, wrap } from '../support/errors.mjs';

const plain = (value, options) => serializeError(value, { stack: false, ...options });
const field = (value) => plain(bare('m', { value })).value;
const data = (message, rest) => ({ name: 'Error', message, ...rest });

test('writes name, message, stack, fields, members and cause, in that order', () => {
  const error = Object.assign(new AggregateError([new TypeError('a'), 5], 'all', { cause: 'why' }), {
    id: 7,
    gone: undefined,
    code: 'E',
  });
  assert.equal(
    JSON.stringify(serializeError(error)),
    JSON.stringify({
      ...{ name: 'AggregateError', message: 'all', stack: error.stack, code: 'E', id: 7 },
      errors: [{ name: 'TypeError', message: 'a', stack: error.errors[0].stack }, 5],
      cause: 'why',
    }),
  );
});

test('keeps an inherited code, and no other hidden or inherited property', () => {
  assert.deepEqual(plain(new DOMException('stop', 'AbortError')), { name: 'AbortError', message: 'stop', code: 20 });
  assert.deepEqual(plain(Object.defineProperty(new Error('m'), 'hidden', { value: 1 })), data('m'));
});

test('gives an odd name and message a text, and leaves an odd stack out', () => {
  assert.deepEqual(
    serializeError(Object.assign(new Error(), { name: undefined, message: 404, stack: 1 })),
    data('404'),
  );
  assert.deepEqual(plain(Object.assign(new Error(), { message: null, stack: 'enumerable' })), data(''));
});

test('writes a VError with the usual keys and none of its own', () => {
  const multi = new VError.MultiError([new Error('a'), new Error('b')]);
  assert.deepEqual(plain(new VError({ cause: multi, info: { id: 7 } }, 'top')), {
    ...{ name: 'VError', message: 'top: first of 2 errors: a', info: { id: 7 } },
    cause: { name: 'MultiError', message: 'first of 2 errors: a', errors: [data('a'), data('b')], cause: data('a') },
  });
});

test('keeps the two members of a SuppressedError under their keys', () => {
  const error = bare('m', { name: 'SuppressedError', error: new Error('a'), suppressed: undefined });
  assert.deepEqual(plain(error), { name: 'SuppressedError', message: 'm', error: data('a'), suppressed: null });
});

test('keeps an `errors` that is no list as a field', () => {
  assert.deepEqual(plain(bare('m', { errors: { age: new Error('too low') } })).errors, { age: data('too low') });
});

test('keeps a cause that is no error in its own form', () => {
  for (const cause of [
    'text',
    0,
    false,
    '',
    [1],
    { status: 503 },
    { message: 'denied', name: 5 },
    { message: { a: 1 }, stack: 's' },
  ]) {
    assert.deepEqual(plain(wrap('m', cause)), data('m', { cause }));
  }
  assert.deepEqual(plain(wrap('m', null)), data('m'));
  assert.deepEqual(plain(wrap('m', new Map([['a', 1]]))).cause, { a: 1 });
  assert.equal(plain(wrap('m', new Date(0))).cause, '1970-01-01T00:00:00.000Z');
  assert.deepEqual(plain(wrap('m', { id: 1, cause: new Error('low') })).cause, { id: 1, cause: data('low') });
  assert.deepEqual(plain(wrap('m', Object.assign([1], { cause: 'low' }))).cause, { value: [1], cause: 'low' });
});

test('makes an error of a value that is none', () => {
  assert.deepEqual(plain('boom'), data('boom', { cause: 'boom' }));
  assert.deepEqual(plain({ message: 'no name' }), data('no name', { cause: { message: 'no name' } }));
  assert.deepEqual(plain(undefined), data('undefined'));
});

test('toError keeps an error, and describes anything else from its caller on', () => {
  const error = new Error('m');
  assert.equal(toError(error), error);
  const cause = { status: 503 };
  assert.deepEqual(
    [toError(cause).message, toError(cause).cause, Object.keys(toError(cause))],
    ['{"status":503}', cause, []],
  );
  assert.match(toError(0).stack.split('\n')[1], /serialize-error\.test/);
});

test('gives readable forms to what JSON cannot hold', () => {
  const forms = [
    [10n, '10'],
    [NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [-0, 0],
    [true, true],
    [null, null],
    [Symbol('s'), 'Symbol(s)'],
    [() => {}, '[Function]'],
    [[undefined], [null]],
    [Object('boxed'), 'boxed'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [new URL('https://example.com/a?b=1'), 'https://example.com/a?b=1'],
    [new URLSearchParams('a=1'), 'a=1'],
    [/a/g, '/a/g'],
    [new Set([1, 'a']), [1, 'a']],
    [
      new Map([
        [1, 'a'],
        ['1', 'b'],
        [{ id: 2 }, 'c'],
      ]),
      { 1: 'a', '1 1': 'b', '{"id":2}': 'c' },
    ],
    [new Headers({ Accept: '*/*' }), { accept: '*/*' }],
    [{ toJSON: () => ({ own: 'form' }) }, { own: 'form' }],
    [
      new (class Point {
        x = 1;
      })(),
      { x: 1 },
    ],
  ];
  for (const [value, form] of forms) assert.deepEqual(field(value), form);
});

test('gives placeholders to binary data, connections and messages', () => {
  const placeholders = [
    [Buffer.alloc(3), '[Buffer: 3 bytes]'],
    [new Float64Array(2), '[Float64Array: 16 bytes]'],
    [new ArrayBuffer(0), '[ArrayBuffer: 0 bytes]'],
    [new Blob(['ab']), '[Blob: 2 bytes]'],
    [new Readable(), '[Stream]'],
    [new Writable(), '[Stream]'],
    [new ReadableStream(), '[Stream]'],
    [new Socket(), '[Stream]'],
    [{ ...new Readable() }, '[Stream]'],
    [{ ...new Writable() }, '[Stream]'],
    [new Agent(), '[Agent]'],
    [{ ...new Agent() }, '[Agent]'],
    [new Request('http://localhost/', { method: 'PUT' }), '[Request PUT]'],
    [new Response(null, { status: 502 }), '[Response 502]'],
    [{ pipe() {}, statusCode: 404 }, '[Response 404]'],
  ];
  for (const [value, text] of placeholders) assert.equal(field(value), text);
  for (const value of [
    { status: 502, headers: {}, config: {}, request: {} },
    { sockets: {}, requests: {} },
    { pipe: 'x' },
  ])
    assert.deepEqual(field(value), value);
});

test('marks cycles, and writes what is only shared again', () => {
  assert.deepEqual(plain(cycle()), data('A', { cause: data('B', { cause: '[Circular]' }) }));
  const shared = bare('shared');
  const top = bare('top', { list: [shared, shared], errors: [shared] });
  Object.assign(shared, { cause: top, holder: top.list });
  const inList = data('shared', { holder: '[Circular]', cause: '[Circular]' });
  assert.deepEqual(plain(top).list, [inList, inList]);
  assert.deepEqual(plain(top).errors, [data('shared', { holder: ['[Circular]', '[Circular]'], cause: '[Circular]' })]);
});

test('one unreadable property costs that property only', () => {
  const error = withThrowing(
    bare('m', { kept: withThrowing({ a: 1 }, 'b'), code: 'E', cause: 'why' }),
    'stack',
    'lost',
  );
  assert.deepEqual(serializeError(error), data('m', { code: 'E', kept: { a: 1 }, cause: 'why' }));
  assert.deepEqual(plain(bare('m', { id: 1, toJSON: assert.fail })), data('m', { id: 1, toJSON: '[Function]' }));
});

test('keeps __proto__ a plain key', () => {
  const copy = field(JSON.parse('{"__proto__":{"admin":true}}'));
  assert.deepEqual([Object.keys(copy), copy.admin], [['__proto__'], undefined]);
});

test('takes the fields from toJSON, which cannot remove anything else', () => {
  const error = fixed('m', {
    internal: 1,
    code: 'OWN',
    cause: 'why',
    toJSON: () => ({ shown: 2, code: 'SHOWN', message: 'other', stack: '', cause: 0 }),
  });
  assert.deepEqual(serializeError(error), data('m', { stack: error.stack, code: 'OWN', shown: 2, cause: 'why' }));
  assert.deepEqual(plain(bare('m', { internal: 1, toJSON: () => 'text' })), data('m'));
});

test('serves as toJSON, with its own options, and calls each once', () => {
  let calls = 0;
  class AppError extends Error {
    toJSON() {
      calls++;
      return serializeError(this, { redact: ['ssn'] });
    }
  }
  let error = Object.assign(new AppError('root'), { ssn: 1 });
  error.self = error;
  assert.deepEqual(plain(error), data('root', { name: 'AppError', ssn: '[redacted]', self: '[Circular]' }));
  for (let count = 1; count < 30; count++) error = new AppError(`link ${count}`, { cause: error });
  calls = 0;
  const stored = viaJson(error);
  assert.equal(calls, 31);
  assert.equal(messageWithCauses(stored), messageWithCauses(error));
});

test('a toJSON that serializes other errors shares the bounds', () => {
  const link = (cause) => bare('m', { toJSON: () => ({ a: serializeError(cause), b: serializeError(cause) }) });
  let error = bare('root', { id: 1 });
  assert.deepEqual(plain(link(error)).a, data('root', { id: 1 }));
  for (let count = 0; count < 60; count++) error = link(error);
  assert.ok(JSON.stringify(serializeError(error)).length < 2e6);
});

test('works as a callback', () => {
  const errors = [fixed('a'), fixed('b')];
  assert.deepEqual(errors.map(serializeError), [serializeError(errors[0]), serializeError(errors[1])]);
});

test('printers and finders read the data as they read the error', () => {
  const multi = new VError.MultiError([chain('a', 'root'), bare('b', { name: 'Low', code: 'EIO', hint: 'Retry.' })]);
  const error = wrap(
    'top',
    new VError({ cause: new AggregateError([multi, new TypeError()], '', { cause: 0 }), info: { id: 7 } }, 'mid'),
  );
  const stored = viaJson(serializeError(error));
  for (const read of [messageWithCauses, stackWithCauses, formatError, infoWithCauses])
    assert.deepEqual(read(stored), read(error));
  assert.equal(findCauseByCode(stored, 'EIO').message, 'b');
  assert.equal(findCauseByName(stored, 'Low').message, 'b');
});

test("as toJSON it takes over the outer call's options", () => {
  const error = bare('m', { token: 1 });
  Object.defineProperty(error, 'toJSON', { value: () => serializeError(error) });
  assert.deepEqual([plain(error).token, plain(error, { redact: false }).token], ['[redacted]', 1]);
});
