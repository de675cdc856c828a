// Quadratic work on any of these inputs would take many minutes, and so outlast the runner's limit.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { maskSecrets, parseStack, serializeError } from 'causekit';
import { toResponse } from 'causekit/http';
import VError from 'causekit/verror';
import { bare } from './support/errors.mjs';

const field = (value, options) => serializeError(bare('m', { value }), options).value;

test('masks long runs of any piece', () => {
  for (const piece of [
    'a',
    ' ',
    '\\',
    '"',
    ':',
    ':a',
    '//a:',
    '//',
    'token',
    'token=',
    'token:"',
    'token:[',
    'bearer ',
    '-----BEGIN ',
    '-----BEGIN PRIVATE KEY-----END ',
  ]) {
    const text = 'key' + piece.repeat(1e6 / piece.length);
    assert.ok(field(text, { maxStringLength: Infinity }).startsWith('key'));
    assert.ok(field(text.slice(3), { maxStringLength: Infinity }).length > 0);
  }
});

test("masks a megabyte of each rule's trigger", () => {
  for (const piece of [
    ...['Basic ', 'eyJaaaaaa', 'eyJaaaaaa.', ' eyJaaaaaa-', 'sk-', 'gl', 'https://aaaaaaaa', '?key=', '?key=.', '@'],
    ...['select ', 'select token from a ', "insert into token ('", "update a set token='a',", 'update a ', 'insert a '],
    ...[
      'Key (token)=(',
      'Key (',
      "Duplicate entry '",
      'token` (`',
      'token got "',
      " got 'a",
      ' --token ',
      ' --token "',
    ],
    ...[
      ' -',
      ' -u a',
      ' -u ',
      'token: a ',
      "'cookie:a' ",
      'token=a;',
      'token=))',
      'token="a" ',
      'token:{',
      ' token',
      '"token":\n',
    ],
    ...['//a:b ', '//a:b@c', '//a:@a.', 'A_KEY=a/', 'A_TOKEN_A: ', 'token: ab ', '?key=a1', 'A_', '...'],
    ...['identified by ', 'identified with ', 'a:a', 'A_KEY=', "'--token' '", "token 'aaaaaaaa", ';Token=a&', 'x-key'],
  ])
    assert.ok(maskSecrets('key' + piece.repeat(1e6 / piece.length)).startsWith('key'));
  assert.ok(maskSecrets('a: b '.repeat(2e5), { redact: ['ssn'] }).startsWith('a: b'));
});

test('reads a megabyte of any piece as a known value, beside one, or under a key that may be secret', () => {
  for (const piece of ['a', 'a1', 'aB', 'a/', 'a:', '.', '...a', ' ', '"a":']) {
    const run = piece.repeat(1e6 / piece.length);
    assert.ok(maskSecrets(`key ${run}`, { secrets: ['hunter2', /z+/], omit: ['b'] }).startsWith('key'));
    assert.equal(maskSecrets('key', { secrets: { NOTE: run, ACME_KEY: run.slice(0, 5000) } }), 'key');
    assert.ok(serializeError(bare('m', { acmeKey: run })).acmeKey.length > 0);
  }
});

test('reads a line of a million of anything', () => {
  for (const piece of ['(', ')', ' (', ') (', ' ', '@', ':1', '1', '/', 'a', '*', 'eval at ', ' line 1', ' > ']) {
    const run = piece.repeat(1e6 / piece.length);
    for (const line of [
      run,
      `    at ${run}`,
      `    at ${run} x`,
      `    at f (${run})`,
      `    at f (eval at ${run})`,
      `${run}@`,
      `f@ > ${run}`,
    ])
      assert.ok(parseStack(line).length <= 1);
  }
});

test('reads a long Accept header and a long format', () => {
  for (const piece of ['"', '\\', ',', ';', ' ', '0', '1', 'l', '%-', '%.']) {
    const run = piece.repeat(1e6 / piece.length);
    assert.equal(toResponse(1, { headers: { accept: `a/b;q=0.${run}` } }).status, 500);
    assert.ok(new VError(`%${run}!`, 1).message.endsWith('!'));
  }
});
