import assert from 'node:assert/strict';
import { test } from 'node:test';
import { messageWithCauses, serializeError } from 'causekit';
import { bare, endless, longChain, nestedGroups } from '../support/errors.mjs';

/** Also checks that a second pass changes nothing. */
function serialize(value, options) {
  const data = serializeError(value, { stack: false, ...options });
  assert.equal(JSON.stringify(serializeError(data, options)), JSON.stringify(data));
  return data;
}
const field = (value, options) => serialize(bare('m', { value }), options).value;
const levelsOf = (value) => (Object(value) === value ? 1 + Math.max(0, ...Object.values(value).map(levelsOf)) : 0);
const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
const range = (length) => Array.from({ length }, (_, index) => index);

test('a cut chain drops its middle, with the count, and keeps its root', () => {
  const line = (length, maxCauses) => messageWithCauses(serialize(longChain(length), { maxCauses }));
  assert.equal(line(4, 3), 'link 0: link 1: link 2: root');
  assert.equal(line(10, 3), 'link 0: link 1: link 2: [6 more causes]: root');
  assert.equal(line(10, 0), 'link 0: [8 more causes]: root');
  assert.ok(line(101).endsWith('link 99: root'));
  assert.ok(line(50_000).endsWith('link 99: [49899 more causes]: root'));
  assert.ok(messageWithCauses(serialize(endless())).endsWith('more causes]'));
});

test('a cut chain keeps the last error before a cause that is no object', () => {
  const error = bare('a', { cause: bare('b', { cause: bare('c', { cause: 'why' }) }) });
  const cause = { name: 'Truncated', message: '[1 more causes]', cause: { name: 'Error', message: 'c', cause: 'why' } };
  assert.deepEqual(serialize(error, { maxCauses: 0 }).cause, cause);
});

test('cutting again adds to the count', () => {
  const first = serialize(
    Object.assign(longChain(500), { list: range(500), map: { ...range(500) }, text: 'x'.repeat(20_000) }),
  );
  const second = serialize(first, { maxCauses: 1, maxItems: 3, maxStringLength: 10 });
  assert.deepEqual(
    [second.cause.message, second.list[3], second.map['...'], second.text],
    ['[498 more causes]', '[497 more items]', '[497 more keys]', 'xxxxxxxxxx... [19990 more characters]'],
  );
});

test('arrays, objects and groups are cut with the count', () => {
  assert.deepEqual(field([1, 2], { maxItems: 2 }), [1, 2]);
  assert.deepEqual(field([1, 2, 3], { maxItems: 2 }), [1, 2, '[1 more items]']);
  assert.deepEqual(field({ a: 1, b: 2, c: 3, d: 4 }, { maxItems: 2 }), { a: 1, b: 2, '...': '[2 more keys]' });
  assert.equal(field(new Array(2 ** 32 - 1))[100], '[4294967195 more items]');
  assert.deepEqual(serialize(bare('m', { errors: range(250) })).errors.slice(99), [99, '[150 more items]']);
  assert.equal(serialize(bare('m', { a: 1, code: 'E' }), { maxItems: 0 }).code, 'E');
});

test('field values are cut at a depth, with the count', () => {
  const value = { list: [1, 2], object: { a: 1 }, empty: [], error: new Error('x'), date: new Date(NaN) };
  const cut = {
    list: '[2 more items]',
    object: '[1 more keys]',
    empty: [],
    error: '[1 more errors]',
    date: 'Invalid Date',
  };
  assert.deepEqual(field(value, { maxDepth: 1 }), cut);
  for (const wrap of [(a) => [a], (a) => ({ a }), (a) => bare('m', { a })])
    assert.equal(levelsOf(field(nest(20, wrap))), 8);
});

test('strings are cut with the count', () => {
  assert.equal(field('abcde', { maxStringLength: 5 }), 'abcde');
  assert.equal(field('abcdef', { maxStringLength: 5 }), 'abcde... [1 more characters]');
  assert.equal(field('x'.repeat(10_007), { redact: false }), 'x'.repeat(10_000) + '... [7 more characters]');
  assert.deepEqual(field({ ['k'.repeat(201)]: 1 }), { ['k'.repeat(200) + '... [1 more characters]']: 1 });
  assert.equal(field('x'.repeat(5e6), { maxStringLength: Infinity }).length, 5e6);
});

test('a tight limit on strings spares names, keys and placeholders', () => {
  const error = bare('message', { name: 'TimeoutError', password: 'x', buffer: Buffer.alloc(1), list: '[1,2,3]' });
  assert.deepEqual(serialize(error, { maxStringLength: 1 }), {
    ...{ name: 'TimeoutError', message: 'm... [6 more characters]', password: '[redacted]' },
    ...{ buffer: '[Buffer: 1 bytes]', list: '[... [6 more characters]' },
  });
});

test('no cut uncovers a part of a secret', () => {
  for (const text of [
    'see https://me:zzzzzz@host/a',
    'a?token=zzzzzz&b=1',
    '{"password":"zzz zzz"}',
    'Bearer zzzzzz',
    'token=z',
  ]) {
    for (let maxStringLength = 0; maxStringLength < 35; maxStringLength++) {
      const cut = field(text, { maxStringLength });
      assert.doesNotMatch(cut, /z/);
      assert.ok(cut.replace(/\.\.\. \[\d+ more characters\]$/, '').length <= maxStringLength);
    }
  }
});

test('nesting stops at 500 levels, whatever the options', () => {
  const options = { maxDepth: Infinity, maxCauses: Infinity, maxItems: Infinity };
  const deepField = bare('m', { value: nest(2000, (value) => [value]) });
  const suppressed = nest(2000, (error) => bare('m', { name: 'SuppressedError', error: 1, suppressed: error }));
  for (const error of [longChain(2000), nestedGroups(2000), deepField, suppressed]) {
    const levels = levelsOf(serialize(error, options));
    assert.ok(levels > 200 && levels <= 500, String(levels));
  }
  assert.match(JSON.stringify(serialize(longChain(2000), options)), /"message":"root","code":"ROOT"/);
});

test('the whole output is bounded, and a large field costs neither a link nor another field', () => {
  const wide = Array(100).fill(Array(100).fill('x'.repeat(5000)));
  const data = serialize(Object.assign(longChain(10), { wide, after: 1 }));
  const { length } = JSON.stringify(data);
  assert.ok(length > 0.9e6 && length < 1.1e6);
  assert.match(data.wide.pop(), /^\[\d+ more items\]$/);
  assert.deepEqual([data.after, data.cause], [1, serialize(longChain(10)).cause]);
});

test('links that do not fit even without fields are cut, with the count, and the root cause stays', () => {
  const errors = range(100).map((id) => bare('x'.repeat(10_000), { id, cause: 'y'.repeat(10_000) }));
  const data = serialize(Object.assign(longChain(10), { errors }));
  assert.ok(JSON.stringify(data).length < 1.1e6);
  assert.deepEqual([data.errors[0]['...'], data.errors.pop()], ['[1 more keys]', '[50 more items]']);
  assert.deepEqual(data.cause, serialize(longChain(10)).cause);

  const chain = range(150).reduce((cause) => bare('x'.repeat(10_000), { cause }), longChain(1));
  const line = messageWithCauses(serialize(chain, { maxCauses: Infinity }));
  assert.match(line, /x: \[50 more causes\]: root$/);
});

test('one huge list does not crowd out what follows', () => {
  assert.equal(serialize(bare('m', { list: new Array(1e9), after: 1 })).after, 1);
});

test('a wrong option is named', () => {
  for (const name of ['maxDepth', 'maxCauses', 'maxItems', 'maxStringLength']) {
    for (const value of [-1, 1.5, NaN]) {
      assert.throws(() => serializeError('x', { [name]: value }), {
        name: 'RangeError',
        message: `${name} must be a whole number from 0 up, got ${value}`,
      });
    }
    assert.throws(() => serializeError('x', { [name]: '1' }), {
      name: 'TypeError',
      message: `${name} must be of type number, got "1"`,
    });
  }
  for (const redact of ['ssn', [5], ['ssn', ''], null])
    assert.throws(() => serializeError('x', { redact }), /^TypeError: redact must be a boolean or an array/);
  assert.throws(() => serializeError('x', 'all'), { message: 'options must be an object, got "all"' });
});
