import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allIssues } from 'causekit';
import { BadRequestError, ensureOk, ResponseError, toProblem } from 'causekit/http';
import { E, hide, rejected, wrap } from '../support/errors.mjs';
import { formsOf } from '../support/questions.mjs';

const AGE = { path: 'age', message: 'too low' };
const TAG = { path: 'tags.0', message: 'too short' };

const invalid = () =>
  E('invalid', {
    issues: [
      { path: ['age'], message: 'too low', input: 3 },
      { path: ['tags', 0], message: 'too short' },
    ],
  });

function assertIssues(error, expected) {
  for (const [form, value] of Object.entries(formsOf(error))) assert.deepEqual(allIssues(value), expected, form);
}

test("a validator's issues are found under wrappers and in groups, each once", () => {
  assertIssues(invalid(), [AGE, TAG]);
  const other = E('invalid', { details: [{ path: [], message: 'too low' }] });
  assertIssues(new AggregateError([invalid(), wrap('again', invalid()), other]), [AGE, TAG, { ...AGE, path: '' }]);
  assertIssues(E('failed'), []);
});

test('the issues are fresh objects', () => {
  const error = E('invalid', { issues: [AGE] });
  allIssues(error)[0].message = 'changed';
  assert.deepEqual(allIssues(error), [{ path: 'age', message: 'too low' }]);
});

test("the errors of a response's body are issues, parsed or as text", () => {
  const bodies = [
    { errors: [AGE, TAG] },
    {
      errors: [
        { pointer: '#/age', detail: 'too low' },
        { pointer: '#/tags/0', detail: 'too short' },
      ],
    },
    {
      errors: [
        { source: { pointer: '/age' }, title: 'too low' },
        { field: 'tags.0', message: 'too short' },
      ],
    },
    { errors: { age: ['too low'], 'tags.0': 'too short' } },
    {
      detail: [
        { loc: ['age'], msg: 'too low' },
        { loc: ['tags', 0], msg: 'too short' },
      ],
    },
    { issues: [AGE, TAG] },
  ];
  for (const body of bodies) {
    assertIssues(new ResponseError('failed', { status: 422, body }), [AGE, TAG]);
    for (const data of [body, JSON.stringify(body), Buffer.from(JSON.stringify(body))])
      assertIssues(hide(E('failed'), 'response', { status: 422, data }), [AGE, TAG]);
  }
});

test('an item of a body that names no field is about the input as a whole', () => {
  const body = { errors: ['too late', { message: 'too big' }, null, 7, {}] };
  assertIssues(E('failed', { status: 400, body }), [
    { path: '', message: 'too late' },
    { path: '', message: 'too big' },
  ]);
});

test('a body is read only beside an error status, and only if it is JSON', () => {
  assertIssues(E('failed', { body: { errors: [AGE] } }), []);
  for (const body of ['{"errors":[', '<html>', 'null', { errors: 3 }])
    assertIssues(E('failed', { status: 400, body }), []);
});

test("issues reach a client through a problem's details", async () => {
  const error = new BadRequestError('Invalid order', { details: { errors: allIssues(invalid()) } });
  const response = Response.json(toProblem(error), { status: 400 });
  assertIssues(await rejected(ensureOk(response)), [AGE, TAG]);
});

test('a large group gives the issues of every member', () => {
  const members = Array.from({ length: 20_000 }, (_, index) => ({
    message: 'invalid',
    issues: [{ ...AGE, path: index }],
  }));
  assert.equal(allIssues(new AggregateError(members)).length, 20_000);
});
