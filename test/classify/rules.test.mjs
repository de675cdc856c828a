import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineError, isTransient } from 'causekit';
import {
  BadGatewayError,
  GatewayTimeoutError,
  InternalServerError,
  ResponseError,
  ServiceUnavailableError,
} from 'causekit/http';
import VError from 'causekit/verror';
import { bare, diamond, E, endless, hide, longChain, nestedGroups, revoked, withThrowing } from '../support/errors.mjs';
import { ABORT, answersFor, assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';

const coded = (code, fields) => E('failed', { code, ...fields });
const named = (name, fields) => E('failed', { name, ...fields });
const group = (...errors) => new AggregateError(errors);
const answered = (status, body) => new ResponseError('failed', { status, body, code: body?.code });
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
  "a known code beats the name, and the name or an API's own code beats the status": [
    [named('TimeoutError', { code: 'ECONNRESET' }), TRANSIENT],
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
    [new TypeError('Failed to fetch the prices'), NONE],
    [new TypeError('fetch failed', { cause: E('bad port') }), NONE],
    [E('fetch failed', { code: 'ENOTFOUND' }), NONE],
    [E('fetch failed', { originalError: coded('ENOTFOUND') }), NONE],
    [E('Query read timeout', { status: 400 }), NONE],
    [E('Query read timeout', { code: 'ENOTFOUND' }), NONE],
    ...['timeout', 'aborted', 'no Query read timeout', 'expected ECONNRESET', 'LOADING the page'].map((text) => [
      E(text),
      NONE,
    ]),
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
    [E('failed', { status: 502, cause: new SyntaxError('no JSON') }), TRANSIENT],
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
  "a code from the server's body does not beat the status": [
    [answered(500, { code: 'ABORT_ERR' }), NONE],
    [answered(400, { code: 'ETIMEDOUT' }), NONE],
    [answered(503, { code: 'ABORT_ERR' }), TRANSIENT],
    [coded('ECONNRESET', { status: 500 }), NONE],
    [E('connect ECONNREFUSED 10.0.0.1:80', { status: 500, body: 'connect ECONNREFUSED 10.0.0.1:80' }), NONE],
    [E('This operation was aborted', { status: 500 }), NONE],
    [E('canceling statement due to user request', { code: '57014', status: 500, body: { code: '57014' } }), NONE],
  ],
  'a code counts beside a status that the program itself added': [
    [coded('40P01', { status: 500, expose: false }), TRANSIENT],
    [coded('ECONNRESET', { isBoom: true, output: { statusCode: 500 } }), TRANSIENT],
  ],
  'what an error declares beats what is guessed under it': [
    [coded('ECONNRESET', { cleanupError: new TypeError('a bug') }), TRANSIENT],
    [E('failed', { status: 403, previous: reset }), NONE],
    [E('failed', { status: 403, previous: E('low', { retryable: true }) }), NONE],
    [named('AbortError', { reason: timeout }), TIMEOUT],
  ],
  'our own 502 with a cause is what its cause is': [
    [new BadGatewayError({ cause: new SyntaxError('no JSON') }), NONE],
    [new BadGatewayError({ cause: coded('28P01') }), NONE],
    [new BadGatewayError({ cause: reset }), TRANSIENT],
    [new BadGatewayError(), TRANSIENT],
    [new ServiceUnavailableError({ cause: E('low') }), TRANSIENT],
  ],
  'a status is read wherever a client keeps it': [
    ...[
      { status_code: 503 },
      { httpStatus: 503 },
      { data: { httpStatus: 503 } },
      { code: 503, response: { body: 'busy' } },
      { output: { statusCode: 503 } },
      { meta: { response: new Response(null, { status: 503 }) } },
    ].flatMap((fields) => [
      [E('failed', fields), TRANSIENT],
      [hide(E('failed', fields), 'toJSON', () => ({})), TRANSIENT],
    ]),
    [E('failed', { code: 600, response: {} }), NONE],
  ],
  'overload, a status with Retry-After and throttling are transient': [
    ...[520, 521, 523, 529].map((status) => [answered(status), TRANSIENT]),
    ...[522, 524].map((status) => [answered(status), TIMEOUT]),
    [answered(525), NONE],
    [E('failed', { status: 403, headers: { 'Retry-After': '0' } }), TRANSIENT],
    [new ResponseError('failed', { status: 409, retryAfter: 5 }), TRANSIENT],
    [E('failed', { status: 403, headers: { 'Retry-After': 'soon' } }), NONE],
    [named('ThrottledError'), TRANSIENT],
    [named('InvalidThrottleError'), NONE],
  ],
  'a 429 whose body says that the quota is used up is not transient': [
    [answered(429, { error: { type: 'insufficient_quota' } }), NONE],
    [answered(429, { code: 'insufficient_quota' }), NONE],
    [hide(E('failed'), 'response', { status: 429, body: '{"error":{"code":"insufficient_quota"}}' }), NONE],
    [E('failed', { status: 429, body: { error: 'insufficient_quota' }, headers: { 'retry-after': '1' } }), NONE],
    [answered(429, { error: { code: 'slow_down' } }), TRANSIENT],
  ],
  'an error that kept only the text of another is what that one is': [
    ...['ECONNREFUSED', 'connect ECONNREFUSED 127.0.0.1:1'].map((text) => [E(text, { status: 400 }), TRANSIENT]),
    [E('connect ECONNREFUSED 127.0.0.1:1', { status: 500, code: 'ECONNREFUSED' }), TRANSIENT],
    [E('no luck. Reason: Error: read ECONNRESET'), TRANSIENT],
    [E('connect ETIMEDOUT 10.0.0.1:80'), TIMEOUT],
    [E('getaddrinfo ENOTFOUND a.test'), NONE],
    [E("insert into notes values ('read ECONNRESET') - duplicate key"), NONE],
    ...['fetch failed', 'TypeError: fetch failed', 'TypeError: Failed to fetch'].map((text) => [E(text), TRANSIENT]),
    [E('Failed to fetch', { name: 'SdkFetchError', status: 0 }), TRANSIENT],
    ...[
      'This operation was aborted',
      'The operation was aborted. ',
      'AbortError: The user aborted a request.',
      'signal is aborted without reason',
      'Fetch is aborted',
    ].map((text) => [E(text), ABORT]),
    ...['The operation was aborted due to timeout', 'signal timed out', 'The operation timed out.'].map((text) => [
      E(text),
      TIMEOUT,
    ]),
    [E('Your session timed out'), NONE],
  ],
  "a platform's text for a network failure is transient": [
    'Failed to fetch (api.test)',
    'Load failed (api.test:8443)',
    'NetworkError when attempting to fetch resource. (api.test)',
    'Failed to fetch dynamically imported module: https://a.test/a.js',
    'error loading dynamically imported module: https://a.test/a.js',
    'Importing a module script failed.',
    'The Internet connection appears to be offline.',
    'Network request failed',
    'network error',
    'fetch failed',
    'terminated',
    ' A network error occurred.',
    'Network connection lost',
    'error sending request for url (https://a.test/): connection closed',
  ].map((text) => [new TypeError(text), TRANSIENT]),
  'a host with no IPv6 still refuses, and a port that cannot be bound is nothing': [
    [group(coded('ECONNREFUSED'), E('connect EADDRNOTAVAIL ::1:80', { code: 'EADDRNOTAVAIL' })), TRANSIENT],
    [E('listen EADDRNOTAVAIL: address not available 10.0.0.1:80', { code: 'EADDRNOTAVAIL' }), NONE],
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

test('a message alone is enough where a minifier or a wrapper has taken the rest', () => {
  assertIs(new Error('CancelledError'), ABORT);
  assertIs(new Error('no luck: connect ENETUNREACH ::1:80 - Local (:::0)'), TRANSIENT);
});
