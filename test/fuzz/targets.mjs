// What is fuzzed: for each parser, the pieces that its inputs are made of and what must hold for any of them.
import assert from 'node:assert/strict';
import {
  allCauses,
  deserializeError,
  dropFrames,
  formatError,
  messageWithCauses,
  parseStack,
  replaceMessage,
  serializeError,
} from 'causekit';
import { ensureOk, toResponse } from 'causekit/http';
import VError from 'causekit/verror';

const KEYS = [
  'name',
  'message',
  'stack',
  'cause',
  'errors',
  'error',
  'suppressed',
  'code',
  'type',
  'aggregateErrors',
  'info',
  'issues',
  ...['path', 'children', 'constraints', 'response', 'status', 'data', 'stdout', 'raw', 'value', 'password'],
  '__proto__',
  'constructor',
  'toString',
  'toJSON',
  'then',
  'length',
];
const LEAVES = [
  null,
  0,
  20,
  true,
  '',
  'm',
  'AbortError',
  'SuppressedError',
  'AggregateError',
  'TypeError',
  '[Circular]',
  '[2 more causes]',
];

function randomJson(random, depth) {
  const pick = (list) => list[random(list.length)];
  const children = () => Array.from({ length: random(5) }, () => randomJson(random, depth - 1));
  if (!depth || !random(3)) return JSON.stringify(pick(LEAVES));
  if (!random(4)) return `[${children()}]`;
  const head = random(3) ? [`"name":${JSON.stringify(pick(LEAVES))}`, '"message":"m"'] : [];
  return `{${[...head, ...children().map((child) => `"${pick(KEYS)}":${child}`)]}}`;
}

/** Mostly short text. Now and then a part of it is repeated into a long run, to find work that is not linear. */
function textFrom(pieces) {
  const text = (random, most) => Array.from({ length: random(most) }, () => pieces[random(pieces.length)]).join('');
  return (random) =>
    random(300) ? text(random, 16) : text(random, 6) + text(random, 4).repeat(30_000) + text(random, 4);
}

export const targets = {
  stacks: {
    input: textFrom([
      '    at ',
      'at ',
      '\n',
      '\r\n',
      ' ',
      '(',
      ')',
      ' (',
      ':',
      ':1',
      '2',
      '@',
      '/',
      '\\',
      'f',
      'async ',
      '*',
      'new ',
      'eval at ',
      ' line 1 > ',
      '<anonymous>',
      '[native code]',
      ...['https://', '["', '"]', 'eval code', '^', 'SyntaxError'],
      'Error: ',
      ' {',
      'é',
    ]),
    check(stack) {
      const frames = parseStack(stack);
      for (const frame of frames.slice(0, 5))
        assert.ok(stack.includes(frame.raw) && !Number.isNaN(frame.line) && frame.file !== '');
      assert.equal(dropFrames({ stack }, 1).stack.length < stack.length, frames.length > 0);
      assert.equal(replaceMessage({ stack, message: stack.slice(7, 12) }, '$&').message, '$&');
      const error = { name: 'SyntaxError', message: 'm', stack, cause: { message: stack, stack } };
      assert.doesNotMatch(formatError(error, { root: '/', source: () => stack }), /\r/);
      assert.doesNotMatch(messageWithCauses(error), /[\r\n]/);
    },
  },
  printf: {
    input: textFrom([
      '%',
      '%',
      '%s',
      '%d',
      'j',
      'r',
      'x',
      'f',
      'l',
      '-',
      '0',
      '+',
      ' ',
      '#',
      '.',
      '.1',
      '2 ',
      '3s',
      '$',
      'q',
    ]),
    check(format) {
      try {
        assert.equal(typeof new VError(format, 1, 'a', null, { b: [2] }).message, 'string');
      } catch (error) {
        assert.match(error.message, /^(too few args|unsupported|non-zero precision|invalid type for %r)/);
      }
      if (!format.includes('%%')) assert.equal(typeof new VError(format).message, 'string');
    },
  },
  accept: {
    input: textFrom([
      'text/html',
      'text/plain',
      'application/json',
      '*/*',
      'text/*',
      ',',
      ';',
      'q=',
      ';q=0',
      '.',
      '5',
      '1',
      ' ',
      '"',
      '\\',
      '=',
      '\n',
      'é',
    ]),
    check(accept) {
      const type = toResponse(1, { headers: { accept } }).headers.get('content-type');
      assert.match(
        type,
        accept.includes('text/') || accept.includes('*/*') ? /^(application\/problem|text\/)/ : /^application\/problem/,
      );
    },
  },
  masking: {
    input: textFrom([
      'token',
      'Cookie',
      'pass_word',
      'Bearer ',
      '=',
      ':',
      ': ',
      ' ',
      '"',
      "'",
      '\\',
      '[',
      ']',
      '{',
      '}',
      ',',
      '&',
      '\n',
      '//',
      '/',
      '@',
      'x',
      '1',
      '-----BEGIN PRIVATE KEY',
      '-----END -----',
      ...['; Password=', '%3D', '@tcp(', 'A_KEY=', "'--token' '", ' was ', 'Received ', '. ', 'user ', '\\n'],
      ...[
        'Basic ',
        'YWRhOnB3',
        'eyJhbGciOi.',
        'sk-',
        'aB3aB3aB3aB3aB3aB3',
        'https://',
        '?key=',
        ' --token ',
        ' -u ',
        ';',
        ')',
      ],
      ...[
        'insert into a (token) values (',
        ' params: ',
        'Key (token)=(',
        '`token` (`',
        '`',
        ' got ',
        'expired',
        'auth',
        '$1',
      ],
    ]),
    check(text) {
      const mask = (value) => serializeError({ name: 'E', message: value }, { maxStringLength: Infinity }).message;
      assert.doesNotMatch(mask(`?token=zzz ${text} //me:zzz@host Bearer zzz`), /zzz/);
      assert.equal(mask(mask(text)), mask(text));
    },
  },
  replies: {
    input: (random) => randomJson(random, 3).slice(0, random(4) ? undefined : random(40)),
    async check(body) {
      const error = await ensureOk(new Response(body, { status: 400 })).catch((thrown) => thrown);
      assert.match(String(error), /^ResponseError: 400 Bad Request.{0,202}$/);
      assert.deepEqual(Object.keys(error).slice(0, 3), ['status', 'url', 'body']);
    },
  },
  deserializeError: {
    input: (random) => randomJson(random, 4),
    check(json) {
      const data = JSON.parse(json);
      const error = deserializeError(data);
      assert.ok(error instanceof Error);
      for (const one of allCauses(error))
        assert.equal(typeof (String(one) + JSON.stringify(one) + one.stack.length), 'string');
      assert.deepEqual([data, Object.keys(Object.prototype)], [JSON.parse(json), []]);
      assert.doesNotMatch(messageWithCauses(error) + messageWithCauses(data), /\n/);
      assert.equal(typeof formatError(data), 'string');
      const again = serializeError(error);
      assert.deepEqual(serializeError(again), again);
    },
  },
};
