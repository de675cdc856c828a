import assert from 'node:assert/strict';
import { STATUS_CODES } from 'node:http';
import { test } from 'node:test';
import { defineError, ErrorWithCause } from 'causekit';
import * as http from 'causekit/http';
import { caught } from '../support/errors.mjs';

const { BadGatewayError, HttpError, httpErrorFor, NotFoundError, toProblem, toResponse, TooManyRequestsError } = http;
const cause = new Error('low');

test('has a class for each registered status, named after its phrase', () => {
  // Node's table has two statuses that are not registered, and two phrases from before RFC 9110.
  const phrases = { ...STATUS_CODES, 413: 'Content Too Large', 422: 'Unprocessable Content' };
  const statuses = Object.keys(phrases)
    .map(Number)
    .filter((status) => status >= 400 && status !== 418 && status !== 509);
  for (const status of statuses) {
    const error = httpErrorFor(status);
    assert.deepEqual(
      [error.status, error.statusCode, error.message, error.expose],
      [status, status, phrases[status], status < 500],
    );
    assert.equal(error.name.toLowerCase(), phrases[status].replace(/ |Error/g, '').toLowerCase() + 'error');
    assert.ok(error instanceof http[error.name] && error instanceof HttpError && error instanceof ErrorWithCause);
  }
  assert.equal(Object.values(http).filter((value) => value.prototype instanceof HttpError).length, statuses.length);
});

test('gives a plain HttpError for a status that is not registered', () => {
  assert.deepEqual(
    [499, 599].map((status) => String(httpErrorFor(status))),
    ['HttpError: Client Error', 'HttpError: Server Error'],
  );
  assert.equal(httpErrorFor(499, 'm', { cause }).cause, cause);
});

test('starts its stack at the caller, under its own name', () => {
  class OrderGone extends NotFoundError {}
  const limit = Error.stackTraceLimit;
  for (const error of [
    new HttpError(404, 'm'),
    new NotFoundError('m'),
    httpErrorFor(404, 'm'),
    httpErrorFor(499, 'm'),
    new OrderGone('m'),
  ]) {
    assert.match(error.stack, new RegExp(`^${error.constructor.name}: m\\n.*errors\\.test`));
  }
  assert.equal(Error.stackTraceLimit, limit);
});

test('keeps its options', () => {
  const options = { info: { a: 1 }, details: { b: 2 }, code: 'C', type: '/t', expose: true, headers: { 'X-A': '1' } };
  for (const error of [
    new HttpError(502, 'm', { ...options, cause }),
    new BadGatewayError('m', { ...options, cause }),
  ]) {
    assert.deepEqual([{ ...error }, error.cause], [{ ...options, status: 502, statusCode: 502 }, cause]);
  }
  assert.deepEqual({ ...new NotFoundError() }, { status: 404, statusCode: 404, expose: true, headers: {} });
  assert.deepEqual(
    [false, 'yes'].map((expose) => new NotFoundError('m', { expose }).expose),
    [false, false],
  );
});

test('takes a cause in place of the message, and makes only a string the message', () => {
  const data = { message: 'private' };
  const forms = [
    [[cause], 'Bad Gateway', cause],
    [[cause, 'text'], 'text', cause],
    [[cause, 'text', { code: 'C' }], 'text', cause, 'C'],
    [[cause, { code: 'C' }], 'Bad Gateway', cause, 'C'],
    [[cause, undefined, { code: 'C' }], 'Bad Gateway', cause, 'C'],
    [['text', cause], 'text', cause],
    [[null, { cause }], 'Bad Gateway', cause],
    [[{ cause, code: 'C' }], 'Bad Gateway', cause, 'C'],
    [[data], 'Bad Gateway', data],
    [[{ status: 503 }, 'text'], 'text', { status: 503 }],
    [[0], 'Bad Gateway', 0],
  ];
  for (const [args, ...expected] of forms) {
    for (const error of [new BadGatewayError(...args), new HttpError(502, ...args), httpErrorFor(502, ...args)]) {
      assert.deepEqual([error.message, error.cause, error.code], [expected[0], expected[1], expected[2]]);
    }
  }
});

test('throws a RangeError for any other status', () => {
  for (const [status, shown] of [
    [200, '200'],
    [399, '399'],
    [600, '600'],
    [404.5, '404.5'],
    ['404', '"404"'],
    [undefined, 'undefined'],
    [Object.create(null), 'an object'],
  ]) {
    for (const error of [caught(() => new HttpError(status)), caught(() => httpErrorFor(status))]) {
      assert.ok(error.stack.startsWith(`RangeError: status must be a whole number from 400 to 599, got ${shown}\n`));
    }
  }
});

test('a status class is a base for defineError', () => {
  const Limited = defineError('Limited', {
    base: TooManyRequestsError,
    code: 'LIMITED',
    message: ({ max }) => `At most ${max} calls`,
    details: ({ max }) => ({ max }),
    fields: { type: 'https://example.com/limited', headers: { 'Retry-After': 30 } },
  });
  const error = new Limited({ max: 5, account: 'private' }, { cause });
  assert.deepEqual(toProblem(error), {
    type: 'https://example.com/limited',
    title: 'Too Many Requests',
    status: 429,
    detail: 'At most 5 calls',
    code: 'LIMITED',
    max: 5,
  });
  assert.deepEqual([error.name, error.cause, toResponse(error).headers.get('retry-after')], ['Limited', cause, '30']);
  assert.equal(toResponse(new Limited({ max: 5 }, { headers: { 'Retry-After': 1 } })).headers.get('retry-after'), '1');
  assert.equal(new (defineError('Missing', { base: NotFoundError }))().message, 'Not Found');
});
