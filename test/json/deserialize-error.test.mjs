import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { types } from 'node:util';
import { allCauses, causeChain, deserializeError, messageWithCauses, serializeError } from 'causekit';
import { errWithCause } from 'pino-std-serializers';
import * as peer from 'serialize-error';
import VError from 'verror';
import { viaJson } from '../support/errors.mjs';

const roundTrip = (error, options) => deserializeError(viaJson(serializeError(error, options)), options);
const data = (message, rest) => ({ name: 'Error', message, ...rest });

test('restores the built-in classes as native errors, with native enumerability', () => {
  for (const Class of [Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError]) {
    const error = Object.assign(
      new Class('m', { cause: new AggregateError([new Class('a'), 'b'], 'all', { cause: 0 }) }),
      { code: 'E', info: { list: [1] } },
    );
    const restored = roundTrip(error);
    assert.ok(types.isNativeError(restored));
    for (const [index, one] of allCauses(error).entries()) {
      assert.deepEqual(allCauses(restored)[index], one);
      assert.deepEqual(Reflect.ownKeys(allCauses(restored)[index]).sort(), Reflect.ownKeys(one).sort());
      assert.equal(allCauses(restored)[index].stack, one.stack);
    }
    assert.deepEqual(Object.keys(restored.cause.errors), ['0', '1']);
  }
});

test('restores the members of a SuppressedError', () => {
  const restored = deserializeError({ name: 'SuppressedError', message: 'm', error: data('a'), suppressed: data('b') });
  assert.deepEqual([restored.error, restored.suppressed, Object.keys(restored)], [new Error('a'), new Error('b'), []]);
});

test('opens data whose empty message a store has dropped', () => {
  assert.deepEqual(deserializeError({ name: 'TypeError', message: null, stack: 'TypeError' }), new TypeError(''));
});

test('opens data whose objects have no prototype, as some parsers give it', () => {
  const bare = (props) => Object.assign(Object.create(null), props);
  const restored = deserializeError(bare({ name: 'TypeError', message: 'm', cause: bare(data('low')) }));
  assert.deepEqual([restored.constructor, restored.cause], [TypeError, new Error('low')]);
});

test('invents no frames for data without a stack', () => {
  const restored = roundTrip(new TypeError('m', { cause: new AggregateError([new RangeError('a')]) }), {
    stack: false,
  });
  assert.deepEqual(
    allCauses(restored).map((error) => error.stack),
    ['TypeError: m', 'AggregateError', 'RangeError: a'],
  );
});

test('gives an Error of that name for an unknown name', () => {
  for (const name of ['DbError', 'Function', 'constructor', '__proto__', 'process', '']) {
    const restored = deserializeError({ name, message: 'm', code: 0 });
    assert.deepEqual(
      [Object.getPrototypeOf(restored), restored.name, Object.keys(restored)],
      [Error.prototype, name, ['code']],
    );
  }
});

test('gives a DOMException only if name and code agree', () => {
  for (const name of ['AbortError', 'TimeoutError', 'NotAllowedError']) {
    const error = Object.assign(new DOMException('m', name), { id: 1 });
    const restored = roundTrip(error);
    assert.ok(restored instanceof DOMException);
    assert.deepEqual(
      [restored.name, restored.code, restored.stack, { ...restored }],
      [name, error.code, error.stack, { id: 1 }],
    );
  }
  for (const code of ['ABORT_ERR', 21, undefined])
    assert.ok(!(deserializeError({ name: 'AbortError', message: 'm', code }) instanceof DOMException));
});

test('restores the given classes, and runs no constructor or setter', () => {
  class DbError extends Error {
    constructor() {
      super(assert.fail('constructed'));
    }
    set table(_) {
      assert.fail('set');
    }
    retry() {}
  }
  const stored = { name: 'DbError', message: 'm', table: 't', retry: 1, cause: { name: 'Db', message: 'low' } };
  const byName = deserializeError(stored, { classes: [DbError] });
  assert.deepEqual(
    [byName instanceof DbError, byName.name, { ...byName }, byName.cause instanceof DbError],
    [true, 'DbError', { table: 't' }, false],
  );
  assert.ok(deserializeError(stored, { classes: { Db: DbError } }).cause instanceof DbError);
  for (const classes of [DbError, [Map], [null], { Db: () => {} }, 'DbError']) {
    assert.throws(
      () => deserializeError(stored, { classes }),
      /^TypeError: classes must be an array or object of error classes, got /,
    );
  }
});

test('keeps other causes and fields as they are, and restores the errors under them', () => {
  const restored = deserializeError(
    data('m', {
      user: { name: 'Ann', message: 'hi' },
      original: data('old', { stack: 'Error: old' }),
      cause: { message: 'plain', cause: data('low') },
    }),
  );
  assert.deepEqual({ ...restored }, { user: { name: 'Ann', message: 'hi' }, original: new Error('old') });
  assert.deepEqual(restored.cause, { message: 'plain', cause: new Error('low') });
  const live = { date: new Date(0), error: new Error('live') };
  assert.equal(deserializeError(data('m', live)).date, live.date);
  assert.equal(deserializeError(live.error), live.error);
});

test('gives an error that describes what is no error data', () => {
  for (const value of [null, 5, 'text', [1], {}, { name: 'NoMessage' }, { message: null }]) {
    const restored = deserializeError(value);
    assert.deepEqual([restored.name, restored.cause], ['Error', value]);
  }
});

test('neither pollutes nor breaks, and shares nothing with the data', () => {
  const json =
    '{"name":"Error","message":"m","__proto__":{"a":1},"constructor":{"prototype":{"a":1}},"toString":1,"toJSON":1,"hasOwnProperty":1,"stack":5,"type":"t","info":{"__proto__":{"a":1}}}';
  const stored = JSON.parse(json);
  const restored = deserializeError(stored);
  assert.deepEqual(
    [String(restored), restored.stack, restored.constructor, restored.a, restored.info.a, {}.a],
    ['Error: m', 'Error: m', Error, undefined, undefined, undefined],
  );
  assert.deepEqual(Object.keys(restored), ['type', 'info']);
  restored.info.added = 1;
  assert.equal(JSON.stringify(stored), json);
});

test('opens data of any depth, and data with cycles', () => {
  const depth = 20_000;
  const deep = JSON.parse('{"name":"E","message":"m","cause":'.repeat(depth) + '0' + '}'.repeat(depth));
  assert.equal(causeChain(deserializeError(deep)).length, depth);
  const loop = data('m');
  loop.cause = loop;
  const restored = deserializeError(loop);
  assert.equal(restored.cause, restored);
});

test('works as a callback', () => {
  assert.deepEqual([data('a'), data('b')].map(deserializeError), [new Error('a'), new Error('b')]);
});

test("reads the output of serialize-error and of pino's errWithCause", () => {
  const members = [new RangeError('a'), new DOMException('stop', 'AbortError')];
  const error = Object.assign(new TypeError('top', { cause: new AggregateError(members, 'all') }), { code: 'E' });
  const outline = (one) => [one.constructor, one.name, one.message, one.stack, { ...one }];
  for (const write of [peer.serializeError, errWithCause]) {
    assert.deepEqual(allCauses(deserializeError(viaJson(write(error)))).map(outline), allCauses(error).map(outline));
  }
});

// Never change this sample: it stands for the data that people have stored.
test('opens the stored sample of format 1 whole', () => {
  const stored = JSON.parse(readFileSync('test/fixtures/format-1.json', 'utf8'));
  const restored = deserializeError(stored);
  const withoutStacks = (value) =>
    JSON.parse(JSON.stringify(value, (key, item) => (key === 'stack' ? undefined : item)));
  assert.deepEqual(withoutStacks(serializeError(restored)), withoutStacks(stored));
  assert.equal(restored.stack, stored.stack);
  assert.deepEqual(
    allCauses(restored).map((error) => error.name),
    [
      'CheckoutError',
      'VError',
      'AggregateError',
      'AbortError',
      'SuppressedError',
      'TypeError',
      'Error',
      'Truncated',
      'RangeError',
    ],
  );
  assert.ok(allCauses(restored)[3] instanceof DOMException);
  assert.ok(messageWithCauses(restored).endsWith('[2 more causes]: root'));
});

test("keeps a VError's cause and errors methods", () => {
  const member = new Error('a');
  const restored = roundTrip(new VError(new VError.MultiError([member]), 'top'), {
    classes: [VError, VError.MultiError],
  });
  assert.deepEqual(restored.cause().errors(), [member]);
});
