import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as kit from 'causekit';
import * as mini from 'causekit/mini';
import * as page from 'causekit/mini.min.mjs';
import fc from 'fast-check';
import * as pony from 'pony-cause';
import VError from 'verror';
import { holds } from '../support/arbitraries.mjs';
import { bare, chain, cycle, E, endless, longChain, revoked, withThrowing, wrap } from '../support/errors.mjs';
import { largeOddValues, smallOddValues } from '../support/odd-values.mjs';

const NAMES = ['ErrorWithCause', 'findCauseByReference', 'getErrorCause', 'messageWithCauses', 'stackWithCauses'];

test("it has the five names and the root's own class, for import and for require", () => {
  const required = createRequire(import.meta.url)('causekit/mini');
  assert.deepEqual([Object.keys(required).sort(), Object.keys(page)], [NAMES, NAMES]);
  assert.equal(mini.ErrorWithCause, kit.ErrorWithCause);
  assert.equal(required.ErrorWithCause, kit.ErrorWithCause);
  assert.equal(String(new page.ErrorWithCause('m')), 'ErrorWithCause: m');
});

const lines = [
  ['nothing', undefined, ''],
  ['a string cause', wrap('save', 'disk full'), 'save: disk full'],
  ['a zero cause', wrap('save', 0), 'save: 0'],
  ['an object with a message', wrap('save', { message: 'denied', cause: 'why' }), 'save: denied: why'],
  ['an object with none', wrap('save', { id: 7, cause: 'why' }), 'save: why'],
  [
    'a code and no message',
    wrap('connect', Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' })),
    'connect: ECONNREFUSED',
  ],
  ['a code and a message', wrap('save', E('disk full', { code: 'ENOSPC' })), 'save: disk full'],
  ['a function, which is not called', wrap('save', assert.fail), 'save'],
  ['an error of another realm', wrap('save', runInNewContext('new TypeError("bad")')), 'save: bad'],
  ['a cycle', cycle(), 'A: B: A: ...'],
  ['a VError', wrap('top', new VError(new VError(chain('low', 'root'), 'mid'), 'up')), 'top: up: mid: low: root'],
  ['a WError, whose message lacks its cause', new VError.WError(new Error('private'), 'public'), 'public: private'],
  ['a message that quotes its cause', chain('save: refused', 'refused'), 'save: refused: refused'],
  ['members and inner errors', E('all', { errors: [E('a')], inner: E('b') }), 'all'],
  ['a message that cannot be read', wrap('save', withThrowing(wrap('x', 'root'), 'message')), 'save: root'],
  ['a cause that cannot be read', wrap('save', withThrowing(E('low'), 'cause')), 'save: low'],
];
for (const [name, error, line] of lines) {
  test(`the line of ${name}`, () => {
    assert.deepEqual([mini.messageWithCauses(error), page.messageWithCauses(error)], [line, line]);
  });
}

test('a stack is printed as it is, and a cause that has none as its message', () => {
  const stale = E('new', { stack: 'Error: old', cause: 'why' });
  assert.equal(mini.stackWithCauses(stale), 'Error: old\ncaused by: why');
});

test('on plain chains it agrees with the root entry and with pony-cause', () => {
  const link = fc.tuple(fc.constantFrom(Error, TypeError, RangeError, mini.ErrorWithCause), fc.string());
  holds([fc.array(link, { minLength: 1 }), fc.boolean()], (links, isCycle) => {
    const errors = links.map(([Class, text], index) => new Class(`${text}#${index}#`));
    errors.forEach((error, index) => (error.cause = errors[index + 1] ?? (isCycle ? errors[0] : undefined)));
    for (const other of [kit, pony, page])
      for (const name of NAMES.slice(1))
        assert.equal(mini[name](errors[0], RangeError), other[name](errors[0], RangeError));
  });
});

test('a chain of 100,000 links is read whole, and an endless or a huge one is cut with a marker', () => {
  const long = longChain(100_001);
  assert.ok(mini.messageWithCauses(long).endsWith('link 99999: root'));
  assert.ok(mini.stackWithCauses(long).endsWith('caused by: Error: root'));
  const last = { [Symbol.hasInstance]: (value) => value.code === 'ROOT' };
  assert.equal(mini.findCauseByReference(long, last).message, 'root');

  const message = 'x'.repeat(1e7);
  const huge = Array.from({ length: 100 }).reduce((cause) => ({ message, cause }), undefined);
  for (const error of [endless(), huge]) assert.ok(mini.messageWithCauses(error).endsWith(' ... [truncated]'));
});

test('the finder passes what it cannot ask, and ends in a cycle', () => {
  const found = new RangeError();
  const unaskable = new Proxy(bare('m', { cause: found }), { getPrototypeOf: assert.fail });
  assert.equal(mini.findCauseByReference(wrap('top', unaskable), RangeError), found);
  for (const value of [cycle(), revoked()]) assert.equal(mini.findCauseByReference(value, RangeError), undefined);
});

test('every function gives a result for every odd value', () => {
  for (const make of Object.values({ ...smallOddValues, ...largeOddValues })) {
    for (const value of [make()].flatMap((odd) => [odd, wrap('outer', odd)])) {
      assert.deepEqual(
        [typeof mini.messageWithCauses(value), typeof mini.stackWithCauses(value)],
        ['string', 'string'],
      );
      assert.equal(mini.findCauseByReference(value, WeakRef), undefined);
      assert.equal(kit.isError(mini.getErrorCause(value)), kit.isError(kit.getErrorCause(value)));
    }
  }
});
