// Real pages are tested in test/libraries/browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { maskSecrets, messageWithCauses, serializeError } from 'causekit';
import { E, wrap } from '../support/errors.mjs';

test('data that only looks like an object of a page stays data', () => {
  class Row {}
  for (const data of [
    { nodeType: 1, nodeName: 'INPUT', cloneNode: true, value: 'a' },
    { window: { width: 3 }, document: 'passport' },
    { $watch: true, $el: '#app', setState: 'on', forceUpdate: true },
    { type: 'change', target: { error: 'none' }, nativeEvent: { code: 1 }, isDefaultPrevented: false },
    { $$typeof: 'element', subTree: { id: 1 }, emit: true },
    { 0: 'a', length: 1, jquery: '4.1.0' },
  ]) {
    for (const value of [data, Object.assign(new Row(), data)]) {
      const { cause, field } = serializeError(E('m', { cause: value, field: value }));
      assert.deepEqual([cause, field], [data, data]);
    }
  }
  const props = { memoizedProps: { id: 1 }, isRootInsert: true };
  assert.deepEqual(serializeError(E('m', { props })).props, props);
});

test("only an error or abort event takes its target's error", () => {
  const target = Object.assign(new EventTarget(), { error: E('full') });
  const lines = ['error', 'abort', 'click'].map((type) => {
    const event = new Event(type);
    target.dispatchEvent(event);
    return messageWithCauses(wrap('save', event));
  });
  assert.deepEqual(lines, ['save: full', 'save: full', 'save: click event']);
});

test('a body in an ArrayBuffer is read as one in a Buffer is', () => {
  const failWith = (data) => E('status 422', { response: { status: 422, data } });
  const text = '{"message":"name is taken"}';
  const bytes = [...Buffer.from(text)];
  for (const data of [new Uint8Array(bytes).buffer, runInNewContext(`new Uint8Array([${bytes}]).buffer`)]) {
    const error = failWith(data);
    assert.deepEqual([messageWithCauses(error), maskSecrets(error)], Array(2).fill('status 422: name is taken'));
    assert.equal(serializeError(error).body, text);
  }
  const binary = serializeError(failWith(new Uint8Array([0xff, 0]).buffer));
  assert.deepEqual([binary.body, binary.response.data], [undefined, '[ArrayBuffer: 2 bytes]']);
});
