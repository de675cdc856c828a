// What one service sends, and what the next one makes of it, whichever client it uses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allIssues, deserializeError, isAbort, isTransient, retryAfterMs, serializeError } from 'causekit';
import {
  BadGatewayError,
  BadRequestError,
  ensureOk,
  HttpError,
  ServiceUnavailableError,
  toJSend,
  toProblem,
} from 'causekit/http';
import { E, rejected } from '../support/errors.mjs';
import { assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';

const received = (status, body, headers) => rejected(ensureOk(new Response(JSON.stringify(body), { status, headers })));

test('a body that says retryable: false is final with any client', async () => {
  for (const data of [{ retryable: false }, { error: { retryable: false } }]) {
    assertIs(E('failed', { response: { status: 503, data } }), NONE);
    assertIs(E('failed', { response: { statusCode: 503, body: JSON.stringify(data) } }), NONE);
    assertIs(E('failed', { status: 503, text: JSON.stringify(data) }), NONE);
    assert.equal((await received(503, data)).retryable, false);
  }
  assertIs(E('failed', { response: { status: 503, data: { retryable: 'false' } } }), TRANSIENT);
});

test("an upstream's retryable: false is passed on, whichever client has read it", () => {
  const problemFor = (data) => toProblem(new BadGatewayError({ cause: E('m', { response: { status: 504, data } }) }));
  assert.deepEqual([problemFor({ retryable: false }).retryable, problemFor({}).retryable], [false, undefined]);
});

test("a server's own words do not override its status", () => {
  const message = 'connect ETIMEDOUT 10.0.0.1:80';
  assertIs(E(message, { statusCode: 400, headers: { date: new Date().toUTCString() } }), NONE);
  assertIs(E(message, { statusCode: 400, headers: {} }), TIMEOUT);
  assertIs(E('bad', { status: 400, code: 'INVALID_THROTTLE_SETTING' }), NONE);
});

test("an HTTP client's stored HttpError does not become ours", () => {
  const restore = (error) => deserializeError(serializeError(error), { classes: [HttpError] });
  const theirs = E('Bad credentials', { name: 'HttpError', status: 401, response: { status: 401 } });
  const ours = Object.assign(new HttpError(401), { request: { id: 7 } });
  assert.deepEqual([toProblem(restore(theirs)).status, toProblem(restore(ours)).status], [500, 401]);
});

test("allIssues reads JSend, and never a server's own errors", async () => {
  const errors = [{ path: 'age', message: 'too low' }];
  assert.deepEqual(allIssues(await received(400, toJSend(new BadRequestError('no', { details: { errors } })))), errors);
  assert.deepEqual(allIssues(await received(500, { errors: [{ message: 'relation "users" is missing' }] })), []);
});

test('ensureOk keeps a delay that is not whole seconds', async () => {
  assert.equal(retryAfterMs(await received(429, {}, { 'retry-after': '1.5' })), 1500);
});

test("a platform's text counts beside an invented status, and not in the program's own words", () => {
  assertIs(E('socket hang up', { code: 'ECONNRESET', status: 500 }), TRANSIENT);
  assertIs(E('The operation was aborted due to timeout', { statusCode: 500 }), TIMEOUT);
  assert.ok(!isAbort(E('Payment declined: the operation was aborted')));
  assert.ok(!isTransient(new BadRequestError('connect ECONNREFUSED 10.0.0.1:80')));
});

test('a deliberate 4xx keeps its status, even with a failed connection as its cause', () => {
  const statusOf = (error) => toProblem(error, { trustStatus: true }).status;
  assert.equal(statusOf(E('bad webhook', { statusCode: 422, cause: E('lookup', { code: 'ENOTFOUND' }) })), 422);
});

test("fallback is asked about another library's bare 500", () => {
  const options = { trustStatus: true, fallback: () => new ServiceUnavailableError() };
  assert.deepEqual(
    [500, 501].map((statusCode) => toProblem(E('m', { statusCode }), options).status),
    [503, 501],
  );
});
