// The HTTP classes across two installed copies of the package, and after JSON.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineError, deserializeError, ErrorWithCause, findCauseByReference, serializeError } from 'causekit';
import * as http from 'causekit/http';
import * as mini from 'causekit/mini';
import createError from 'http-errors';
import { bundle, importBundle } from '../support/bundle.mjs';
import { E, wrap } from '../support/errors.mjs';

const { GoneError, HttpError, NotFoundError, ResponseError } = http;
const copy = await importBundle("export * from 'causekit/http'");
const statusClasses = Object.values(http).filter((Class) => Class.prototype instanceof HttpError);
const restore = (error, classes) => deserializeError(JSON.parse(JSON.stringify(serializeError(error))), { classes });

for (const [entry, find] of Object.entries({ root: findCauseByReference, mini: mini.findCauseByReference })) {
  test(`${entry}: findCauseByReference finds the errors of another copy, in both directions`, () => {
    assert.notEqual(copy.HttpError, HttpError);
    for (const [theirs, ours] of [
      [copy, http],
      [http, copy],
    ]) {
      const cases = [
        [new theirs.HttpError(404), ['HttpError']],
        [new theirs.NotFoundError(), ['HttpError', 'NotFoundError']],
        [new (class extends theirs.GoneError {})(), ['HttpError', 'GoneError']],
        [new theirs.ResponseError('m', { status: 404 }), ['ResponseError']],
        [new (class Declined extends theirs.ResponseError {})('m', { status: 402 }), ['ResponseError']],
      ];
      const names = ['HttpError', 'NotFoundError', 'GoneError', 'ResponseError'];
      for (const [error, expected] of cases)
        assert.deepEqual(
          names.filter((name) => find(wrap('m', error), ours[name]) === error),
          expected,
        );
    }
  });
}

test('a subclass matches neither its siblings nor its parent', () => {
  const make = (Class, Base) =>
    ({ HttpError: () => new Class(404), ResponseError: () => new Class('m', { status: 404 }) })[Base.name]?.() ??
    new Class();
  for (const Base of [HttpError, NotFoundError, ResponseError]) {
    class One extends Base {}
    class Other extends Base {}
    const errors = [One, Other, Base, copy[Base.name]].map((Class) => make(Class, Base));
    assert.deepEqual(
      errors.map((error) => error instanceof One),
      [true, false, false, false],
    );
  }
  assert.equal(defineError('NoOrder', { base: NotFoundError }).is(new copy.NotFoundError()), false);
});

test('a class that only has the same name does not match', () => {
  const lookalikes = [
    createError(404),
    E('m', { name: 'NotFoundError', status: 404 }),
    new (class NotFoundError extends HttpError {
      static status = 404;
    })(404),
    new (class ResponseError extends ErrorWithCause {})('m'),
    new (defineError('ResponseError'))(),
    null,
    'text',
  ];
  assert.deepEqual(
    lookalikes.filter((value) => value instanceof NotFoundError || value instanceof ResponseError),
    [],
  );
});

test('classes: [HttpError] restores every status class', () => {
  assert.equal(statusClasses.length, 39);
  for (const Class of statusClasses) {
    const restored = restore(wrap('m', new Class()), [HttpError]);
    assert.equal(findCauseByReference(restored, HttpError).constructor, Class);
  }
  assert.equal(http.toProblem(restore(wrap('m', new GoneError('Sold')), { HttpError })).detail, 'Sold');
});

test("it restores no other library's error, and a listed class of the same name wins", () => {
  assert.equal(restore(new NotFoundError(), []) instanceof HttpError, false);
  for (const fields of [{ status: 404 }, { status: 410, expose: true }])
    assert.equal(restore(E('m', { name: 'NotFoundError', ...fields }), [HttpError]) instanceof HttpError, false);
  class Own extends Error {}
  assert.equal(restore(new NotFoundError(), { HttpError, NotFoundError: Own }).constructor, Own);
});

test('a bundle with HttpError alone restores a status class that it does not have', async () => {
  const source = "export { HttpError } from 'causekit/http'";
  assert.doesNotMatch(bundle(source), /NotFoundError/);
  const small = await importBundle(source);
  const restored = restore(new NotFoundError(), [small.HttpError]);
  assert.deepEqual(
    [small.HttpError, NotFoundError, GoneError].map((Class) => restored instanceof Class),
    [true, true, false],
  );
});
