import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { inherits } from 'node:util';
import bunyan from 'bunyan';
import { ErrorWithCause, infoWithCauses, messageWithCauses } from 'causekit';
import VError, * as named from 'causekit/verror';
import Real from 'verror';
import { caught, cycle, diamond, wrap } from '../support/errors.mjs';

const { MultiError, SError, WError } = VError;
const firstFrame = (error) => error.stack.split('\n')[1];

test('require and import give the constructor, with the same names on it', () => {
  assert.equal(createRequire(import.meta.url)('causekit/verror'), VError);
  for (const name of Object.keys(Real))
    assert.ok(typeof named[name] === 'function' && named[name] === VError[name], name);
  assert.deepEqual(Object.keys(VError), Object.keys(Real));
  assert.deepEqual([WError.fullStack, VError.captureStackTrace], [VError.fullStack, undefined]);
});

test('the statics follow native causes and info', () => {
  const low = new RangeError('low');
  const error = new VError(
    { cause: new ErrorWithCause('mid', { cause: { cause: low }, info: { a: 1, b: 1 } }), info: { b: 2 } },
    'top',
  );
  assert.equal(VError.cause(wrap('m', low)), low);
  assert.equal(VError.findCauseByName(error, 'RangeError'), low);
  assert.deepEqual(VError.info(error), { a: 1, b: 2 });
  assert.ok(VError.fullStack(error).endsWith(`\ncaused by: ${low.stack}`));
  assert.match(new VError('%r', wrap('m', 'why')).message, /\nCaused by: why$/);
});

test('a cycle hangs nothing', () => {
  const loop = new WError('a');
  loop.cause(new WError(loop, 'b'));
  assert.equal(String(loop), 'WError: a; caused by WError: b');
  for (const error of [loop, cycle()]) {
    assert.deepEqual([VError.info(error), VError.hasCauseWithName(error, 'Absent')], [{}, false]);
    assert.match(VError.fullStack(error), /circular\.\.\.$/);
    assert.match(new VError('%r', error).message, /^EXCEPTION/);
  }
});

test('a lone message with a stray % is taken literally', () => {
  for (const message of ['GET /new%20folder', '100%s and 5%%']) {
    assert.throws(() => new Real(message), /too few args/);
    assert.equal(new VError(message).message, message);
  }
  assert.equal(new VError('100%% and 5%').message, new Real('100%% and 5%').message);
});

test('a % that starts no directive is text, also before one that does', () => {
  assert.equal(new VError('5%! of %s', 'it').message, '5%! of it');
});

test('a cause that is no error is kept, and described', () => {
  assert.throws(() => new Real({ cause: 'why' }, 'm'), /cause is not an Error/);
  const errors = [new VError({ cause: 'why' }, 'm'), new VError({ cause: 0 }, 'm'), new MultiError([{ token: 1 }])];
  assert.deepEqual(
    errors.map((error) => error.message),
    ['m: why', 'm: 0', 'first of 1 error: {"token":"[redacted]"}'],
  );
  assert.deepEqual([errors[0].cause(), VError.cause(errors[0])], ['why', null]);
  assert.equal(String(new WError({ cause: { id: 1 } }, 'm')), 'WError: m; caused by {"id":1}');
});

test('no stack has a frame of the library or of a constructor', () => {
  class Modern extends WError {}
  function Old() {
    VError.apply(this, arguments);
  }
  inherits(Old, VError);
  const helper = () => new VError({ constructorOpt: helper }, 'm');
  const list = [new Error('a'), new Error('b')];
  (function caller() {
    const errors = [
      new VError('m'),
      VError('m'),
      SError('m'),
      WError('m'),
      MultiError(list),
      new Modern('m'),
      new Old('m'),
      helper(),
      new VError({ constructorOpt: 5 }),
      VError.errorFromList(list),
    ];
    for (const error of errors) assert.match(firstFrame(error), /at caller /);
  })();
});

test('%j is close to util.inspect for the rest, and bounded', () => {
  const error = new Error('m');
  assert.equal(new VError('%j', error).message, error.stack);
  assert.equal(new VError('%j', Object.assign(error, { stack: undefined })).message, '[Error: m]');
  const shared = JSON.parse(JSON.stringify(diamond(1)));
  assert.ok(
    new VError(
      '%99j',
      Array.from({ length: 60 }).reduce((value) => [value, value], shared),
    ).message.length < 1e7,
  );
  assert.match(
    new VError(
      '%99999j',
      Array.from({ length: 20_000 }).reduce((value) => [value], 1),
    ).message,
    /\[Array\]/,
  );
});

test('misuse throws an error that passes for an AssertionError', () => {
  const error = caught(() => VError.cause(5));
  assert.deepEqual([String(error), error.code], ['AssertionError: err must be an Error', 'ERR_ASSERTION']);
});

test('errors of the two libraries wrap each other', () => {
  const error = new Real(
    { cause: new VError({ cause: new Real({ name: 'Low', info: { a: 1 } }, 'low'), info: { b: 2 } }, 'mid') },
    'top',
  );
  for (const V of [Real, VError]) {
    assert.deepEqual(
      [V.info(error), V.findCauseByName(error, 'Low').message, V.fullStack(error)],
      [{ a: 1, b: 2 }, 'low', Real.fullStack(error)],
    );
  }
  assert.deepEqual([messageWithCauses(error), infoWithCauses(error)], ['top: mid: low', { a: 1, b: 2 }]);
  const members = [];
  VError.errorForEach(new Real.MultiError([error, error]), (member) => members.push(member));
  assert.deepEqual(members, [error, error]);
});

test("bunyan's standard serializer prints the chain", () => {
  const error = new VError(new WError(new Error('low'), 'mid'), 'top');
  assert.deepEqual(bunyan.stdSerializers.err(error).stack.match(/^\S.*/gm), [
    'VError: top: mid',
    'Caused by: WError: mid',
    'Caused by: Error: low',
  ]);
});
