import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as kit from 'causekit';
import { toJSend, toProblem, toResponse } from 'causekit/http';
import VError from 'causekit/verror';
import { caught } from './support/errors.mjs';
import { largeOddValues, smallOddValues } from './support/odd-values.mjs';

function readEveryWay(value) {
  assert.equal(typeof kit.isError(value), 'boolean');
  for (const found of [
    kit.getErrorCause(value),
    kit.rootCause(value),
    ...kit.causeChain(value),
    ...kit.allCauses(value),
  ]) {
    assert.ok(found === undefined || kit.isError(found));
  }
  assert.equal(
    kit.findCause(value, () => false),
    undefined,
  );
  assert.equal(kit.findCauseByReference(value, WeakRef), undefined);
  assert.equal(kit.findCauseByName(value, 'Absent'), undefined);
  assert.equal(kit.findCauseByCode(value, 'ABSENT'), undefined);
  for (const ask of [kit.isAbort, kit.isTimeout, kit.isTransient]) assert.equal(typeof ask(value), 'boolean');
  assert.equal(kit.retryAfterMs(value), undefined);
  assert.ok(Array.isArray(kit.allIssues(value)));
  assert.equal(Object.getPrototypeOf(kit.infoWithCauses(value)), Object.prototype);
  assert.equal(typeof kit.messageWithCauses(value), 'string');
  assert.equal(typeof kit.stackWithCauses(value), 'string');
  assert.ok(kit.formatError(value).length < 3e6);
  assert.ok(Array.isArray(kit.parseStack(value)));
  assert.ok(kit.isError(kit.toError(value)));
  assert.ok(kit.isError(kit.deserializeError(value)));

  const data = kit.serializeError(value);
  const json = JSON.stringify(data);
  assert.deepEqual([typeof data.name, typeof data.message], ['string', 'string']);
  assert.ok(json.length < 3e6);
  assert.equal(JSON.stringify(structuredClone(data)), json);
  assert.equal(JSON.stringify(kit.serializeError(JSON.parse(json))), json);
  assert.ok(kit.deserializeError(JSON.parse(json)) instanceof Error);

  assert.equal(toProblem(value).status, 500);
  assert.equal(toJSend(value).status, 'error');
  assert.equal(toResponse(value).status, 500);
  assert.equal({}.polluted, undefined);
}

for (const [name, make] of Object.entries(largeOddValues)) {
  test(`every reader gives a result for ${name}`, () => readEveryWay(make()));
}

for (const [name, make] of Object.entries(smallOddValues)) {
  test(`every reader gives a result for ${name}, wherever it is`, () => {
    readEveryWay(make());
    readEveryWay(new Error('outer', { cause: make() }));
    readEveryWay(new AggregateError([make(), make()]));
    readEveryWay(Object.assign(new Error('outer'), { field: make(), info: make(), code: make(), hint: make() }));
  });

  test(`every wrapper keeps ${name}`, () => {
    const cause = make();
    const fail = () => {
      throw cause;
    };
    const Defined = kit.defineError('Defined', { code: 'DEFINED' });
    for (const wrapper of [
      new kit.ErrorWithCause('outer', { cause }),
      new Defined('outer', { cause }),
      kit.setCause(new Error('outer'), cause),
      caught(() => kit.withContext('outer', fail)),
      caught(kit.wrapErrors(fail, () => new Error('outer'))),
    ]) {
      assert.ok(Object.is(wrapper.cause, cause));
    }
    assert.ok(Object.is(kit.errorFromList([cause, cause]).errors[1], cause));
    assert.equal(Defined.is(cause), false);
    assert.equal(new kit.ErrorWithCause('outer', cause).message, 'outer');

    const verror = new VError({ cause }, 'outer');
    assert.ok(Object.is(verror.cause(), cause === false || cause === '' ? undefined : (cause ?? undefined)));
    assert.ok(VError.fullStack(verror).startsWith('VError: outer'));
  });

  test(`the stack editors hand back ${name}`, () => {
    const value = make();
    // Editing is meant to change its argument, and these two are shared by the whole process.
    if (value === Error.prototype || value === DOMException.prototype)
      return assert.equal(kit.dropFrames(value, 1), value);
    assert.ok(Object.is(kit.dropFrames(value, 1), value));
    assert.ok(Object.is(kit.replaceMessage(value, 'new'), value));
  });
}

test('reading writes nothing', () => {
  const writes = [];
  const record = (_, key) => writes.push(key);
  const watched = (value) =>
    new Proxy(value, { set: record, defineProperty: record, deleteProperty: record, setPrototypeOf: record });
  const member = watched(Object.assign(new Error('member'), { info: watched({ id: 1 }) }));
  readEveryWay(watched(Object.assign(new Error('top'), { errors: watched([member]), cause: member })));
  assert.deepEqual(writes, []);
});
