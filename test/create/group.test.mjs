import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allCauses, errorFromList, messageWithCauses, setCause } from 'causekit';
import VError from 'verror';
import { caught, wrap } from '../support/errors.mjs';

const [a, b] = [new Error('a'), new Error('b')];

test('errorFromList gives undefined for an empty list alone', () => {
  assert.equal(errorFromList([], 'm'), undefined);
  assert.deepEqual([errorFromList([undefined]).message, errorFromList([0]).cause], ['undefined', 0]);
});

test('errorFromList gives the only error untouched, or wrapped if there is a message', () => {
  const { stack } = a;
  assert.equal(errorFromList([a]), a);
  assert.deepEqual([errorFromList([a], 'm').message, errorFromList([a], 'm').cause, a.stack], ['m', a, stack]);
  assert.equal(errorFromList(['text'], 'm').cause.cause, 'text');
});

test('errorFromList gives an AggregateError for more, from its caller on', () => {
  assert.deepEqual(errorFromList(new Set([a, 'text']), 'm'), new AggregateError([a, 'text'], 'm'));
  for (const error of [errorFromList([a, b]), errorFromList([a], 'm'), errorFromList([1])])
    assert.match(error.stack.split('\n')[1], /group\.test/);
});

test('errorFromList gives a look-alike where there is no AggregateError', (t) => {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'AggregateError');
  t.after(() => Object.defineProperty(globalThis, 'AggregateError', original));
  delete globalThis.AggregateError;
  const group = errorFromList([a, b], 'm');
  assert.deepEqual([String(group), group.errors, Object.keys(group)], ['AggregateError: m', [a, b], []]);
});

test('errorFromList names a wrong argument', () => {
  for (const errors of [a, 'text', undefined])
    assert.throws(() => errorFromList(errors), /^TypeError: errors must be an array or another iterable/);
  assert.throws(() => errorFromList([], 5), /^TypeError: message must be of type string/);
});

test('setCause gives a native-style cause, and returns the error', () => {
  for (const error of [new Error('m'), wrap('m', null)]) {
    assert.equal(setCause(error, a), error);
    assert.deepEqual(
      Object.getOwnPropertyDescriptor(error, 'cause'),
      Object.getOwnPropertyDescriptor(wrap('m', a), 'cause'),
    );
  }
});

test('setCause groups a second cause with the first, and changes neither', () => {
  const error = setCause(wrap('m', b), a);
  assert.deepEqual([error.cause.errors, 'cause' in a, 'cause' in b], [[a, b], false, false]);
  assert.equal(messageWithCauses(setCause(wrap('m', 0), a)), 'm: [a; 0]');
});

test('setCause changes nothing for the same cause, for none, or for the error itself', () => {
  const error = wrap('m', a);
  for (const cause of [a, undefined, null, error]) assert.equal(setCause(error, cause).cause, a);
});

test("setCause keeps a VError's cause a method", () => {
  assert.equal(setCause(new VError('m'), a).cause(), a);
  assert.deepEqual(Object.keys(setCause(new VError(b, 'm'), a)), Object.keys(new VError(b, 'm')));
});

test('setCause loses neither error when it cannot write', () => {
  const frozen = Object.freeze(new Error('frozen'));
  const failure = caught(() => setCause(frozen, a));
  assert.equal(String(failure), 'TypeError: error must be an object that is not frozen, got frozen');
  assert.deepEqual(allCauses(failure).slice(2), [frozen, a]);
  assert.throws(() => setCause('text', a), /^TypeError: error must be an object/);
});
