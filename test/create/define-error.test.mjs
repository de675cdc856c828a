import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineError, infoWithCauses, deserializeError, ErrorWithCause, formatError, serializeError } from 'causekit';
import { HttpError } from 'causekit/http';
import VError from 'causekit/verror';
import { importBundle } from '../support/bundle.mjs';
import { caught, viaJson, withThrowing } from '../support/errors.mjs';

const cause = new Error('low');
const UserNotFound = defineError('UserNotFound', {
  code: 'USER_NOT_FOUND',
  message: ({ id }) => `No user ${id}`,
  hint: 'Check the id.',
  fields: { logLevel: 'info' },
});

test('behaves as a hand-written subclass', () => {
  const error = new UserNotFound({ id: 7 }, { cause });
  assert.ok(error instanceof UserNotFound && error instanceof ErrorWithCause && error instanceof Error);
  assert.deepEqual(
    [UserNotFound.name, error.name, error.message, error.cause],
    ['UserNotFound', 'UserNotFound', 'No user 7', cause],
  );
  assert.deepEqual({ ...error }, { code: 'USER_NOT_FOUND', hint: 'Check the id.', info: { id: 7 }, logLevel: 'info' });
  assert.match(error.stack, /^UserNotFound: No user 7\n.*define-error\.test/);
});

test('needs nothing but a name', () => {
  const Plain = defineError('Plain', { code: undefined });
  assert.deepEqual(Reflect.ownKeys(new Plain()), ['stack']);
  assert.equal(new (defineError('Fixed', { message: 'fixed' }))({ id: 1 }).message, 'fixed');
  assert.equal(new (defineError('Zero', { code: 0 }))().code, 0);
});

test('takes every form of arguments', () => {
  const info = { id: 7 };
  const forms = [
    [['text', { info, cause }], 'text', info, cause],
    [['text', cause], 'text', undefined, cause],
    [[info, cause], 'No user 7', info, cause],
    [[cause, info], 'No user 7', info, cause],
    [[cause, 'text', { info }], 'text', info, cause],
    [[undefined, { info }], 'No user 7', info],
    [[null], 'No user undefined'],
    [[cause], 'No user undefined', undefined, cause],
  ];
  for (const [args, message, expectedInfo, expectedCause] of forms) {
    const error = new UserNotFound(...args);
    assert.deepEqual(
      [error.message, error.info, error.cause, 'cause' in error],
      [message, expectedInfo, expectedCause, !!expectedCause],
    );
  }
});

test("lets the call's options win over fields, but not over the code, and leaves them unchanged", () => {
  const error = new UserNotFound({}, Object.freeze({ logLevel: 0, code: 'OTHER', unknown: 1 }));
  assert.deepEqual([error.logLevel, error.code, error.unknown], [0, 'USER_NOT_FOUND', undefined]);
  assert.equal(new UserNotFound({}, { logLevel: undefined }).logLevel, 'info');
});

test('gives each instance its own copy of a list or an object in fields', () => {
  const fields = { tags: ['a'], headers: { a: '1' }, since: new Date(0) };
  const error = new (defineError('Tagged', { fields }))();
  assert.deepEqual({ ...error }, fields);
  assert.deepEqual(
    Object.keys(fields).map((key) => error[key] === fields[key]),
    [false, false, true],
  );
});

test('gives details from info, or as they are, unless the call has its own', () => {
  const Made = defineError('Made', { details: ({ id }) => ({ shown: id }) });
  assert.deepEqual(new Made({ id: 1 }).details, { shown: 1 });
  assert.deepEqual(new Made({ id: 1 }, { details: { own: 2 } }).details, { own: 2 });
  const Given = defineError('Given', { details: { a: 1 } });
  new Given().details.added = 2;
  assert.deepEqual(new Given().details, { a: 1 });
});

test('inherits every option through defined and hand-written bases, and acts once', () => {
  const created = [];
  const Base = defineError('Base', {
    base: UserNotFound,
    fields: { retry: false },
    onCreate: (error) => created.push({ ...error }),
  });
  class Middle extends Base {}
  const Child = defineError('Child', { base: Middle, code: 'CHILD', fields: { retry: true } });
  const error = new Child({ id: 1 }, { cause });
  for (const Class of [Child, Middle, Base, UserNotFound]) assert.ok(error instanceof Class);
  assert.match(error.stack, /^Child: No user 1\n.*define-error\.test/);
  assert.deepEqual(created, [{ code: 'CHILD', hint: 'Check the id.', info: { id: 1 }, logLevel: 'info', retry: true }]);
  assert.deepEqual(
    [error.cause, new Middle({ id: 2 }).name, new Middle({ id: 2 }).code],
    [cause, 'Middle', 'USER_NOT_FOUND'],
  );
});

test('passes the options on to any base, and sets what that did not', () => {
  class Legacy extends TypeError {
    constructor(message, options) {
      super(message);
      this.name = 'Legacy';
      this.got = { ...options };
    }
  }
  const error = new (defineError('Modern', { base: Legacy, code: 'M', fields: { a: 1 } }))({ id: 1 }, { cause, b: 2 });
  assert.deepEqual(error.got, { cause, b: 2, info: { id: 1 }, a: 1, code: 'M' });
  assert.deepEqual(
    [error.name, error.cause, error.info, Object.keys(error)],
    ['Modern', cause, { id: 1 }, ['got', 'code', 'info', 'a']],
  );
  assert.match(new (defineError('Typed', { base: TypeError }))('m').stack, /^Typed: m\n/);

  class Renamed extends defineError('Typed', { base: TypeError }) {}
  Renamed.prototype.name = 'Chosen';
  assert.equal(new Renamed().name, 'Chosen');

  class OwnInfo extends ErrorWithCause {
    info = 'own';
  }
  assert.equal(new (defineError('Keeps', { base: OwnInfo }))({ id: 1 }).info, 'own');
});

test('is: accepts an instance, or the name and code, of the class that it was read from', () => {
  class Sub extends UserNotFound {}
  const [error, sub] = [new UserNotFound({ id: 7 }), new Sub({ id: 7 })];
  const values = [
    error,
    viaJson(error),
    viaJson(serializeError(error)),
    sub,
    viaJson(sub),
    { name: 'UserNotFound' },
    { code: error.code },
    null,
  ];
  assert.deepEqual(values.map(UserNotFound.is), [true, true, true, true, false, false, false, false]);
  assert.deepEqual(values.map(Sub.is), [false, false, false, true, true, false, false, false]);
  const Codeless = defineError('Codeless');
  assert.deepEqual([new Codeless(), viaJson(new Codeless())].map(Codeless.is), [true, false]);
});

test('JSON has no stack and no cause, and deserializeError restores the class', () => {
  const error = Object.assign(new UserNotFound({ id: 7 }), { cause, extra: 1 });
  Object.defineProperty(error, 'stack', { enumerable: true });
  assert.deepEqual(viaJson(error), {
    name: 'UserNotFound',
    message: 'No user 7',
    code: 'USER_NOT_FOUND',
    hint: 'Check the id.',
    info: { id: 7 },
    logLevel: 'info',
    extra: 1,
  });
  const restored = deserializeError(viaJson(serializeError(error)), { classes: [UserNotFound] });
  assert.ok(restored instanceof UserNotFound);
  assert.deepEqual([viaJson(restored), restored.cause], [viaJson(error), cause]);
});

test('stack: false gives a header alone, and leaves the limit as it was', (t) => {
  const original = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  t.after(() => Object.defineProperty(Error, 'stackTraceLimit', original));
  class Failing extends Error {
    constructor() {
      throw new RangeError('base');
    }
  }
  const Cheap = defineError('Cheap', { stack: false, message: 'm' });
  for (const descriptor of [{ value: 7 }, { value: 0 }, { value: 7, writable: false }, undefined]) {
    if (descriptor) Object.defineProperty(Error, 'stackTraceLimit', descriptor);
    else delete Error.stackTraceLimit;
    const before = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
    assert.equal(new Cheap().stack, 'Cheap: m');
    assert.throws(() => new (defineError('Bad', { stack: false, message: ({ no }) => no.template }))(), /template/);
    assert.throws(() => new (defineError('Bad', { stack: false, base: Failing }))(), /base/);
    assert.deepEqual(Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit'), before);
  }
});

test('a child can ask for the stack again', () => {
  const Cheap = defineError('Cheap', { stack: false });
  assert.match(new (defineError('Full', { base: Cheap, stack: true }))().stack, /\n {4}at /);
});

test('a wrong definition throws when the class is defined, and names the option', () => {
  const wrong = [
    ...[5, {}, Map, () => {}, HttpError, AggregateError, DOMException, VError, VError.WError].map((base) => [
      { base },
      'base',
    ]),
    ...[
      [{ code: {} }, 'code'],
      [{ message: 5 }, 'message'],
      [{ hint: 5 }, 'hint'],
      [{ details: 5 }, 'details'],
      [{ stack: 'no' }, 'stack'],
      [{ onCreate: 5 }, 'onCreate'],
    ],
    ...[5, null, [], { message: 1 }, { cause: 1 }].map((fields) => [{ fields }, 'fields']),
    [{ mesage: 'typo' }, 'mesage'],
    [{ toString: 'inherited' }, 'toString'],
    [null, 'options'],
  ];
  for (const [options, name] of wrong)
    assert.throws(() => defineError('X', options), {
      name: 'TypeError',
      message: new RegExp(`(?=.*${name}).* must be .+, got `),
    });
  for (const name of [undefined, '', {}])
    assert.throws(() => defineError(name), /^TypeError: name must be a string that is not empty, got/);
});

test('an error in the first argument is the cause too, unless the options give one, and is printed once', () => {
  const info = { id: 7, cause };
  const error = new UserNotFound(info);
  assert.ok(error.cause === cause && error.info === info);
  assert.equal(new UserNotFound(info, { cause: 0 }).cause, 0);
  assert.equal('cause' in new UserNotFound({ id: 7, cause: 'a fact' }), false);
  for (const output of [formatError(error, { frames: false }), JSON.stringify(serializeError(error, { stack: false }))])
    assert.equal(output.split('low').length, 2, output);
});

test('where a class does not describe its info, any cause in the first argument is the cause', () => {
  const Db = defineError('Db', { code: 'DB', message: 'could not query' });
  for (const value of ['timed out', { status: 503 }, 0, false, ['a'], cause]) {
    const error = new Db({ cause: value });
    assert.deepEqual([error.cause, error.info], [value, { cause: value }]);
  }
  assert.equal(new Db({ cause: 'a fact' }, { cause }).cause, cause);
  for (const value of [undefined, null]) assert.equal('cause' in new Db({ cause: value }), false);
});

test('a cause in the first argument prints once, whatever it is', () => {
  for (const value of ['low', { reason: 'low' }]) {
    const error = new (defineError('Db'))({ cause: value });
    const report = formatError(error, { frames: false });
    assert.equal(report.split('low').length, 2, report);
  }
});

test('where a class does not describe its info, an info in the first argument gives its keys too', () => {
  const Db = defineError('Db');
  const given = Object.freeze({ cause, table: 'outer', info: { id: 1, table: 'inner' } });
  assert.deepEqual(new Db(given).info, { ...given, id: 1 });

  const job = Object.assign(new (class Job {})(), { info: { id: 1 } });
  const unreadable = { info: withThrowing({}, 'id') };
  for (const info of [job, unreadable, { info: 'text' }, { info: [1] }]) assert.equal(new Db(info).info, info);
});

test('where a class or its base describes its info, cause and info may be facts', () => {
  const template = () => 'text';
  for (const options of [{ info: {} }, { message: template }, { hint: template }, { details: () => ({}) }]) {
    const base = defineError('Described', options);
    for (const Class of [base, defineError('Child', { base })]) {
      const info = { cause: 'a fact', info: { id: 1 } };
      const error = new Class(info);
      assert.deepEqual(['cause' in error, error.info === info], [false, true]);
    }
  }
});

test('the error of a template that throws holds the cause', () => {
  const broken = ({ user }) => user.id;
  for (const option of ['message', 'details', 'hint']) {
    const Broken = defineError('Broken', { [option]: broken });
    for (const make of [() => new Broken({}, { cause }), () => new Broken(cause), () => new Broken({ cause })]) {
      const error = caught(make);
      assert.ok(error instanceof TypeError && error.cause === cause);
    }
    assert.equal('cause' in caught(() => new Broken({})), false);
  }
});

test('a hint may be a template, info is a type alone, and the class has its code', () => {
  const Hinted = defineError('Hinted', { base: UserNotFound, info: { id: 0 }, hint: ({ id }) => `Check ${id}.` });
  assert.deepEqual([new Hinted({ id: 7 }).hint, new Hinted('m').info], ['Check 7.', undefined]);
  assert.deepEqual([Hinted.code, 'code' in defineError('Plain')], ['USER_NOT_FOUND', false]);
});

test("a minified subclass has its definition's name, so is and classes work across builds", async () => {
  class NoUser extends defineError('NoUser', { code: 'NO_USER' }) {}
  const minified = await importBundle(`
    import { defineError } from 'causekit';
    class NoUser extends defineError('NoUser', { code: 'NO_USER' }) {}
    export { NoUser };`);
  assert.ok(minified.NoUser.name.length < 3);
  for (const [Made, Reader] of [
    [minified.NoUser, NoUser],
    [NoUser, minified.NoUser],
  ]) {
    const data = viaJson(serializeError(new Made('m')));
    assert.match(data.stack, /^NoUser: m/);
    assert.ok(Reader.is(data) && deserializeError(data, { classes: [Reader] }) instanceof Reader);
  }
  assert.deepEqual([new (defineError('Db'))().name, new (defineError('_Own'))().name], ['Db', '_Own']);
});

test('a cause that was given in info is no fact: JSON and infoWithCauses leave it out', () => {
  const Db = defineError('Db');
  for (const cause of [new Error('private'), { message: 'private' }]) {
    const error = new Db({ id: 7, cause });
    assert.equal(error.cause, cause);
    assert.deepEqual([JSON.parse(JSON.stringify(error)).info, infoWithCauses(error)], [{ id: 7 }, { id: 7 }]);
  }
});

test('a class has its code as a static', () => {
  assert.deepEqual([defineError('A', { code: 'A' }).code, 'code' in defineError('B')], ['A', false]);
});

test('an unknown option is named beside the known ones, and a field may have a reserved word in its name', () => {
  assert.throws(() => defineError('A', { cod: 1 }), /an option must be one of base, code, .*got "?cod/);
  assert.equal(new (defineError('A', { fields: { filename: 1, codes: 2 } }))().codes, 2);
});
