// What a failure keeps on its way to another service: `retryable`, the request id and the reason.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { isTransient, retryAfterMs, serializeError } from 'causekit';
import { ensureOk, errorHandler, HttpError, toJSend, toProblem, toResponse } from 'causekit/http';
import { E, wrap } from '../support/errors.mjs';

const http = (status, fields) => Object.assign(new HttpError(status, 'private', { expose: false }), fields);
const final = () => E('private', { retryable: false });
const receive = (response) => ensureOk(response).then(assert.fail, (error) => error);
const respond = (body, headers, status = 503) => receive(new Response(JSON.stringify(body), { status, headers }));

describe('retryable', () => {
  const unavailable = { map: () => http(503) };
  const rows = {
    'false on the deciding error': [http(503, { retryable: false }), false],
    'false on a cause': [http(502, { cause: wrap('private', final()) }), false],
    'false on a wrapper': [Object.assign(final(), { cause: http(429, { retryable: true }) }), false],
    'false on a member': [http(503, { cause: new AggregateError([E('private'), final()]) }), false],
    "another library's way to say false": [http(504, { cause: E('private', { nonRetryable: true }) }), false],
    'false under the result of map': [final(), false, unavailable],
    'false under the result of fallback': [final(), false, { fallback: unavailable.map }],
    'false against Retry-After': [http(403, { retryable: false, headers: { 'Retry-After': 1 } }), false],
    'false against details': [
      http(503, { retryable: false, expose: true, message: '', details: { retryable: true } }),
      false,
    ],
    'false against a code for throttling': [
      http(400, { retryable: false, expose: true, message: '', code: 'Throttling' }),
      false,
    ],
    'false where the status says the same': [http(400, { retryable: false }), undefined],
    'false under a plain 500': [final(), undefined],
    'true on the deciding error': [wrap('private', http(409, { retryable: true, cause: final() })), true],
    'true on the result of map': [final(), true, { map: () => http(409, { retryable: true }) }],
    'true on a cause': [http(409, { cause: E('private', { retryable: true }) }), undefined],
    'true on a wrapper': [E('private', { retryable: true, cause: http(409) }), undefined],
    'true on an error that decides nothing': [E('private', { retryable: true }), undefined],
    'true under false': [Object.assign(final(), { cause: http(409, { retryable: true }) }), undefined],
    'a guess that it is permanent': [http(503, { cause: new TypeError('private') }), undefined],
    'a guess that it is transient': [http(500, { cause: E('private', { code: 'ECONNRESET' }) }), undefined],
  };
  for (const [name, [error, expected, options]] of Object.entries(rows)) {
    test(`${name} is sent as ${expected}`, async () => {
      for (const body of [undefined, (problem, err) => toJSend(err, options)]) {
        const received = await receive(toResponse(error, null, { ...options, body }));
        assert.equal(received.retryable, expected);
        if (expected !== undefined) assert.equal(isTransient(serializeError(received)), expected);
        assert.doesNotMatch(JSON.stringify(received.body), /private/);
      }
    });
  }
});

describe('fallback', () => {
  const fallback = () => new HttpError(503, { headers: { 'Retry-After': 1 } });

  test('replaces a plain 500, and nothing else', () => {
    const errors = [
      E('m'),
      'text',
      E('m', { status: 401, response: {} }),
      wrap('m', http(404)),
      http(500),
      E('m', { status: 401 }),
    ];
    assert.deepEqual(
      errors.map((error) => toProblem(error, { fallback, trustStatus: true }).status),
      [503, 503, 503, 404, 500, 401],
    );
    assert.equal(toProblem(E('m'), { fallback, map: () => http(410) }).status, 410);
    assert.equal(toJSend(E('m'), { fallback }).code, 503);
  });

  test('a result that is no HttpError is ignored, and a throw reaches the caller, as with map', () => {
    for (const result of [undefined, 503, E('private', { status: 400 })])
      assert.deepEqual(toProblem(E('m'), { fallback: () => result }), toProblem(E('m')));
    assert.throws(() => toProblem(E('m'), { fallback: () => JSON.parse('') }), SyntaxError);
  });
});

test('a wrong option is named at set-up', () => {
  for (const use of [errorHandler, (options) => toProblem(1, options), (options) => toJSend(1, options)])
    assert.throws(() => use({ fallback: 503 }), { name: 'TypeError', message: /^fallback must be/ });
  assert.throws(() => errorHandler({ requestId: 'x-request-id' }), {
    name: 'TypeError',
    message: /^requestId must be/,
  });
});

describe('ResponseError', () => {
  test('has the request id of the body, or else of a header, if it is short plain text', async () => {
    const headers = { 'x-request-id': 'header' };
    const ids = ['body', undefined, 7, {}, 'a\nb', 'x'.repeat(201)];
    const errors = await Promise.all(ids.map((requestId) => respond({ requestId }, headers)));
    assert.deepEqual(
      errors.map(({ requestId }) => requestId),
      ['body', ...Array(5).fill('header')],
    );
    assert.equal('requestId' in (await respond({}, { 'x-request-id': 'x'.repeat(5000) })), false);
  });

  test('has retryable only for a boolean', async () => {
    for (const body of [{ retryable: 'false' }, { retryable: 0 }, { data: { retryable: false } }])
      assert.equal('retryable' in (await respond(body)), false);
  });

  test('has the reason alone as detail, on one line, unless it only repeats the status', async () => {
    assert.equal((await respond({ title: 'Busy', detail: 'Try\nlater' })).detail, 'Try later');
    assert.ok((await respond({ message: 'x'.repeat(50_000) })).detail.length < 2000);
    for (const body of [{}, { title: 'Service Unavailable' }]) assert.equal('detail' in (await respond(body)), false);
  });

  test('keeps retry-after-ms beside retryAfter, which stays in seconds', async () => {
    const error = await respond({}, { 'retry-after': '2', 'retry-after-ms': '1500' });
    assert.deepEqual([error.retryAfter, retryAfterMs(error), retryAfterMs(serializeError(error))], [2, 1500, 1500]);
  });
});
