import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deserializeError, serializeError } from 'causekit';
import { ConflictError, HttpError, NotFoundError, ResponseError, toJSend, toProblem, toResponse } from 'causekit/http';
import fc from 'fast-check';
import createError from 'http-errors';
import { holds } from '../support/arbitraries.mjs';
import { importBundle } from '../support/bundle.mjs';
import { E, wrap } from '../support/errors.mjs';

const options = { trustStatus: true };
const method = () => {};
const boom = (statusCode, message, cause) =>
  E('private', { isBoom: true, output: { statusCode, payload: { message } }, cause });

/** The thrown value, the status, and the detail that the client may see. */
const rows = [
  [E('private', { status: 404 }), 404],
  [E('private', { statusCode: 503, code: 'PRIVATE', details: { a: 'private' } }), 503],
  [E('private', { status: 'fail', statusCode: 400, requestId: 'r' }), 400],
  [{ status: 422, message: 'private' }, 422],
  [E('private', { status: 302 }), 500],
  [E('private', { status: 2 }), 500],
  [wrap('private', E('private', { status: 404 })), 500],
  [E('private', { status: 401, cause: new ConflictError('public') }), 409, 'public'],
  [createError(404, 'public'), 404, 'public'],
  [E('private', { isBoom: true, output: { statusCode: 404, payload: { message: 'public' } } }), 404, 'public'],
  [E('private', { isBoom: true, output: { statusCode: 502, payload: { message: 'private' } } }), 502],
  [E('private', { getStatus: method, status: 400, response: { message: ['a', 'b'] } }), 400, 'a; b'],
  [E('private', { getStatus: method, status: 403, response: 'public' }), 403, 'public'],
  [E('private', { statusCode: 400, statusMessage: 'public' }), 400, 'public'],
  [E('public', { getResponse: method, status: 403 }), 403, 'public'],
  [E('private', { status: 401, response: {} }), 500],
  [E('private', { status: 401, request: {} }), 500],
  [E('private', { status: 401, headers: new Headers(), error: {} }), 500],
  [E('private', { statusCode: 402, headers: { date: 'x' } }), 500],
  [E('private', { isBoom: true, output: { statusCode: 401 }, data: { isResponseError: true } }), 500],
  [createError(E('private', { status: 401, response: {} })), 500],
  [new ResponseError('private', { status: 404 }), 500],
  [createError(405, 'public', { url: '/a', method: 'PUT' }), 405, 'public'],
  [createError(E('private', { status: 401, url: '/a', method: 'PUT' })), 500],
  [E('ECONNREFUSED', { status: 400 }), 500],
  [E('private: getaddrinfo ENOTFOUND api.test', { statusCode: 404 }), 500],
  [E('private', { status: 400, code: 'ECONNRESET' }), 500],
  [E('private', { status: 400, cause: new TypeError('fetch failed') }), 500],
  [E('private', { status: 503, code: 'ECONNREFUSED' }), 503],
  [E('private', { status: 408, code: 'ETIMEDOUT' }), 408],
  [E('private', { status: 404, code: 'ENOENT' }), 404],
  [E('private name ECONNREFUSED', { status: 400 }), 400],
  [createError(400, 'public', { code: 'ECONNABORTED' }), 400, 'public'],
  [deserializeError(serializeError(E('private', { status: 401, response: new Response() }))), 500],
  [Object.assign(new NotFoundError('public'), { response: {} }), 404, 'public'],
  [new (class PaymentFailed extends ResponseError {})('private', { status: 401 }), 500],
  [E('public', { getResponse: method, status: 401, cause: new NotFoundError('private') }), 401, 'public'],
  [E('private', { isBoom: true, output: { statusCode: 500 }, cause: new NotFoundError('public') }), 404, 'public'],
  [E('private', { isBoom: true, output: { statusCode: 404 }, data: E('private', { response: {} }) }), 404],
  [E('private', { status: 401, error: 'invalid_token', headers: { 'WWW-Authenticate': 'Bearer' } }), 401],
  [E('public', { name: 'FastifyError', statusCode: 404 }), 404, 'public'],
  [E('public', { validationContext: 'body', statusCode: 400 }), 400, 'public'],
  [E('private', { status: 401, headers: { 'content-type': 'text/plain' } }), 401],
  [createError(401, 'public', { headers: { 'content-type': 'text/plain' } }), 401, 'public'],
  [wrap('private', wrap('private', boom(404, 'public'))), 404, 'public'],
  [wrap('private', createError(404, 'public')), 404, 'public'],
  [wrap('private', boom(503, 'private')), 500],
  [wrap('private', createError(404, E('private'))), 500],
  [wrap('private', deserializeError(serializeError(createError(404, 'private')))), 500],
  [boom(502, 'private', boom(404, 'private')), 502],
  [E('private', { status: 503, cause: boom(404, 'private') }), 503],
  [E('private', { response: {}, cause: boom(404, 'private') }), 500],
  [new ConflictError('public', { cause: boom(404, 'private') }), 409, 'public'],
  [new AggregateError([boom(404, 'private')]), 500],
  [E('private', { getStatus: method, status: 400, response: E('private', { sql: 'private' }) }), 400],
  [E('private', { getStatus: method, status: 401, response: { status: 401, headers: {}, data: 'private' } }), 500],
  [E('private', { getStatus: method, status: 400, response: { headers: { accept: 'is missing' } } }), 400],
  [E('private', { isBoom: true, output: { statusCode: Symbol(), payload: { error: 'private' } } }), 500],
  [E('private', { getResponse: method, status: 401, res: new Response('text') }), 401],
];

rows.forEach(([error, status, detail], index) => {
  test(`trustStatus gives ${status} for row ${index + 1}`, () => {
    const problem = toProblem(error, options);
    assert.deepEqual([problem.status, problem.detail], [status, detail]);
    assert.doesNotMatch(JSON.stringify([problem, toJSend(error, options)]), /private/i);
  });
});

test("a framework's own error sends its message and code", () => {
  const { detail, code } = toProblem(E('bad body', { statusCode: 400, code: 'FST_ERR_VALIDATION' }), options);
  assert.deepEqual([detail, code], ['bad body', 'FST_ERR_VALIDATION']);
});

test('without trustStatus no such status counts', () => {
  assert.deepEqual(new Set(rows.slice(0, 4).map(([error]) => toProblem(error).status)), new Set([500]));
});

test("a trusted error sends the headers of its status, and an upstream's sends none", () => {
  const headers = {
    'WWW-Authenticate': 'Basic',
    Allow: 'GET',
    'Retry-After': '5',
    'X-Private': '1',
    'Set-Cookie': 'a=1',
  };
  const sent = (fields) => {
    const response = toResponse(E('m', { status: 401, headers, ...fields }), null, options);
    return Object.keys(headers).filter((name) => response.headers.has(name));
  };
  assert.deepEqual([sent({}), sent({ response: {} })], [['WWW-Authenticate', 'Allow', 'Retry-After'], []]);
});

test('an HttpError of a second copy of the package decides when it is wrapped', async () => {
  const copy = await importBundle("export { NotFoundError } from 'causekit/http'");
  const error = new copy.NotFoundError('No order', { type: 'no-order' });
  assert.notEqual(error.constructor, NotFoundError);
  assert.deepEqual(toProblem(wrap('a', error)), {
    type: 'no-order',
    title: 'Not Found',
    status: 404,
    detail: 'No order',
  });
});

test('each trace of an upstream is enough to distrust a status', () => {
  const traces = [
    ...['config', '$metadata'].map((key) => ({ [key]: {} })),
    ...['raw', 'requestID', 'request_id'].map((key) => ({ [key]: 'a', headers: {} })),
    ...['date', 'content-length', 'transfer-encoding'].map((name) => ({ headers: { [name]: 'a' } })),
    { name: 'HttpResponseError' },
    { responseHeaders: {} },
    { url: 'https://api.test/a', method: 'GET' },
  ];
  const statusWith = (fields) => toProblem(E('m', { status: 404, ...fields }), options).status;
  for (const trace of traces) assert.equal(statusWith(trace), 500, JSON.stringify(trace));
  for (const fields of [{ request: 'a [Request]' }, { raw: 'a' }, { url: '/a' }]) assert.equal(statusWith(fields), 404);
});

test("an exception's own headers are sent, and a 500 has no message", () => {
  const headers = { 'x-own': '1' };
  const boom = E('m', { isBoom: true, output: { statusCode: 500, payload: { message: 'private' }, headers } });
  for (const error of [boom, E('m', { getResponse: method, status: 401, res: { headers } })])
    assert.equal(toResponse(error, null, options).headers.get('x-own'), '1');
  assert.equal(toProblem(boom, options).detail, undefined);
});

test('the headers of a status are known by their whole names', () => {
  const names = ['accept', 'accept-patch', 'ratelimit', 'x-ratelimit-reset', 'x-allow', 'allowed'];
  const error = E('m', { status: 429, headers: Object.fromEntries(names.map((name) => [name, '1'])) });
  const { headers } = toResponse(error, null, options);
  assert.deepEqual(
    names.filter((name) => headers.has(name)),
    names.slice(0, 4),
  );
});

test('added context never changes what an exception or an HttpError sends', () => {
  const makers = fc.constantFrom(
    boom,
    createError,
    (status, message) => new HttpError(status, message),
    (status, message) => E('private', { getStatus: method, status, response: { message, code: 'C', errors: [1] } }),
  );
  holds([makers, fc.constantFrom(400, 401, 404, 409, 429), fc.nat(5)], (make, status, depth) => {
    const error = make(status, 'public');
    const wrapped = Array.from({ length: depth }).reduce((cause) => wrap('private', cause), error);
    assert.deepEqual(toProblem(wrapped, options), { ...toProblem(error, options), status, detail: 'public' });
  });
});
