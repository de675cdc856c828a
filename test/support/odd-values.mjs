// The one list of odd things that programs throw. Every reader is run over all of it.
import { runInNewContext } from 'node:vm';
import { bare, cycle, diamond, endless, longChain, many, nestedGroups, revoked, withThrowing } from './errors.mjs';

const fail = () => {
  throw new Error('trap');
};
const hostile = (target) => new Proxy(target, new Proxy({}, { get: () => fail }));
const errorWith = (props) => Object.assign(new Error('odd'), props);

function selfHolding() {
  const object = { list: [] };
  object.self = object;
  object.list.push(object.list, object);
  return object;
}

function nested(levels, wrap) {
  let value = 'leaf';
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function sparse() {
  const errors = [];
  errors[2 ** 32 - 2] = new Error('far');
  return errorWith({ errors, cause: new Error('after') });
}

function allSharingOneList(count) {
  const errors = [];
  for (let index = 0; index < count; index++) errors.push({ message: `member ${index}`, errors });
  return errors[0];
}

function inventedMembers() {
  return { message: 'group', errors: () => [inventedMembers(), inventedMembers()] };
}

function inventedFields() {
  return Object.defineProperties(
    {},
    { a: { get: inventedFields, enumerable: true }, b: { get: inventedFields, enumerable: true } },
  );
}

export const smallOddValues = {
  undefined: () => undefined,
  null: () => null,
  false: () => false,
  zero: () => 0,
  NaN: () => NaN,
  'an empty string': () => '',
  'a BigInt': () => 10n ** 30n,
  'a symbol': () => Symbol('odd'),
  'a function': () => fail,
  'a class': () => class Odd {},
  'an array': () => [1, 'two', new Error('three')],
  'a boxed symbol': () => Object(Symbol('boxed')),
  'a null prototype': () => Object.create(null),
  'an error with a null prototype': () => Object.setPrototypeOf(new Error('odd'), null),
  'Error.prototype': () => Error.prototype,
  'DOMException.prototype': () => DOMException.prototype,
  'a DOMException': () => new DOMException('stopped', 'AbortError'),
  'an error of another realm': () => runInNewContext('new RangeError("far", { cause: { a: 1 } })'),
  'a frozen error': () => Object.freeze(new Error('frozen', { cause: Object.freeze(new Error('too')) })),
  'a revoked proxy': () => revoked(),
  'a revoked function': () => revoked(() => {}),
  'a proxy whose traps all throw': () => hostile(new Error('hidden')),
  'an array whose traps all throw': () => hostile([1]),
  'a proxy that is its own prototype': () => {
    const proxy = new Proxy({}, { getPrototypeOf: () => proxy });
    return proxy;
  },
  'getters that throw': () =>
    withThrowing(
      new Error('odd'),
      'stack',
      'name',
      'message',
      'cause',
      'errors',
      'code',
      'info',
      'hint',
      'toJSON',
      'status',
      'then',
    ),
  'methods that throw': () =>
    errorWith({ toString: fail, toJSON: fail, cause: fail, errors: fail, [Symbol.toPrimitive]: fail }),
  'an object whose methods throw': () => ({ toString: fail, toJSON: fail, valueOf: fail }),
  'symbols for text': () =>
    errorWith({ name: Symbol('n'), message: Symbol('m'), stack: Symbol('s'), code: Symbol('c') }),
  'objects for text': () =>
    errorWith({ name: Object.create(null), message: Object.create(null), stack: {}, code: revoked() }),
  'no message and an odd code': () => errorWith({ message: '', code: Object.create(null) }),
  'revoked fields': () => errorWith({ info: revoked(), errors: revoked([]), issues: revoked([]), response: revoked() }),
  'odd issues': () => errorWith({ message: '[', issues: [null, 1n, { path: [Symbol('s'), {}] }] }),
  'odd members': () => new AggregateError([undefined, null, revoked(), Symbol('s'), fail]),
  'false tags': () =>
    errorWith(
      Object.fromEntries(['Date', 'Set', 'Map', 'URL', 'Blob'].map((tag) => [tag, { [Symbol.toStringTag]: tag }])),
    ),
  'an invalid date': () => new Date(NaN),
  'a buffer': () => Buffer.alloc(1000),
  'an own __proto__': () =>
    JSON.parse('{"name":"X","message":"m","__proto__":{"polluted":true},"info":{"__proto__":{"polluted":true}}}'),
  'an object that holds itself': selfHolding,
  'a toJSON that gives a new one': function again() {
    return { toJSON: () => ({ next: again() }) };
  },
  'a cycle': cycle,
  'a group that is its own member': () => {
    const group = new AggregateError([]);
    group.errors.push(group);
    return group;
  },
  'inner errors that form a cycle': () => {
    const [a, b] = [new Error('a'), new Error('b')];
    return Object.assign(a, { self: a, original: Object.assign(b, { parent: a, all: [a, b] }) });
  },
  'inner errors behind getters and proxies that throw': () =>
    withThrowing(errorWith({ a: hostile(new Error('a')), b: hostile([new Error('b')]), errors: hostile({}) }), 'c'),
  'issues that hold themselves': () => {
    const issue = { property: 'a', message: 'bad', children: [], errors: [] };
    issue.children.push(issue, issue);
    issue.errors.push([issue, issue]);
    return errorWith({ issues: [issue, revoked(), hostile({}), { path: revoked([]), constraints: hostile({}) }] });
  },
  'an odd response and output': () =>
    errorWith({ response: withThrowing({ status: 500, body: revoked() }, 'data'), stdout: Buffer.from([0xff]) }),
  'an event whose getters throw': () => withThrowing(new Event('error'), 'error', 'code', 'type'),
  'a huge sparse errors array': sparse,
  'members shared along 2^60 paths': () => diamond(60),
};

export const largeOddValues = {
  'a 50,000-link chain': () => longChain(50_000),
  'a getter that invents causes': endless,
  'a method that invents members': inventedMembers,
  'getters that invent fields': () => errorWith({ data: inventedFields() }),
  'groups 20,000 deep': () => nestedGroups(20_000),
  'a field 20,000 deep': () => errorWith({ data: nested(20_000, (value) => [value]) }),
  'a field shared along 2^60 paths': () => errorWith({ data: nested(60, (value) => ({ a: value, b: value })) }),
  'an error with 100,000 properties': () =>
    errorWith(Object.fromEntries(many(100_000, (index) => [`k${index}`, index]))),
  'an error with 20,000 inner errors': () =>
    errorWith(Object.fromEntries(many(20_000, (index) => [`k${index}`, bare(`inner ${index}`)]))),
  'a field of a million items': () => errorWith({ rows: many(1e6, () => ({})) }),
  'members that all share one long field': () => {
    const [rows, issues] = [many(1e5, () => ({})), many(1e5, () => ({ path: ['a'], message: 'bad' }))];
    return errorWith({ errors: many(5000, (index) => bare(`member ${index}`, { rows, issues })) });
  },
  'a toJSON that invents causes': function again() {
    return bare('again', { toJSON: () => ({ cause: again() }) });
  },
  'members that all share one list': () => allSharingOneList(20_000),
  'a long text shared by many members': () => errorWith({ errors: Array(2000).fill(bare('x'.repeat(1e6))) }),
};

export const oddValues = { ...smallOddValues, ...largeOddValues };
