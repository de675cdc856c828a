// The same calls on this entry and on the real verror must give the same results.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inherits } from 'node:util';
import Ours from 'causekit/verror';
import fc from 'fast-check';
import Real from 'verror';
import { holds } from '../support/arbitraries.mjs';

const RUNS = 1000;
const withoutFrames = (text) => text.replace(/\n +at .*/g, '');

function outline(V, error) {
  if (!(error instanceof Error)) return error;
  const inherited = [];
  for (const key in error) inherited.push(key);
  return {
    texts: [error.name, error.message, String(error), error.jse_shortmsg ?? '', V.fullStack(error)].map(withoutFrames),
    keys: [inherited, Object.getOwnPropertyNames(error).sort()],
    classes: [error.constructor.name, ...[V, V.SError, V.WError, V.MultiError].map((Class) => error instanceof Class)],
    info: [V.info(error), error.jse_info],
    named: ['VError', 'A'].map((name) => [
      V.hasCauseWithName(error, name),
      V.findCauseByName(error, name)?.message.length,
    ]),
    cause: [outline(V, V.cause(error)), error.cause?.() === (V.cause(error) ?? undefined)],
    members: error.errors?.().map((member) => member.message),
  };
}

function assertSame(call) {
  const [ours, real] = [Ours, Real].map((V) => {
    try {
      return { result: outline(V, call(V)) };
    } catch (error) {
      // The engine's own TypeErrors quote source code.
      return { name: error.name, code: error.code, message: error instanceof TypeError || error.message };
    }
  });
  assert.deepEqual(ours, real);
}

const text = fc.string({ maxLength: 5 }).filter((one) => !one.includes('%'));
const smallData = fc.jsonValue({ maxDepth: 1 }).filter((value) => JSON.stringify(value).length < 60);
const argument = fc.oneof(
  fc.integer(),
  fc.double(),
  text,
  smallData,
  fc.constantFrom(null, undefined, true, 5n, Symbol('s')),
);
const directive = fc
  .tuple(
    fc.constantFrom('', '', '', '-', '0', '+', '-0', '+0', ' ', '#', "'"),
    fc.constantFrom('', '', '1', '12'),
    fc.constantFrom('', '', '', '', '', '.2'),
    fc.constantFrom('', '', '', 'l', 'll', 'h'),
    fc.constantFrom(...'sssddfxjjr%oiX'),
  )
  .map((parts) => '%' + parts.join(''));

test('printf', () => {
  const format = fc.array(fc.tuple(text, directive), { maxLength: 3 }).map((parts) => parts.flat().join(''));
  holds(
    [format, text, fc.array(argument, { minLength: 1, maxLength: 4 }), fc.constantFrom('VError', 'SError')],
    (start, end, args, name) => {
      assertSame((V) => new V[name](`${start}_${end}`, ...args));
    },
    3 * RUNS,
  );
});

test('%j of small plain data, and of some other values', () => {
  const loop = { list: [] };
  loop.list.push(loop, loop);
  const others = [
    ...[
      loop,
      [[[[[1]]]]],
      { a: { b: { c: { d: 1 } } }, e: [] },
      Object.assign([1], { 2: 3 }),
      -0,
      5n,
      'a\'"',
      'a\'"`',
      '\'"${',
      '\n\t\b\f\r\\\x01\x7f',
      { $: 1, 1: 2, 'a-b': 3, _a: 4 },
    ],
    ...[
      JSON.parse('{"__proto__":1}'),
      new Date(0),
      new Date(NaN),
      /a/g,
      function named() {},
      (() => () => {})(),
      new Map([[1, { a: 2 }]]),
      new Set([1]),
      new Set(),
    ],
    ...[
      Object.create(null),
      Object.assign(Object.create(null), { a: [Object.assign(Object.create(null), { b: 1 })] }),
      new (class Point {
        x = 1;
      })(),
      Array(102)
        .fill('x'.repeat(80))
        .fill('y', 100)
        .map((one) => [one.slice(10)]),
      Array(101).fill({ a: 'x'.repeat(40) }),
    ],
    ...Array.from({ length: 20 }, (_, extra) => ({ a: { b: 'x'.repeat(50 + extra), c: 1 } })),
  ];
  for (const value of others) for (const format of ['%j', '%1j']) assertSame((V) => new V(format, value));
  holds(
    [fc.jsonValue({ maxDepth: 4 }), fc.constantFrom('%j', '%1j', '%2j')],
    (value, format) => assertSame((V) => new V(format, value)),
    RUNS,
  );
});

test('%j of longer lists', () => {
  const list = fc
    .constantFrom(fc.nat(200), fc.integer(), fc.string(), smallData)
    .chain((item) => fc.array(item, { maxLength: 100, size: 'max' }));
  holds([list], (items) => assertSame((V) => new V('%j %j', items, { a: { items } })));
});

test('%r', () => {
  assertSame((V) => new V('%r', new V.WError(new V(new TypeError('low'), 'mid'), 'top')));
});

const options = fc.record(
  {
    name: fc.constantFrom('A', 'B', '', undefined, 5),
    info: fc.oneof(
      fc.dictionary(fc.constantFrom('a', 'b', 'toString'), fc.nat(3)),
      fc.constantFrom(null, 'ab', Object.create({ inherited: 1 })),
    ),
    strict: fc.boolean(),
    skipCauseMessage: fc.boolean(),
  },
  { requiredKeys: [] },
);
const link = fc.record({
  name: fc.constantFrom('VError', 'SError', 'WError', 'MultiError'),
  form: fc.constantFrom('options', 'cause', 'message'),
  withNew: fc.boolean(),
  options,
  message: fc.oneof(fc.constantFrom([], [''], ['%s!', null], [null], [undefined], [5], [{}]), fc.tuple(text)),
});

test('chains of the four classes, in the three argument forms', () => {
  holds(
    [fc.array(link, { minLength: 1, maxLength: 4 }), text],
    (links, rootMessage) => {
      assertSame((V) =>
        links.reduce((cause, { name, form, withNew, options, message }) => {
          if (name === 'MultiError') return new V.MultiError(withNew ? [cause] : [cause, new Error('second')]);
          const args = [...{ options: [{ ...options, cause }], cause: [cause], message: [] }[form], ...message];
          return withNew ? new V[name](...args) : (0, V[name])(...args);
        }, new TypeError(rootMessage)),
      );
    },
    RUNS,
  );
});

test('a cause option that says there is none', () => {
  for (const cause of [undefined, null, false, '']) assertSame((V) => new V({ cause }, 'm'));
});

test('subclasses of every style', () => {
  for (const name of ['VError', 'SError', 'WError']) {
    assertSame((V) => new (class Modern extends V[name] {})(new Error('low'), 'top %d', 1));
    assertSame((V) => {
      function Old(...args) {
        Old.super_.apply(this, args);
      }
      inherits(Old, V[name]);
      Old.prototype.name = 'Renamed';
      return new Old({ info: { a: 1 } }, 'top');
    });
    assertSame((V) => V[name].call({}, 'not an instance'));
    assertSame((V) => [V[name].name, V[name].length, V[name].super_.name, Object.keys(V[name].prototype)]);
  }
  assertSame((V) => new (class Many extends V.MultiError {})([new Error('a')]));
  assertSame((V) => Object.keys(V).filter((key) => key in Real));
});

test("a WError's cause can be set, to an error only", () => {
  for (const cause of [new Error('new'), 'text']) {
    assertSame((V) => {
      const error = new V.WError(new Error('old'), 'top');
      error.cause(cause);
      return error;
    });
  }
});

test('the statics, and their misuse', () => {
  const [a, b] = [new Error('a'), new Error('b')];
  const values = [undefined, null, 5, '', 'Error', {}, [], [a], [a, b], [a, 5], [a, null], [a, {}], a, () => {}];
  for (const name of [
    'cause',
    'info',
    'fullStack',
    'findCauseByName',
    'hasCauseWithName',
    'errorFromList',
    'errorForEach',
  ]) {
    for (const first of values) for (const second of values) assertSame((V) => V[name](first, second));
  }
  for (const value of values) assertSame((V) => new V.MultiError(value).message);
  for (const value of values) assertSame((V) => new V(value).message);

  for (const make of [
    () => a,
    () => new AggregateError([a, b], 'all'),
    (V) => new V.MultiError([a, new V.MultiError([b, b])]),
  ]) {
    assertSame((V) => {
      const calls = [];
      return [V.errorForEach(make(V), (...args) => calls.push(args.map(String))), calls];
    });
  }
  assertSame((V) => V.findCauseByName(new V.MultiError([a, new TypeError('member')]), 'TypeError'));
  assertSame((V) => {
    const list = [a];
    const error = new V.MultiError(list);
    return [error.ase_errors === list, error.errors() === list];
  });
});
