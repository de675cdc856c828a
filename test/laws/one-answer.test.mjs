// An error and its JSON give the same answer to every question.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import * as kit from 'causekit';
import fc from 'fast-check';
import { errorGraph, holds } from '../support/arbitraries.mjs';
import { bare, E, hide, viaJson, wrap } from '../support/errors.mjs';
import { wordTree } from '../support/trees.mjs';

const CODES = ['ECONNRESET', 'ETIMEDOUT', 'ABORT_ERR', 'ENOTFOUND', 'MINE', 14];

/** Inner errors are nested in fields, so the default depth would cut their issues and headers. */
const DEEP = { maxDepth: 50 };

const ask = (error) => ({
  codes: CODES.filter((code) => kit.findCauseByCode(error, code)),
  abort: kit.isAbort(error),
  timeout: kit.isTimeout(error),
  transient: kit.isTransient(error),
  delay: kit.retryAfterMs(error),
  issues: kit.allIssues(error),
});

function assertSame(question, error, options) {
  const json = viaJson(kit.serializeError(error, options));
  assert.deepEqual(question(json), question(error));
  assert.deepEqual(question(kit.deserializeError(json)), question(error));
}

function assertOneAnswer(error) {
  assertSame(kit.maskSecrets, error);
  assertSame(ask, error, DEEP);
}

class Reply {
  #status;
  constructor(status) {
    this.#status = status;
  }
  get statusCode() {
    return this.#status;
  }
}

const status = fc.constantFrom(200, 404, 429, 503, 504);
const pair = (keys, value) => fc.tuple(fc.constantFrom(...keys), value);

const headers = fc
  .tuple(
    fc.array(pair(['retry-after', 'Retry-After', 'retry-after-ms'], fc.constantFrom('0', '2', '-1', 'soon')), {
      maxLength: 2,
    }),
    fc.constantFrom(
      Object.fromEntries,
      (entries) => new Headers(entries),
      (entries) => new Map(entries),
      (entries) => ({ get: (name) => new Map(entries).get(name) }),
    ),
  )
  .map(([entries, create]) => create(entries));

const body = fc
  .tuple(
    fc.constantFrom(
      { message: 'why' },
      { code: 'ABORT_ERR' },
      { error: { code: 'insufficient_quota' } },
      { errors: [{ pointer: '#/a', detail: 'too long' }] },
      { errors: { b: ['missing'] } },
    ),
    fc.constantFrom(structuredClone, JSON.stringify),
  )
  .map(([data, encode]) => encode(data));

/** A property that one of the questions reads. */
const property = fc.oneof(
  pair(['code'], fc.constantFrom(...CODES)),
  pair(['status', 'statusCode'], fc.oneof(status, fc.constant('failed'))),
  pair(['retryable', 'retriable', 'isRetryable', 'nonRetryable', 'timedOut', 'isCanceled'], fc.boolean()),
  pair(['type'], fc.constantFrom('request-timeout', 'insufficient_quota')),
  pair(['signal'], fc.constant('SIGINT')),
  pair(['$metadata'], fc.record({ httpStatusCode: status })),
  pair(['meta'], fc.record({ statusCode: status })),
  pair(['response'], fc.record({ status, data: fc.constant({ message: 'why' }) })),
  pair(
    ['response'],
    status.map((code) => new Reply(code)),
  ),
  pair(
    ['response'],
    status.map((code) => new Response(null, { status: code })),
  ),
  pair(['status_code', 'httpStatus', 'code'], status),
  pair(['data'], fc.record({ httpStatus: status })),
  pair(['output'], fc.record({ statusCode: status, headers })),
  pair(['errorLabels'], fc.constant(['TransientTransactionError'])),
  pair(['errorCode'], fc.constant('P1001')),
  pair(['retryAfterMs'], fc.constantFrom(0, 1500, -1)),
  pair(['headers', 'responseHeaders', 'metadata'], headers),
  pair(['response'], fc.record({ status, headers, data: body })),
  pair(['$response'], fc.record({ headers })),
  pair(['meta'], fc.record({ response: fc.record({ status, headers }) })),
  pair(['issues', 'details'], fc.constant([{ path: ['a', 0], message: 'too short' }])),
);

/** The ways in which a class may have a property. */
const DEFINERS = [
  (error, key, value) => Object.defineProperty(error, key, { value, enumerable: true, configurable: true }),
  (error, key, value) => Object.defineProperty(error, key, { value, configurable: true }),
  (error, key, value) =>
    Object.defineProperty(Object.getPrototypeOf(error), key, { get: () => value, configurable: true }),
];

const addToJSON = (error, toJSON) => Object.assign(Object.getPrototypeOf(error), { toJSON });

/** The ways in which an error may hold others. */
const LINKERS = [
  (error, [cause]) => Object.assign(error, { cause }),
  (error, errors) => Object.assign(error, { errors }),
  (error, errors) => Object.assign(error, { errors: new Set(errors) }),
  (error, errors) => Object.assign(error, { errors: new Map(errors.map((one, index) => [`key${index}`, one])) }),
  (error, errors) => Object.assign(error, { attempts: new Set(errors) }),
  (error, [inner]) => hide(error, 'originalError', inner),
  (error, [cause]) => addToJSON(error, () => ({ cause })),
  (error, errors) => addToJSON(error, () => ({ errors })),
  (error, [inner]) => addToJSON(error, () => ({ inner })),
];

const { tree } = fc.letrec((tie) => ({
  tree: fc
    .record({
      name: fc.constantFrom('Error', 'TypeError', 'AbortError', 'Denied'),
      message: fc.constantFrom(
        'failed',
        '',
        'status 503',
        'GET /a?token=abc failed',
        'two\nlines',
        'fetch failed',
        'ECONNRESET',
      ),
      properties: fc.uniqueArray(fc.tuple(property, fc.constantFrom(...DEFINERS)), {
        maxLength: 3,
        selector: ([[key]]) => key,
      }),
      toJSON: fc.constantFrom(
        undefined,
        () => ({}),
        () => 'text',
      ),
      link: fc.constantFrom(...LINKERS),
      linked: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { minLength: 1, maxLength: 3 })),
    })
    .map(({ name, message, properties, toJSON, link, linked }) => {
      const error = new (class extends Error {})(message);
      error.name = name;
      for (const [[key, value], define] of properties) define(error, key, value);
      if (toJSON) addToJSON(error, toJSON);
      if (linked.length) link(error, linked);
      return hide(error, fc.toStringMethod, () =>
        inspect(error, { showHidden: true, getters: true, depth: 9 }).replace(/\n +'? *at .*/g, ''),
      );
    }),
}));

test('one answer, however a class keeps its properties and its links', () => holds([tree], assertOneAnswer, 2000));

test('one answer, for an error that has a status, headers and a body itself', () => {
  holds([fc.record({ status, headers, body })], (fields) => assertOneAnswer(E('failed', fields)));
});

test('one answer, whatever the fields are called', () => holds([wordTree], ({ error }) => assertOneAnswer(error), 500));

test('one answer, with cycles and shared errors', () => {
  holds([errorGraph.filter((errors) => errors.length < 8)], ([error]) => assertOneAnswer(error));
});

test('the masked line is the plain line where there is nothing to mask', () => {
  holds([wordTree], ({ error, messages }) => {
    for (const message of messages) assert.ok(kit.maskSecrets(error).includes(message));
  });
  const id = new (class Id {
    toString = () => 'disk 7';
  })();
  for (const cause of [new Response(null, { status: 503, statusText: 'Busy' }), id, [E('a'), 'b'], { id: 7, f() {} }]) {
    assert.equal(kit.maskSecrets(wrap('save', cause)), kit.messageWithCauses(wrap('save', cause)));
    assertOneAnswer(wrap('save', cause));
  }
});

test('errors in a Map or a Set are members of the live error too', () => {
  const full = E('disk full', { code: 'ENOSPC' });
  for (const [errors, line] of [
    [new Map([['a', full]]), 'batch failed: [a: disk full]'],
    [new Set([full]), 'batch failed: [disk full]'],
  ]) {
    const error = E('batch failed', { errors });
    assert.deepEqual([kit.messageWithCauses(error), kit.findCauseByCode(error, 'ENOSPC')], [line, full]);
    assertOneAnswer(error);
  }
});

test('an error in a Map that is the cause is found live too', () => {
  const error = wrap('save', new Map([['replica', E('late', { code: 'ETIMEDOUT' })]]));
  assert.ok(kit.isTimeout(error));
  assertOneAnswer(error);
});

test('a toJSON cannot make a transient failure permanent', () => {
  for (const fields of [{ code: 'ECONNRESET' }, { timedOut: true }, { $metadata: { httpStatusCode: 503 } }])
    for (const json of [{}, { code: 'PUBLIC' }])
      assert.ok(kit.isTransient(kit.serializeError(bare('m', { ...fields, toJSON: () => json }))));
});

test('a toJSON that prints its own error does not recurse', () => {
  const error = hide(E('m'), 'toJSON', () => ({ line: kit.messageWithCauses(error) }));
  assert.deepEqual([kit.messageWithCauses(error), kit.serializeError(error).line], ['m', 'm']);
});
