import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, retryAfterMs, serializeError } from 'causekit';
import { ResponseError, TooManyRequestsError } from 'causekit/http';
import { E, hide, revoked, withThrowing, wrap } from '../support/errors.mjs';
import { formsOf } from '../support/questions.mjs';

function assertWaits(error, expected) {
  for (const [form, value] of Object.entries(formsOf(error))) assert.equal(retryAfterMs(value), expected, form);
}

const asking = (value) => E('failed', { headers: { 'retry-after': value } });

test('headers are found wherever a client keeps them, in any shape and case', () => {
  const shapes = [
    { 'Retry-After': '2' },
    { 'retry-after': ['2', '9'] },
    { 'RETRY-AFTER': 2 },
    new Headers({ 'Retry-After': '2' }),
    new Map([['Retry-After', '2']]),
    { get: (name) => (name === 'retry-after' ? ['2'] : []) },
  ];
  for (const headers of shapes) {
    const holders = ['response', '$response', 'rawResponse', 'meta', 'data', 'output'].map((key) => ({
      [key]: { headers },
    }));
    const others = [
      { headers },
      { responseHeaders: headers },
      { metadata: headers },
      { meta: { response: { headers } } },
    ];
    for (const fields of [...holders, ...others]) assertWaits(E('failed', fields), 2000);
  }
  assertWaits(new TooManyRequestsError({ headers: { 'Retry-After': 30 } }), 30_000);
  assertWaits(wrap('outer', new Response(null, { status: 429, headers: { 'retry-after': '2' } })), 2000);
});

test('retry-after-ms comes first, unless it is malformed', () => {
  assertWaits(E('failed', { headers: { 'retry-after': '2', 'retry-after-ms': '1500' } }), 1500);
  assertWaits(E('failed', { headers: { 'retry-after': '2', 'retry-after-ms': '-1' } }), 2000);
});

test('a date gives the time until then, or 0', () => {
  const delay = retryAfterMs(asking(new Date(Date.now() + 60_000).toUTCString()));
  assert.ok(delay > 50_000 && delay <= 60_000, String(delay));
  assertWaits(asking('Sun, 06 Nov 1994 08:49:37 GMT'), 0);
});

test('a malformed value gives nothing, and a huge one the most that setTimeout takes', () => {
  for (const value of ['-1', '', 'soon', '1e3', '0x10', '2 s', NaN, null, {}, []])
    assertWaits(asking(value), undefined);
  for (const value of [-1, NaN, '5']) assertWaits(E('failed', { retryAfterMs: value }), undefined);
  for (const value of ['9'.repeat(400), 'Fri, 31 Dec 9999 23:59:59 GMT']) assertWaits(asking(value), 2 ** 31 - 1);
});

test('the first value down the chain counts, in members and inner errors too', () => {
  assertWaits(Object.assign(asking('0'), { cause: asking('5') }), 0);
  assertWaits(Object.assign(asking('soon'), { cause: asking('5') }), 5000);
  assertWaits(E('outer', { lastError: asking('5') }), 5000);
  assertWaits(new AggregateError([E('other'), asking('5')]), 5000);
});

test('a bare retryAfter counts only on a ResponseError', () => {
  assertWaits(new ResponseError('failed', { status: 429, retryAfter: 3 }), 3000);
  assertWaits(E('failed', { status: 429, retryAfter: 3 }), undefined);
  assertWaits(E('failed', { name: 'ResponseError', status: 429, retryAfter: 3 }), undefined);
});

test('one unreadable place costs only that place', () => {
  const error = E('failed', { metadata: revoked(), response: { headers: { 'retry-after': '2' } } });
  assert.equal(retryAfterMs(withThrowing(error, 'headers', 'retryAfterMs')), 2000);
});

const withResponse = (headers, fields) =>
  hide(E('failed', fields), 'response', new Response(null, { status: 429, headers }));

test('the JSON and the report keep the delay and the request id where they drop the headers', () => {
  const headers = { 'retry-after': '2', 'x-request-id': 'req-7' };
  const pick = ({ retryAfterMs, requestId }) => [retryAfterMs, requestId];
  assert.deepEqual(pick(serializeError(withResponse(headers))), [2000, 'req-7']);
  assert.match(formatError(withResponse(headers)), /retryAfterMs: 2000[^]*requestId: .?req-7/);
  assert.deepEqual(pick(serializeError(E('failed', { headers }))), [undefined, undefined]);
  assert.deepEqual(pick(serializeError(withResponse(headers, { requestId: 1, retryAfterMs: 5 }))), [5, 1]);
});

test('a request id that is too long, or is not plain text, is not kept', () => {
  for (const id of ['a'.repeat(201), 'a\tb', 'é'])
    assert.equal(serializeError(withResponse({ 'x-request-id': id })).requestId, undefined);
});

test('omitting the headers omits what was read from them', () => {
  const error = hide(E('failed'), '$response', { headers: { 'retry-after': '2', 'request-id': 'req-7' } });
  const listAdded = (omit) => Object.keys(serializeError(error, { omit, stack: false })).slice(2);
  assert.deepEqual(listAdded(['data']), ['retryAfterMs', 'requestId']);
  assert.deepEqual(listAdded(['request-id']), ['retryAfterMs']);
  for (const key of ['$response', 'headers']) assert.deepEqual(listAdded([key]), []);
});
