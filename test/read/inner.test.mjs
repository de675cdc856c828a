import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as kit from 'causekit';
import { NotFoundError, toProblem } from 'causekit/http';
import VError from 'causekit/verror';
import { bare, caught, E, hide, viaJson, wrap } from '../support/errors.mjs';

const root = E('refused', { code: 'ECONNREFUSED' });
const report = (error, options) => kit.formatError(error, { frames: false, ...options }).split('\n');
const messages = (errors) => errors.map((error) => error.message);

class ErrorEvent extends Event {
  get error() {
    return root;
  }
}

const rows = [
  ['a hidden property', hide(E('load'), 'originalError', root), 'load: refused'],
  ['one error under two keys', E('query failed', { parent: root, original: root }), 'query failed: refused'],
  ['an object of errors', E('invalid', { errors: { email: E('bad') } }), 'invalid: [email: bad]'],
  ['an array of errors', E('not sent', { rejectedErrors: [E('a'), E('b')] }), 'not sent: [a; b]'],
  ['an array with one error', E('multi', { replies: ['OK', root] }), 'multi: refused'],
  ['equal errors in one array', E('all', { failed: [bare('a'), bare('a')] }), 'all: [a; a]'],
  ['errors under several keys', E('gave up', { first: E('a'), last: root }), 'gave up: [a; refused]'],
  ['an error event', wrap('socket', new ErrorEvent('error')), 'socket: refused'],
  ['a thrown array', wrap('batch', [E('a'), root]), 'batch: [a; refused]'],
  ['a plain object', wrap('save', { id: 7, reason: root }), 'save: {"id":7,"reason":"[Object]"}: refused'],
  ['an inner error that is a member', E('all', { errors: [E('a'), root], last: root }), 'all: [a; refused]'],
  ['members and an inner error', E('all', { errors: [E('a')], parent: root }), 'all: [a]: refused'],
  ['an inner error with a cause', E('top', { inner: wrap('mid', root) }), 'top: mid: refused'],
  ['an error that toJSON leaves out', E('top', { inner: root, toJSON: () => ({}) }), 'top: refused'],
  ['an error that toJSON flattens', E('top', { inner: root, toJSON: () => ({ inner: 'x' }) }), 'top: refused'],
  ['an error that has a cause', E('top', { cause: 'why', other: root }), 'top: why'],
  ['a field with a name and a message', E('top', { user: { name: 'Ann', message: 'hi' } }), 'top'],
  ['an error deeper in a field', E('top', { options: { last: root } }), 'top'],
];

for (const [name, error, line] of rows) {
  test(`the tree of ${name} is the same live, after JSON and after a round trip`, () => {
    for (const stack of [true, false]) {
      const data = viaJson(kit.serializeError(error, { stack }));
      const restored = kit.deserializeError(data);
      const forms = [error, data, restored];
      assert.deepEqual(forms.map(kit.messageWithCauses), [line, line, line]);
      assert.deepEqual(messages(kit.allCauses(restored)), messages(kit.allCauses(error)));
      for (const form of forms) assert.equal(!!kit.findCauseByCode(form, root.code), line.includes('refused'));
    }
  });
}

test('an error is not its own inner error', () => {
  const error = E('spawn');
  error.error = error;
  assert.deepEqual([kit.messageWithCauses(error), report(error)], ['spawn', ['Error: spawn']]);
});

test('the stacks and the report show inner errors as links, and not again as fields', () => {
  const error = E('query failed', { parent: root, original: root, sql: 'select 1' });
  assert.equal(kit.stackWithCauses(error), `${error.stack}\ncaused by: ${root.stack}`);
  assert.deepEqual(report(error), [
    'Error: query failed  (sql: select 1)',
    'caused by Error: refused (in parent)  (code: ECONNREFUSED)',
  ]);
  const invalid = E('invalid', { errors: { email: E('bad') } });
  assert.deepEqual(report(invalid), ['Error: invalid', '  └─ email: Error: bad']);
  assert.match(kit.stackWithCauses(invalid), /\n {4}\[1\/1\] email: Error: bad\n/);
  assert.deepEqual(report(E('top', { cause: root, copy: root })).length, 2);
});

test('the JSON keeps each inner error under its own key', () => {
  const data = kit.serializeError(hide(E('load'), 'originalError', root), { stack: false });
  assert.deepEqual(data, {
    name: 'Error',
    message: 'load',
    originalError: { name: 'Error', message: 'refused', code: 'ECONNREFUSED' },
  });
});

test('the chain has declared causes only', () => {
  const inner = new NotFoundError('gone', { info: { id: 7 } });
  const error = E('top', { inner });
  assert.deepEqual(
    [kit.getErrorCause(error), kit.causeChain(error), kit.rootCause(error), kit.infoWithCauses(error)],
    [undefined, [error], error, {}],
  );
  assert.deepEqual([toProblem(error).status, VError.cause(error), VError.fullStack(error)], [500, null, error.stack]);
  assert.equal(kit.rootCause(kit.setCause(error, inner)), inner);
});

test('a wrapper from a context function gets its cause, even if it holds that as an inner error', () => {
  const fail = () => {
    throw root;
  };
  assert.equal(caught(() => kit.withContext((original) => E('top', { original }), fail)).cause, root);
});

test('the search runs no getter and no toJSON, and does not touch the stack', () => {
  const touched = [];
  const spy = (target, key) => Object.defineProperty(target, key, { enumerable: true, get: () => touched.push(key) });
  const inner = spy(E('inner'), 'stack');
  const error = E('top', { inner, again: inner, field: spy({}, 'name'), toJSON: () => touched.push('toJSON') });
  spy(spy(spy(error, 'lazy'), 'lazyErrors'), 'stack');
  assert.deepEqual([kit.allCauses(error).length, kit.messageWithCauses(error), touched], [2, 'top: inner', []]);
});

test('an error that has a cause is not searched', () => {
  const error = new Proxy(wrap('top', root), { ownKeys: (target) => listed.push(1) && Reflect.ownKeys(target) });
  const listed = [];
  assert.deepEqual([kit.allCauses(error).length, kit.messageWithCauses(error), listed], [2, 'top: refused', []]);
});

test('the search is bounded for each list and for the whole walk, and then the line says so', () => {
  const rows = Array(1e6).fill(0).fill(root, 99_999, 100_000);
  assert.equal(kit.messageWithCauses(E('top', { rows })), 'top: refused');
  const errors = Array.from({ length: 20 }, (_, index) => bare(`${index}`, { rows }));
  assert.match(kit.messageWithCauses(bare('top', { errors })), /^top: \[0: refused; .*; 19\] \.\.\. \[truncated\]$/);
});

test('any other event shows its type, and its code, reason or detail', () => {
  const closed = wrap('socket', Object.assign(new Event('close'), { code: 1006, reason: 'going away' }));
  assert.equal(kit.messageWithCauses(closed), 'socket: close event, 1006, going away');
  assert.equal(report(closed)[1], 'caused by {"code":1006,"type":"close","reason":"going away"}');
  assert.deepEqual(kit.serializeError(closed).cause, { type: 'close', code: 1006, reason: 'going away' });
  assert.equal(kit.messageWithCauses(new CustomEvent('failed', { detail: { id: 7 } })), 'failed event, {"id":7}');
  assert.equal(kit.messageWithCauses({ type: 'move', target: 'a' }), '{"type":"move","target":"a"}');
});

test('data that only holds objects is searched several levels deep, live and after JSON', () => {
  const tagged = (fields) => ({ _tag: 'Failure', ...fields });
  for (const [cause, line] of [
    [tagged({ defect: root }), 'save: refused'],
    [tagged({ defect: E('save', { code: root.code }) }), 'save'],
    [tagged({ error: tagged({ cause: root }) }), 'save: refused'],
    [{ cause: null, id: undefined, last: { error: root } }, 'save: refused'],
    [{ left: { error: root }, right: { defect: E('no cleanup') } }, 'save: [refused; no cleanup]'],
    [{ attempt: 2, last: root }, 'save: {"attempt":2,"last":"[Object]"}: refused'],
  ]) {
    const error = wrap('save', cause);
    for (const one of [error, viaJson(kit.serializeError(error))])
      assert.deepEqual([kit.messageWithCauses(one), !!kit.findCauseByCode(one, root.code)], [line, true]);
  }
  assert.match(kit.messageWithCauses({ attempt: 2, all: { first: root, last: E('other') } }), /"attempt":2/);
  const cycle = { next: {} };
  cycle.next.next = cycle;
  assert.equal(kit.messageWithCauses(cycle), '{"next":"[Object]"}');
  assert.equal(kit.findCauseByCode(E('save', { job: { last: { error: root } } }), root.code), undefined);
});

test('a Set or a Map of another realm holds errors too', () => {
  for (const source of ['new Set([root])', "new Map([['a', root]])"])
    for (const key of ['errors', 'taskErrors'])
      assert.equal(kit.findCauseByCode(E('m', { [key]: runInNewContext(source, { root }) }), root.code), root);
});

test('a field named stack may have an error too', () => {
  assert.equal(kit.messageWithCauses(E('invalid', { errors: { stack: E('required') } })), 'invalid: [stack: required]');
});
