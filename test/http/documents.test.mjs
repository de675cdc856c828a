import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deserializeError, ErrorWithCause, serializeError } from 'causekit';
import {
  BadGatewayError,
  BadRequestError,
  ConflictError,
  HttpError,
  NotFoundError,
  toJSend,
  toProblem,
  toResponse,
} from 'causekit/http';
import fc from 'fast-check';
import createError from 'http-errors';
import VError from 'verror';
import { bare, wrap } from '../support/errors.mjs';

const PLAIN_500 = { type: 'about:blank', title: 'Internal Server Error', status: 500 };
const NOT_FOUND = { type: 'about:blank', title: 'Not Found', status: 404 };
const problemWith = (details) => toProblem(new NotFoundError(undefined, { details }));

test('an exposed error sends its message, code, type and details', () => {
  const error = new NotFoundError('No order', { code: 0, type: 'no-order', details: { id: 7, password: 'too short' } });
  assert.deepEqual(toProblem(error), {
    ...NOT_FOUND,
    type: 'no-order',
    detail: 'No order',
    code: 0,
    id: 7,
    password: 'too short',
  });
  assert.deepEqual(toProblem(new NotFoundError(undefined, { code: {} })), NOT_FOUND);
  assert.deepEqual(toProblem(new NotFoundError('')), NOT_FOUND);
});

test('an unexposed error sends status and title only', () => {
  assert.deepEqual(toProblem(new HttpError(500, 'm', { code: 'C', type: '/t', details: { id: 7 } })), PLAIN_500);
});

test("the chain's outermost HttpError decides, through any wrapping", () => {
  const notFound = new NotFoundError(new ConflictError());
  assert.deepEqual(toProblem(wrap('a', new VError(wrap('b', { cause: notFound }), 'c'))), NOT_FOUND);
  assert.deepEqual(toProblem(bare('wrapper', { status: 401, cause: notFound })), NOT_FOUND);
  assert.deepEqual(toProblem(new AggregateError([notFound])), PLAIN_500);
  assert.deepEqual(toProblem(Object.assign(new NotFoundError(), { status: 200, statusCode: 200 })), PLAIN_500);
});

test('a foreign status counts only on the thrown error, with a boolean expose', () => {
  const foreign = createError(404, 'gone', { type: 'entity.missing', cause: new ConflictError() });
  assert.deepEqual(toProblem(foreign), { ...NOT_FOUND, detail: 'gone' });
  assert.equal(toProblem(bare('m', { statusCode: 503, expose: false })).status, 503);
  const untrusted = [
    wrap('a', createError(404)),
    bare('m', { status: 401 }),
    bare('m', { status: 401, expose: 1 }),
    bare('m', { status: 302, expose: true }),
    { status: 401, expose: true },
    new URIError('m'),
  ];
  for (const error of untrusted) assert.deepEqual(toProblem(error), PLAIN_500);
});

test('a deserialized error keeps its response', () => {
  const error = new NotFoundError('m', { type: '/t', details: { id: 7 } });
  assert.deepEqual(toProblem(deserializeError(serializeError(error))), toProblem(error));
});

test('map comes first, and may pass', () => {
  const map = (err) => (err.message === 'mine' ? new ConflictError() : undefined);
  assert.deepEqual(
    [new NotFoundError('mine'), new NotFoundError()].map((error) => toProblem(error, { map }).status),
    [409, 404],
  );
  assert.throws(() => toProblem(1, { map: () => assert.fail('mine') }), /mine/);
  assert.throws(() => toJSend(1, null), /^TypeError: options must be an object/);
  assert.throws(() => toProblem(1, { map: 5 }), /^TypeError: map must be of type function/);
});

test('details cannot override the status, or make a standard member invalid', () => {
  assert.deepEqual(problemWith({ status: '200', type: 5, title: null, detail: {}, instance: [] }), NOT_FOUND);
  assert.deepEqual(problemWith({ title: 'No order', instance: '/orders/7' }), {
    ...NOT_FOUND,
    title: 'No order',
    instance: '/orders/7',
  });
  assert.deepEqual(Object.keys(problemWith(JSON.parse('{"__proto__":{"a":1}}'))).pop(), '__proto__');
});

test('any details become data', () => {
  const details = {
    big: 10n,
    error: new TypeError('private'),
    issue: { name: 'email', message: 'required' },
    many: Array(150).fill(1),
  };
  details.self = details;
  assert.deepEqual(problemWith(details), {
    ...NOT_FOUND,
    ...details,
    big: '10',
    error: '[TypeError]',
    self: '[Circular]',
  });
  assert.deepEqual(
    [problemWith([1]).details, problemWith('text').details, problemWith(null)],
    [[1], 'text', NOT_FOUND],
  );
});

test('debug adds the serialized chain, and only if it is true', () => {
  const error = wrap('top', 'token=abc');
  assert.deepEqual(toProblem(error, { debug: true }), { ...PLAIN_500, debug: serializeError(error) });
  assert.deepEqual(toJSend(error, { debug: true }).data, { debug: serializeError(error) });
  assert.deepEqual(
    [toProblem(error, { debug: 'false' }), toJSend(error, { debug: 'false' }).data],
    [PLAIN_500, undefined],
  );
});

test('JSend is fail for 4xx and error for 5xx', () => {
  const options = { code: 'C', details: { id: 7 } };
  assert.deepEqual(toJSend(new BadRequestError('m', options)), {
    status: 'fail',
    data: { message: 'm', code: 'C', id: 7 },
  });
  assert.deepEqual(toJSend(new HttpError(500, 'm', options)), {
    status: 'error',
    message: 'Internal Server Error',
    code: 500,
  });
  assert.deepEqual(toJSend(new BadGatewayError('m', { ...options, expose: true })), {
    status: 'error',
    message: 'm',
    code: 502,
    data: { code: 'C', id: 7 },
  });
  assert.deepEqual(toJSend(1, { map: () => new NotFoundError() }), { status: 'fail', data: { message: 'Not Found' } });
});

test('no response in any format holds a marker from a private place', async () => {
  const MARK = 'PRIVATE';
  const everything = { code: MARK, type: `/${MARK}`, details: { MARK }, info: { MARK } };
  const wrappers = fc.array(
    fc.constantFrom(
      (cause) => new ErrorWithCause(MARK, { cause, info: { MARK } }),
      (cause) => new VError({ cause: wrap(MARK, cause), name: MARK }, MARK),
      (cause) => bare(MARK, { ...everything, cause, status: 401, headers: { MARK }, hint: MARK }),
      (cause) => ({ ...everything, message: MARK, cause }),
      (cause) => new AggregateError([cause, new NotFoundError(MARK)], MARK),
    ),
    { maxLength: 3 },
  );
  const deciders = fc.constantFrom(
    (cause) => cause,
    (cause, status) => new HttpError(status, MARK, { ...everything, cause, expose: false }),
    (cause, status) =>
      new HttpError(status, 'public', {
        cause: new NotFoundError(MARK, { ...everything, cause }),
        info: { MARK },
        expose: true,
      }),
    (cause, status) => new HttpError(status, wrap(MARK, cause), undefined, { details: { inside: wrap(MARK, cause) } }),
  );
  const property = fc.asyncProperty(
    wrappers,
    deciders,
    wrappers,
    fc.integer({ min: 400, max: 599 }),
    async (inner, decide, outer, status) => {
      const apply = (list, first) => list.reduce((cause, make) => make(cause), first);
      const decider = decide(apply(inner, new Error(MARK)), status);
      if (decider instanceof Error) decider.stack = MARK;
      const error = apply(outer, decider);
      const sent = [toProblem(error), toJSend(error)];
      for (const accept of ['*/*', 'text/plain', 'text/html']) {
        const response = toResponse(error, { headers: { accept } });
        sent.push([...response.headers], await response.text());
      }
      assert.doesNotMatch(JSON.stringify(sent), /PRIVATE/);
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 200 });
});

test("Express's URIError is a plain 400, and no other error with that status is", () => {
  assert.deepEqual(toProblem(Object.assign(new URIError('m'), { status: 400 })), {
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
  });
  assert.deepEqual(toProblem(bare('m', { status: 400 })), PLAIN_500);
});
