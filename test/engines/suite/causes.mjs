// Making errors and following their links.
import {
  allCauses,
  causeChain,
  defineError,
  deserializeError,
  errorFromList,
  ErrorWithCause,
  findCauseByCode,
  findCauseByName,
  findCauseByReference,
  formatError,
  infoWithCauses,
  isError,
  messageWithCauses,
  rootCause,
  serializeError,
  setCause,
} from 'causekit';
import { check, checkWith, equal, throughJson, thrownBy } from './harness.mjs';

const hidden = (value) => ({ value, writable: true, enumerable: false, configurable: true });

check('cause is own, writable and hidden, and there exactly when it was given', () => {
  for (const cause of [new Error('low'), 0, '', undefined]) {
    const error = new ErrorWithCause('top', { cause });
    equal(Object.getOwnPropertyDescriptor(error, 'cause'), hidden(cause));
    equal(Object.keys(error), []);
  }
  equal('cause' in new ErrorWithCause('top', {}), false);
  const low = new Error('low');
  equal(Object.getOwnPropertyDescriptor(new ErrorWithCause('top', low), 'cause'), hidden(low));
  equal(Object.getOwnPropertyDescriptor(setCause(new Error('top'), low), 'cause'), hidden(low));
});

check('a subclass is named after its class, unless it sets a name', () => {
  class DiskError extends ErrorWithCause {}
  class Gone extends defineError('Missing') {}
  const renamed = new DiskError('full');
  renamed.name = 'QuotaError';
  equal([new ErrorWithCause('x'), new DiskError('x'), new Gone('x'), renamed].map(String), [
    'ErrorWithCause: x',
    'DiskError: x',
    'Gone: x',
    'QuotaError: full',
  ]);
});

check('a defined error has its code, message and info, also after JSON', () => {
  const NoUser = defineError('NoUser', { code: 'NO_USER', message: ({ id }) => `No user ${id}` });
  const error = new NoUser({ id: 7 }, { cause: 'timeout' });
  equal(Object.getOwnPropertyDescriptor(error, 'cause'), hidden('timeout'));
  equal(throughJson(error), { name: 'NoUser', message: 'No user 7', code: 'NO_USER', info: { id: 7 } });
  equal([error, throughJson(error), new Error('No user 7')].map(NoUser.is), [true, true, false]);
});

check('a defined error gets the cause that a native base may drop', () => {
  const BadPort = defineError('BadPort', { base: RangeError });
  const error = new BadPort('too high', { cause: 0 });
  equal([error instanceof RangeError, error.name], [true, 'BadPort']);
  equal(Object.getOwnPropertyDescriptor(error, 'cause'), hidden(0));
});

check('finders follow the chain', () => {
  const root = Object.assign(new RangeError('refused'), { code: 'ECONNREFUSED' });
  const middle = new ErrorWithCause('connect', { cause: root, info: { port: 80, try: 1 } });
  const top = new ErrorWithCause('save', { cause: middle, info: { try: 2 } });
  equal(causeChain(top), [top, middle, root]);
  equal([rootCause(top), findCauseByReference(top, RangeError), findCauseByCode(top, root.code)], [root, root, root]);
  equal(infoWithCauses(top), { port: 80, try: 2 });
  equal(messageWithCauses(top), 'save: connect: refused');
});

check('a cycle ends, and a cause that is no error is described', () => {
  const a = new ErrorWithCause('A');
  a.cause = new ErrorWithCause('B', { cause: a });
  equal(messageWithCauses(a), 'A: B: A: ...');
  equal(
    [0, { status: 503, token: 'abc' }, new TypeError()].map((cause) =>
      messageWithCauses(new ErrorWithCause('save', { cause })),
    ),
    ['save: 0', 'save: {"status":503,"token":"[redacted]"}', 'save: TypeError'],
  );
});

check('a revoked proxy or a throwing getter costs only itself', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const error = new ErrorWithCause('top', { cause: proxy, info: { id: 7 } });
  Object.defineProperty(error, 'stack', { get: () => proxy.stack });
  equal([isError(proxy), causeChain(error)], [false, [error]]);
  equal(serializeError(error).info, { id: 7 });
  equal(formatError(error).split('\n')[0], 'ErrorWithCause: top  (id: 7)');
});

check('errorFromList gives an AggregateError, or a look-alike where there is none', () => {
  const members = [new Error('a'), new ErrorWithCause('b', { cause: 'c' })];
  const group = errorFromList(members, 'all failed');
  equal(group.constructor, typeof AggregateError === 'function' ? AggregateError : Error);
  equal([group.name, group.errors, Object.keys(group)], ['AggregateError', members, []]);
  equal(allCauses(group), [group, ...members]);
  equal(messageWithCauses(group), 'all failed: [a; b: c]');
});

checkWith('AggregateError', 'the members of a failed Promise.any are found', async () => {
  const members = [new Error('a'), new TypeError('b')];
  const group = await Promise.any(members.map((member) => Promise.reject(member))).catch((error) => error);
  equal(allCauses(group), [group, ...members]);
  equal(deserializeError(throughJson(serializeError(group))).constructor, AggregateError);
});

check('an error of another realm is an error, and its plain objects are options', ({ evalElsewhere }) => {
  const foreign = evalElsewhere('new TypeError("bad")');
  equal([foreign instanceof Error, isError(foreign)], [false, true]);
  const top = new ErrorWithCause('save', foreign);
  equal([rootCause(top), messageWithCauses(top)], [foreign, 'save: bad']);
  equal(serializeError(top, { stack: false }).cause, { name: 'TypeError', message: 'bad' });
  equal(new ErrorWithCause('save', evalElsewhere('({ cause: 7 })')).cause, 7);
  equal(isError(evalElsewhere('({ name: "Error", message: "bad" })')), false);
});

checkWith('using', 'both failures of a `using` block are kept', () => {
  const [inBody, inDispose] = [new Error('write failed'), new TypeError('close failed')];
  const block = 'using file = { [Symbol.dispose]() { throw inDispose; } }; throw inBody;';
  const error = thrownBy(() => new Function('inBody', 'inDispose', block)(inBody, inDispose));
  equal(allCauses(error), [error, inDispose, inBody]);
  equal(messageWithCauses(error).replace(/^[^[]*/, ''), '[close failed; write failed]');

  const data = serializeError(error, { stack: false });
  equal(data, {
    name: 'SuppressedError',
    message: error.message,
    error: { name: 'TypeError', message: 'close failed' },
    suppressed: { name: 'Error', message: 'write failed' },
  });
  const restored = deserializeError(data);
  equal([restored.constructor, restored.error.constructor, Object.keys(restored)], [SuppressedError, TypeError, []]);
});

checkWith('DOMException', 'a DOMException is an error, and comes back from JSON as one', () => {
  const aborted = new DOMException('stopped', 'AbortError');
  const top = new ErrorWithCause('load', aborted);
  equal([isError(aborted), findCauseByName(top, 'AbortError')], [true, aborted]);
  equal(formatError(top, { frames: false }), 'ErrorWithCause: load\ncaused by AbortError: stopped');
  equal(serializeError(aborted, { stack: false }), { name: 'AbortError', message: 'stopped', code: 20 });
  const { cause } = deserializeError(throughJson(serializeError(top)));
  equal([cause.constructor, cause.name, cause.message, cause.code], [DOMException, 'AbortError', 'stopped', 20]);
});
