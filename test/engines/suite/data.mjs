// Errors as data.
import { defineError, deserializeError, errorFromList, ErrorWithCause, formatError, serializeError } from 'causekit';
import { check, checkWith, equal, throughJson, thrownBy } from './harness.mjs';

check('serializeError writes no key that the engine added', () => {
  for (const error of [new TypeError('bad'), thrownBy(() => null.key), thrownBy(() => JSON.parse('{'))]) {
    equal(serializeError(error), { name: error.name, message: error.message, stack: error.stack });
  }
});

check('a round trip keeps classes, stacks, fields, members and causes', () => {
  const NoUser = defineError('NoUser', { code: 'NO_USER', message: ({ id }) => `No user ${id}` });
  const member = Object.assign(new RangeError('a'), { port: 80 });
  const error = new NoUser({ id: 7 }, { cause: errorFromList([member, 'b'], 'all failed') });
  equal(serializeError(error, { stack: false }), {
    name: 'NoUser',
    message: 'No user 7',
    code: 'NO_USER',
    info: { id: 7 },
    cause: {
      name: 'AggregateError',
      message: 'all failed',
      errors: [{ name: 'RangeError', message: 'a', port: 80 }, 'b'],
    },
  });

  const data = throughJson(serializeError(error));
  const restored = deserializeError(data, { classes: [NoUser] });
  const { cause } = restored;
  equal([restored, cause, cause.errors[0]].map(Object.keys), [['code', 'info'], [], ['port']]);
  equal([restored.constructor, cause.name, cause.errors[0].constructor], [NoUser, 'AggregateError', RangeError]);
  equal([restored.stack, cause.errors[0].stack], [error.stack, member.stack]);
  equal(serializeError(restored), data);
});

check('fields named as an engine names its own are kept', () => {
  const data = { name: 'SyntaxError', message: 'bad', line: 3, column: 9, fileName: 'a.yaml', lineNumber: 3 };
  equal(serializeError(deserializeError(data), { stack: false }), data);
});

check('built-in values get readable forms', () => {
  const info = { big: BigInt(7), at: new Date(0), never: new Date(NaN), re: /a/g, set: new Set([1]) };
  Object.assign(info, { map: new Map([['a', 1]]), bytes: new Uint8Array(3), self: info });
  equal(serializeError(new ErrorWithCause('top', { info })).info, {
    big: '7',
    at: '1970-01-01T00:00:00.000Z',
    never: 'Invalid Date',
    re: '/a/g',
    set: [1],
    map: { a: 1 },
    bytes: '[Uint8Array: 3 bytes]',
    self: '[Circular]',
  });
});

checkWith('Response', 'Fetch API values get readable forms', () => {
  const info = {
    url: new URL('https://example.com/a?token=abc'),
    headers: new Headers({ accept: 'text/html', authorization: 'abc' }),
    response: new Response('', { status: 503 }),
  };
  equal(serializeError(new ErrorWithCause('top', { info })).info, {
    url: 'https://example.com/a?token=[redacted]',
    headers: { accept: 'text/html', authorization: '[redacted]' },
    response: '[Response 503]',
  });
});

checkWith('structuredClone', 'the data passes structuredClone', () => {
  const data = serializeError(new ErrorWithCause('top', { cause: Symbol('low'), info: { retry() {}, id: 7 } }));
  equal(structuredClone(data), throughJson(data));
});

check('secrets are masked in keys, messages and stacks', () => {
  const texts = [
    'postgres://app:%@db/main',
    'GET /a?access_token=%&page=2',
    'Authorization: %',
    'sent Bearer % twice',
    '{"password":"%","user":"ann"}',
  ];
  for (const text of texts) {
    const error = new Error(text.replace('%', 'hunter2'));
    const masked = text.replace('%', '[redacted]');
    const stack = error.stack.replace('hunter2', '[redacted]');
    equal(serializeError(error), { name: 'Error', message: masked, stack });
    equal(formatError(error, { frames: false }), `Error: ${masked}`);
  }
  const pem = '-----BEGIN PRIVATE KEY-----\nabc\n-----END PRIVATE KEY-----';
  const info = { 'X-Api-Key': 'abc', maxTokens: 5, text: `read ${pem}.` };
  equal(serializeError(new ErrorWithCause('top', { info })).info, {
    'X-Api-Key': '[redacted]',
    maxTokens: 5,
    text: 'read [redacted].',
  });
});

check('data cannot change a prototype or hide a method', () => {
  const error = deserializeError(JSON.parse('{"name":"Odd","message":"x","__proto__":{"bad":1},"toString":1}'));
  equal([Object.getPrototypeOf(error), error.bad, {}.bad], [Error.prototype, undefined, undefined]);
  equal(String(error), 'Odd: x');
});
