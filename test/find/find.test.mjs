import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  allCauses,
  causeChain,
  ErrorWithCause,
  findCause,
  findCauseByCode,
  findCauseByName,
  findCauseByReference,
  getErrorCause,
  infoWithCauses,
  rootCause,
} from 'causekit';
import VError from 'verror';
import { bare, chain, cycle, endless, longChain, revoked, viaJson, withThrowing, wrap } from '../support/errors.mjs';

const messages = (errors) => errors.map((error) => error.message);
const tree = new AggregateError(
  [chain('a', 'a1'), 'text', new VError.MultiError([new Error('b'), new Error('c')])],
  'top',
  {
    cause: { cause: new VError(new RangeError('root'), 'mid') },
  },
);

test('getErrorCause gives the direct cause only if that is an error', () => {
  const cause = new Error('low');
  for (const error of [wrap('m', cause), new VError(cause, 'm'), { cause }]) assert.equal(getErrorCause(error), cause);
  for (const error of [cause, wrap('m', 'text'), wrap('m', { cause }), wrap('m', () => cause), null, 'text']) {
    assert.equal(getErrorCause(error), undefined);
  }
});

test('the chain follows causes only, through objects that are no errors', () => {
  assert.deepEqual(messages(causeChain(tree)), ['top', 'mid: root', 'root']);
  assert.deepEqual(messages(causeChain(cycle())), ['A', 'B']);
  assert.deepEqual(causeChain('text'), []);
});

test('the root cause is the last error of the chain', () => {
  assert.equal(rootCause(tree).message, 'root');
  assert.equal(rootCause(wrap('only', 'text')).message, 'only');
  assert.equal(rootCause(longChain(50_000)).message, 'root');
  assert.equal(rootCause({ cause: 1 }), undefined);
});

test('the tree is a value, its members in order, then its cause', () => {
  assert.deepEqual(messages(allCauses(tree)), [
    'top',
    'a',
    'a1',
    'first of 2 errors: b',
    'b',
    'c',
    'mid: root',
    'root',
  ]);
});

test('a SuppressedError has two members, also under another name', () => {
  const renamed = Object.defineProperties(new Error('dispose'), {
    error: { value: new Error('a') },
    suppressed: { value: new Error('b') },
  });
  assert.deepEqual(messages(allCauses(renamed)), ['dispose', 'a', 'b']);
  assert.equal(
    findCause(Object.assign(new Error(), { name: 'SuppressedError', error: 5 }), (value) => value === 5),
    undefined,
  );
});

test('members are the items of an array, and nothing else', () => {
  const errors = Object.assign([new Error('a')], { extra: new Error('no member') });
  assert.deepEqual(messages(allCauses(bare('top', { errors }))), ['top', 'a']);
  assert.deepEqual(messages(allCauses(bare('top', { errors: { 0: 'a', length: 1 } }))), ['top']);
  assert.equal(
    findCause(bare('top', { errors: { 0: 'a', length: 1 } }), (value) => value === 'a'),
    undefined,
  );
});

test('a huge sparse array loses neither a member nor the cause', () => {
  const errors = [];
  errors[4e9] = new Error('far');
  assert.deepEqual(messages(allCauses(bare('top', { errors, cause: new Error('after') }))), ['top', 'far', 'after']);
});

test('one unreadable link costs that link only', () => {
  const errors = withThrowing([0, new Error('b')], 0);
  assert.deepEqual(messages(allCauses(withThrowing(bare('top', { errors }), 'cause'))), ['top', 'b']);
  assert.deepEqual(messages(allCauses(withThrowing(chain('top', 'low'), 'errors'))), ['top', 'low']);
});

test('a walk stops after 100,000 values', () => {
  for (const error of [endless(), { errors: Array(150_000).fill(1) }]) {
    let count = 0;
    findCause(error, () => void count++);
    assert.equal(count, 100_000);
  }
});

test('findCause gives the first value that passes, of any type', () => {
  assert.equal(
    findCause(tree, (value) => typeof value === 'string'),
    'text',
  );
  assert.equal(
    findCause(tree, () => true),
    tree,
  );
  assert.equal(
    findCause(wrap('m', 0), (value) => value === 0),
    0,
  );
});

test('findCause shows a shared object once, and does not swallow a throw', () => {
  const [shared, seen] = [chain('shared', 'below'), []];
  findCause(new AggregateError([shared, shared], 'top', { cause: shared }), (...args) => void seen.push(...args));
  assert.deepEqual(messages(seen), ['top', 'shared', 'below']);
  assert.throws(() => findCause(tree, () => assert.fail('mine')), /mine/);
});

test('findCauseByReference finds any class, past what cannot be read', () => {
  class Reason {}
  const reason = new Reason();
  assert.equal(findCauseByReference(tree, RangeError).message, 'root');
  assert.equal(findCauseByReference(tree, Error), tree);
  assert.equal(findCauseByReference(new AggregateError([revoked(), reason]), Reason), reason);
  assert.equal(findCauseByReference(tree, SyntaxError), undefined);
  assert.equal(findCauseByReference(tree, undefined), undefined);
});

test('findCauseByName and findCauseByCode find plain objects too', () => {
  const data = viaJson({
    name: 'Top',
    code: 7,
    errors: [{ name: 'Member', code: 0 }],
    cause: { name: 'Low', code: 'EIO' },
  });
  assert.equal(findCauseByName(data, 'Low'), data.cause);
  assert.equal(
    findCauseByName(
      wrap('m', function Low() {}),
      'Low',
    ),
    undefined,
  );
  assert.equal(findCauseByCode(data, 'EIO'), data.cause);
  assert.equal(findCauseByCode(data, ['EIO', 0]), data.errors[0]);
  assert.equal(findCauseByCode(data, '7'), undefined);
  assert.equal(findCauseByCode(data, []), undefined);
});

test('a finder names its wrong argument', () => {
  assert.throws(() => findCause(tree, 'x'), {
    name: 'TypeError',
    message: 'predicate must be of type function, got "x"',
  });
  assert.throws(() => findCauseByName(tree, TypeError), { message: 'name must be of type string, got TypeError' });
  assert.throws(() => findCauseByCode(tree), { message: 'code must be of type string or number, got undefined' });
  assert.throws(() => findCauseByCode(tree, ['A', null]), {
    message: 'code must be of type string or number, got null',
  });
});

test('infoWithCauses merges the chain, and the outer value wins', () => {
  const shared = { a: 'shared' };
  const low = new ErrorWithCause('low', {
    info: { a: 1, b: 1, c: 1 },
    cause: { info: shared, cause: { info: 'text' } },
  });
  const mid = Object.assign(new VError({ cause: low, info: { a: 2, b: 2, d: 2 } }, 'mid'), { info: { d: 'own' } });
  const top = Object.assign(new AggregateError([{ info: { member: 1 } }], 'top', { cause: mid }), { info: shared });
  assert.deepEqual(infoWithCauses(top), { a: 'shared', b: 2, c: 1, d: 'own' });
  assert.deepEqual(infoWithCauses(null), {});
});

test('infoWithCauses keeps __proto__ a plain key', () => {
  const info = infoWithCauses({ info: JSON.parse('{"__proto__":{"admin":true}}') });
  assert.deepEqual([Object.keys(info), info.admin], [['__proto__'], undefined]);
});
