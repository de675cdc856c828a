import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { ErrorWithCause, infoWithCauses } from 'causekit';
import { revoked } from './support/errors.mjs';

const descriptor = (error, key) => Object.getOwnPropertyDescriptor(error, key);

test('has the cause and message properties that the native constructor gives', () => {
  for (const options of [
    undefined,
    null,
    {},
    { cause: undefined },
    { cause: null },
    { cause: 0 },
    { cause: '' },
    { cause: new Error('x') },
  ]) {
    for (const message of ['m', '', undefined]) {
      const [ours, native] = [new ErrorWithCause(message, options), new Error(message, options)];
      assert.deepEqual(descriptor(ours, 'cause'), descriptor(native, 'cause'));
      assert.deepEqual(descriptor(ours, 'message'), descriptor(native, 'message'));
      assert.deepEqual(Reflect.ownKeys(ours), Reflect.ownKeys(native));
    }
  }
});

test('sets the cause itself on an engine that ignores the option', (t) => {
  class OldError extends Error {
    constructor(message) {
      super(message);
    }
  }
  Object.setPrototypeOf(ErrorWithCause, OldError);
  t.after(() => Object.setPrototypeOf(ErrorWithCause, Error));
  assert.deepEqual(
    descriptor(new ErrorWithCause('m', { cause: 0 }), 'cause'),
    descriptor(new Error('m', { cause: 0 }), 'cause'),
  );
  assert.equal('cause' in new ErrorWithCause('m', {}), false);
});

test('has info as its only key, and only when given', () => {
  assert.deepEqual({ ...new ErrorWithCause('m', { cause: 1, info: { id: 7 } }) }, { info: { id: 7 } });
  assert.deepEqual(Object.keys(new ErrorWithCause('m', { cause: 1 })), []);
});

test('is named after its class, in name and in the stack, which starts at the caller', () => {
  class DbError extends ErrorWithCause {}
  class TimeoutError extends DbError {}
  for (const Class of [ErrorWithCause, DbError, TimeoutError]) {
    const [header, frame] = new Class('m').stack.split('\n');
    assert.equal(new Class('m').name, Class.name);
    assert.equal(header, `${Class.name}: m`);
    assert.match(frame, /error-with-cause\.test\.mjs/);
  }
  assert.equal(ErrorWithCause.name, 'ErrorWithCause');
  assert.equal(new (class extends DbError {})('m').name, 'ErrorWithCause');
});

test('lets a subclass or a caller set the name', () => {
  class ByField extends ErrorWithCause {
    name = 'Field';
  }
  class ByPrototype extends ErrorWithCause {}
  ByPrototype.prototype.name = 'Prototype';
  const assigned = Object.assign(new ErrorWithCause('m'), { name: 'Assigned' });
  assert.deepEqual([new ByField().name, new ByPrototype().name, assigned.name], ['Field', 'Prototype', 'Assigned']);
  assert.deepEqual(descriptor(assigned, 'name'), descriptor(Object.assign(new Error(), { name: 'Assigned' }), 'name'));
  assert.equal(new ErrorWithCause().name, 'ErrorWithCause');
});

test('takes a second argument that is no options object as the cause', () => {
  const causes = [
    new Error('x'),
    runInNewContext('new Error("x")'),
    'text',
    0,
    false,
    [1],
    new Map(),
    () => {},
    { message: 'other' },
    revoked(),
  ];
  for (const cause of causes) assert.ok(new ErrorWithCause('m', cause).cause === cause);
});

test('takes a plain object of any realm as options', () => {
  const all = [
    runInNewContext('({ cause: 1 })'),
    Object.assign(Object.create(null), { cause: 1 }),
    { message: 'm', cause: 1 },
    { message: 5, cause: 1 },
  ];
  for (const options of all) assert.equal(new ErrorWithCause('m', options).cause, 1);
});

test('a subclass may make info a getter, which wins over the option', () => {
  class MigrationError extends ErrorWithCause {
    #migration = { name: 'add-users' };
    get info() {
      return this.#migration;
    }
  }
  class EmptyError extends ErrorWithCause {
    get info() {
      return undefined;
    }
  }
  for (const options of [{ cause: 1 }, { cause: 1, info: { id: 7 } }]) {
    assert.deepEqual(infoWithCauses(new MigrationError('m', options)), { name: 'add-users' });
    assert.equal(new EmptyError('m', options).cause, 1);
  }
});
