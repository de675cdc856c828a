// Every string and key of the JSON is well-formed Unicode with no NUL.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatError, maskSecrets, messageWithCauses, serializeError } from 'causekit';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { awkwardError, awkwardOptions } from '../support/awkward-text.mjs';
import { bare, caught, E, fixed, many, viaJson, wrap } from '../support/errors.mjs';

/** A validator's fields, from which the masker learns that these values are secret. */
const rejected = (...values) => ({ issues: values.map((value) => ({ path: ['password'], message: 'weak', value })) });

function assertStorable(data) {
  JSON.stringify(data, (key, value) => {
    for (const text of [key, typeof value === 'string' ? value : ''])
      assert.ok(text.isWellFormed() && !text.includes('\0'), JSON.stringify(text));
    return value;
  });
}

test('the JSON is storable, and serializing it again changes nothing', () => {
  holds([awkwardError, awkwardOptions], (error, options) => {
    const json = serializeError(error, options);
    assertStorable(json);
    assert.equal(JSON.stringify(serializeError(viaJson(json), options)), JSON.stringify(json));
  });
});

test('so is that of a thrown value that is no error', () => {
  for (const value of ['a\0\ud83d', { 'a\0': '\ude00' }, ['\0']]) assertStorable(serializeError(value));
});

test('a NUL becomes U+2400, and half a pair U+FFFD, with or without masking', () => {
  for (const redact of [true, false]) {
    const json = serializeError(E('a\0b\ud83d 😀', { 'k\0': ['\ude00'] }), { redact, stack: false });
    assert.deepEqual(json, { name: 'Error', message: 'a␀b\ufffd 😀', 'k␀': ['\ufffd'] });
  }
});

test('an error and its JSON have the same masked line', () => {
  const error = wrap('a\0', E('b\ud83d'));
  assert.deepEqual([maskSecrets(error), maskSecrets(serializeError(error))], Array(2).fill('a␀: b\ufffd'));
});

test('a cut leaves out a whole pair, and counts it', () => {
  const json = serializeError(E('a😀😀', { stderr: '😀😀a' }), { maxStringLength: 4 });
  assert.deepEqual([json.message, json.stderr], ['a😀... [2 more characters]', '[2 more characters] ...😀a']);
});

test('no cut of any output splits a pair', () => {
  holds(
    [fc.nat(3), fc.nat(3), fc.constantFrom(150, 600, 9000)],
    (before, after, count) => {
      const text = 'a'.repeat(before) + '😀'.repeat(count) + 'a'.repeat(after);
      const fields = { text, stderr: text, body: { text }, [text]: 1, actual: `${text}1`, expected: `${text}2` };
      const response = { status: 500, data: { message: text } };
      const errors = [fixed(text, fields, [`at ${text} (/a.js:1:90)`]), wrap('m', { text }), E('500', { response })];
      const large = bare('m', { info: many(60, () => [text, text]) });
      for (const error of [...errors, large]) {
        const report = formatError(error, { source: () => text });
        for (const output of [JSON.stringify(serializeError(error)), report, messageWithCauses(error)])
          assert.ok(output.isWellFormed() && !/\ufffd|\\ud[89a-f]/.test(output));
      }
    },
    20,
  );
});

test('a secret that has such a character is still found', () => {
  for (const secret of ['ZQX\0ZQX', 'ZQX\ud83dZQX', '\ude00ZQXZQX']) {
    const known = serializeError(E(`bad ${secret}`, { [secret]: secret }), { secrets: [secret] });
    const discovered = serializeError(E(`bad ${secret}`, rejected(secret)));
    for (const json of [known, discovered]) {
      assert.equal(json.message, 'bad [redacted]');
      assert.doesNotMatch(JSON.stringify(json), /ZQX/);
    }
  }
});

test('masking half of a pair leaves no lone half', () => {
  const json = serializeError(E('bad ZQXZQX😀', rejected('ZQXZQX\ud83d')));
  assert.equal(json.message, 'bad [redacted]\ufffd');
});

test('keys that become equal keep their values', () => {
  const long = 'k'.repeat(300);
  const secrets = ['ZQX-one', 'ZQX-two'];
  for (const keys of [['a\0', 'a␀', '0 a␀'], ['\ud800', '\ud801', '\ufffd'], [`${long}1`, `${long}2`], secrets]) {
    const fields = Object.fromEntries(keys.map((key, index) => [key, index]));
    for (const error of [E('m', { ...fields, info: fields }), E('m', { info: fields })]) {
      const json = serializeError(error, { secrets, stack: false });
      assert.deepEqual(Object.values(json.info), Object.values(fields));
      assert.equal(Object.keys(json).length, Object.keys(error).length + 2);
      assert.deepEqual(serializeError(json, { secrets, stack: false }), json);
    }
  }
  assert.deepEqual(serializeError(E('m', { info: { 'a\0': 1, 'a␀': 2 } })).info, { '0 a␀': 1, 'a␀': 2 });
  const discovered = E('m', { info: { 'ZQX-one': 1, 'ZQX-two': 2 }, ...rejected('ZQX-one', 'ZQX-two') });
  assert.deepEqual(serializeError(discovered).info, { '[redacted]': 1, '1 [redacted]': 2 });
});

test('the message about a wrong argument splits no pair', () => {
  for (const start of ['', 'a']) {
    const { message } = caught(() => serializeError(E('m'), { maxDepth: start + '😀'.repeat(200) }));
    assert.ok(message.endsWith('😀'), message);
  }
});
