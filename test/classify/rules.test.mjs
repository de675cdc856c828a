import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineError, isTransient } from 'causekit';
import { BadGatewayError, GatewayTimeoutError, InternalServerError } from 'causekit/http';
import VError from 'causekit/verror';
import { bare, diamond, E, endless, hide, longChain, nestedGroups, revoked, withThrowing } from '../support/errors.mjs';
import { ABORT, answersFor, assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';

const coded = (code, fields) => E('failed', { code, ...fields });
const named = (name, fields) => E('failed', { name, ...fields });
const group = (...errors) => new AggregateError(errors);
const reset = coded('ECONNRESET');
const timeout = named('TimeoutError');
const abort = named('AbortError');

class APIConnectionTimeoutError extends Error {}
class UnrecoverableError extends Error {}
class Unavailable extends Error {
  get status() {
    return 503;
  }
}

const rules = {
  'a code tells': [
    ...['EPIPE', 'ENETUNREACH', 'EHOSTUNREACH', 'EAI_AGAIN'].map((code) => [coded(code), TRANSIENT]),
    ...['57P02', 'ER_LOCK_DEADLOCK', 'ER_CON_COUNT_ERROR', 'PROTOCOL_CONNECTION_LOST'].map((code) => [
      coded(code),
      TRANSIENT,
    ]),
    ...['SQLITE_BUSY', 'Throttling'].map((code) => [coded(code), TRANSIENT]),
    ...['ESOCKETTIMEDOUT', 'ETIMEOUT', 'ER_LOCK_WAIT_TIMEOUT'].map((code) => [coded(code), TIMEOUT]),
    ...['ABORT_ERR', 'ERR_CANCELED'].map((code) => [coded(code), ABORT]),
    ...['ENOTFOUND', 'ENOENT', 'ABORTED', 'constructor', 40001, 503, 14, 4, 1].map((code) => [coded(code), NONE]),
  ],
  'a known code beats the name and the status, and the name beats the status': [
    [named('TimeoutError', { code: 'ECONNRESET', status: 504 }), TRANSIENT],
    [named('AbortError', { code: 'ETIMEDOUT' }), TIMEOUT],
    [coded('insufficient_quota', { status: 429 }), NONE],
    [coded('credit_balance_exhausted', { type: 'insufficient_quota', status: 429 }), NONE],
    [coded('unheard_of', { status: 429 }), TRANSIENT],
    [named('ThrottlingException', { status: 400 }), TRANSIENT],
    [named('AbortError', { status: 500 }), ABORT],
  ],
  'a code beats the signal that ended a child, and a request that broke off is no timeout': [
    [coded('ETIMEDOUT', { signal: 'SIGINT' }), TIMEOUT],
    [E('request aborted', { code: 'ECONNABORTED', status: 400 }), ABORT],
  ],
  'the body of an answer never decides': [
    [E('failed', { status: 500, body: { name: 'AbortError', message: 'm' } }), NONE],
    [hide(E('failed'), 'response', { status: 400, data: { name: 'TimeoutError', message: 'm' } }), NONE],
    [E('failed', { status: 503, data: { name: 'TypeError', message: 'm' } }), TRANSIENT],
  ],
  'a timeout is known by how its code or name ends, unless a status says otherwise': [
    [new APIConnectionTimeoutError('failed'), TIMEOUT],
    [named('TimeoutException'), TIMEOUT],
    [coded('SESSION_TIMEOUT', { status: 401 }), NONE],
    [coded('ERR_INVALID_TIMEOUT'), NONE],
    [named('InvalidTimeoutError'), NONE],
    [coded('ERR_MISSING_TIMEOUT'), NONE],
    [named('ConcertLookupTimeoutError'), TIMEOUT],
    [named('CacheInvalidationTimeoutError'), TIMEOUT],
    [named('TimeoutConfigError'), NONE],
    [named('OrderCanceledError'), NONE],
  ],
  'a message counts only whole, and where nothing else does': [
    [new TypeError('Load failed'), TRANSIENT],
    [new Error('Failed to fetch'), NONE],
    [new TypeError('Failed to fetch dynamically imported module'), NONE],
    [new TypeError('fetch failed'), NONE],
    [E('Query read timeout', { status: 400 }), NONE],
    [E('Query read timeout', { code: 'ENOTFOUND' }), NONE],
    ...['timeout', 'aborted', 'no Query read timeout', 'ECONNRESET', 'LOADING the page'].map((text) => [E(text), NONE]),
    [E('BUSYGROUP Consumer Group name already exists', { name: 'ReplyError' }), NONE],
  ],
  'a message tells the meanings of a code apart': [
    [E('timeout of 5ms exceeded', { code: 'ECONNABORTED' }), TIMEOUT],
    [E('read ECONNABORTED', { code: 'ECONNABORTED' }), TRANSIENT],
    [E('Request aborted', { code: 'ECONNABORTED' }), ABORT],
    [E('storniere Anfrage', { code: '57014' }), NONE],
    [E('14 UNAVAILABLE: Name resolution failed for target dns:a.test', { code: 14 }), NONE],
  ],
  'the deepest link that says anything decides': [
    [new InternalServerError({ cause: reset }), TRANSIENT],
    [new BadGatewayError({ cause: E('low') }), TRANSIENT],
    [new BadGatewayError({ cause: new SyntaxError('no JSON') }), TRANSIENT],
    [new BadGatewayError({ cause: { status: 404 } }), NONE],
    [new BadGatewayError({ cause: new TypeError('a bug') }), NONE],
    ...['ENOTFOUND', 'CERT_HAS_EXPIRED', 'UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'ERR_INVALID_URL'].map((code) => [
      coded('ERR_NETWORK', { cause: coded(code) }),
      NONE,
    ]),
    [new VError(reset, 'outer'), TRANSIENT],
    [E('outer', { originalError: timeout }), TIMEOUT],
    [E('outer', { cause: E('low'), lastTry: timeout }), NONE],
  ],
  'an abort or a timeout decides over its causes, but for the timeout under an abort': [
    [named('AbortError', { cause: reset }), ABORT],
    [named('AbortError', { cause: E('between', { cause: timeout }) }), TIMEOUT],
    [named('TimeoutError', { cause: abort }), TIMEOUT],
    [new GatewayTimeoutError({ cause: coded('ENOTFOUND') }), TIMEOUT],
    [new BadGatewayError({ cause: abort }), ABORT],
  ],
  'a group is what all its members are': [
    [group(abort, abort), ABORT],
    [group(timeout, group(timeout, E('outer', { cause: timeout }))), TIMEOUT],
    [group(timeout, reset), TRANSIENT],
    [group(abort, timeout), NONE],
    [group(reset, E('other')), NONE],
    [group(reset, null), NONE],
    [group(), NONE],
    [new AggregateError([reset, E('other')], 'both', { cause: reset }), NONE],
    [E('failed', { errors: [{ message: 'an issue' }], cause: reset }), TRANSIENT],
    [E('failed', { errors: [{ message: 'an issue' }], status: 503 }), TRANSIENT],
  ],
  'the outermost boolean flag overrules, for isTransient alone': [
    ...['retryable', 'retriable', 'isRetryable'].flatMap((key) => [
      [E('failed', { [key]: true, status: 500 }), TRANSIENT],
      [E('failed', { [key]: false, cause: reset }), NONE],
    ]),
    [new (defineError('Final', { fields: { retryable: false } }))({ cause: timeout }), 'timeout'],
    [named('TimeoutError', { cause: E('low', { retryable: false }) }), 'timeout'],
    [E('outer', { retryable: true, cause: E('low', { retryable: false }) }), TRANSIENT],
    [E('failed', { retryable: 'false', cause: reset }), TRANSIENT],
    [E('failed', { retryable: 1 }), NONE],
    [hide(E('failed', { cause: reset }), 'retryable', false), NONE],
    [new Unavailable(), TRANSIENT],
    [new UnrecoverableError('stop', { cause: reset }), NONE],
    [E('failed', { nonRetryable: true, cause: reset }), NONE],
    [E('failed', { nonRetryable: false }), NONE],
    [group(reset, E('failed', { retryable: true })), TRANSIENT],
    [group(reset, coded('ECONNRESET', { retryable: false })), NONE],
  ],
};

for (const [rule, rows] of Object.entries(rules)) {
  test(rule, () => {
    for (const [error, expected] of rows) assertIs(error, expected);
  });
}

test('a value that is no error is nothing', () => {
  for (const value of [undefined, null, 'AbortError', 'ETIMEDOUT', 503, Symbol(), revoked(), endless()])
    assert.equal(answersFor(value), NONE);
});

test('a property that cannot be read costs that property only', () => {
  assert.equal(
    answersFor(withThrowing(coded('ECONNRESET'), 'name', 'message', 'status', 'retryable', 'cause')),
    TRANSIENT,
  );
  assert.equal(answersFor(E('failed', { response: revoked(), code: Symbol(), cause: timeout })), TIMEOUT);
});

test('a cycle, 100,000 links and a tree of shared branches get their answer', () => {
  const looped = E('outer', { cause: coded('ECONNRESET') });
  looped.cause.cause = looped;
  assertIs(looped, TRANSIENT);

  for (const error of [longChain(100_000), nestedGroups(50_000), diamond(100)]) {
    let root = error;
    while (root.cause ?? root.errors) root = root.cause ?? root.errors[0];
    root.code = 'ECONNRESET';
    assert.equal(answersFor(error), TRANSIENT);
  }
  assert.equal(answersFor(named('AbortError', { cause: endless() })), ABORT);
});

test('a group with members past the limit of the walk is not transient', () => {
  const errors = Array.from({ length: 100_001 }, () => bare('failed', { code: 'ECONNRESET' }));
  assert.deepEqual(
    [errors.slice(2), errors].map((list) => isTransient(new AggregateError(list))),
    [true, false],
  );
});
