import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allCauses, deserializeError, messageWithCauses, serializeError } from 'causekit';
import fc from 'fast-check';
import { anyValue, errorGraph, holds, textOf } from '../support/arbitraries.mjs';
import { viaJson } from '../support/errors.mjs';

const small = fc.option(fc.nat(5), { nil: undefined });
const limits = fc.record({
  maxDepth: small,
  maxCauses: small,
  maxItems: small,
  maxStringLength: fc.option(fc.nat(30), { nil: undefined }),
  stack: fc.boolean(),
  redact: fc.boolean(),
});
const secretive = textOf('token', '=', ':', ' ', '"', '\\', '\n', 'Bearer ', '//', '@', '[', ']', 'x', '&');
const anyError = fc.tuple(errorGraph, fc.array(fc.oneof(anyValue, secretive))).map(([errors, values]) => {
  values.forEach((value, index) => (errors[index % errors.length][index % 3 ? `field${index}` : 'cause'] = value));
  return errors[0];
});

test('the result passes JSON and structuredClone, and serializing it again changes nothing', () => {
  holds([fc.oneof(anyError, anyValue), limits], (value, options) => {
    const data = serializeError(value, options);
    assert.deepEqual(viaJson(data), data);
    assert.deepEqual(structuredClone(data), data);
    assert.deepEqual(serializeError(data, options), data);
  });
});

test('the result shares no object with the input', () => {
  const objectsOf = (value, found = new Set()) => {
    if (Object(value) === value && !found.has(value))
      for (const item of Object.values((found.add(value), value))) objectsOf(item, found);
    return found;
  };
  holds([anyError], (error) => {
    const input = objectsOf(error);
    assert.ok(![...objectsOf(serializeError(error))].some((object) => input.has(object)));
  });
});

test('a round trip keeps names, messages, codes and shape', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc
      .tuple(
        fc.constantFrom(Error, TypeError, RangeError),
        fc.string(),
        fc.constantFrom(undefined, 'E_X', 7),
        fc.option(tie('tree'), { freq: 3, maxDepth: 4 }),
        fc.oneof({ maxDepth: 2 }, fc.constant(null), fc.array(tie('tree'), { maxLength: 3 })),
      )
      .map(([Class, message, code, cause, errors]) =>
        Object.assign(errors ? new AggregateError(errors, message, { cause }) : new Class(message, { cause }), {
          code,
        }),
      ),
  }));
  const outline = (error) =>
    error && [error.constructor, error.message, error.code, error.errors?.map(outline), outline(error.cause ?? null)];
  holds([tree, fc.boolean()], (error, stack) => {
    const restored = deserializeError(viaJson(serializeError(error, { stack, redact: false })));
    assert.deepEqual(outline(restored), outline(error));
    if (stack) assert.equal(messageWithCauses(restored), messageWithCauses(error));
  });
});

test('any JSON value opens as an error that can be used, and is left as it was', () => {
  holds([anyValue], (value) => {
    const json = JSON.stringify({ name: 'E', message: 'm', ...value }, (_, item) =>
      typeof item === 'bigint' || item instanceof BigInt ? 1 : item,
    );
    const stored = JSON.parse(json);
    for (const error of allCauses(deserializeError(stored)))
      assert.equal(typeof (String(error) + JSON.stringify(error)), 'string');
    assert.ok(deserializeError(stored) instanceof Error);
    assert.equal(JSON.stringify(stored), JSON.stringify(JSON.parse(json)));
  });
});
