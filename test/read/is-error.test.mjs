import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { isError } from 'causekit';
import VError from 'verror';
import { revoked } from '../support/errors.mjs';

test('accepts errors of any realm, DOMExceptions and whatever inherits from Error', () => {
  const foreignDomException = Object.create(
    runInNewContext('Object.create(Error.prototype, { [Symbol.toStringTag]: { value: "DOMException" } })'),
  );
  const errors = [
    new TypeError(),
    runInNewContext('new TypeError()'),
    new DOMException('x'),
    foreignDomException,
    new VError('x'),
    Object.create(Error.prototype),
  ];
  for (const error of errors) assert.equal(isError(error), true);
});

test('refuses look-alikes', () => {
  const others = [
    undefined,
    null,
    'Error',
    Error,
    { name: 'Error', message: 'x', stack: 'x' },
    { [Symbol.toStringTag]: 'Error' },
    revoked(),
  ];
  for (const other of others) assert.equal(isError(other), false);
});
