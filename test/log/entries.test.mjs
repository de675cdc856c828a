// What the two set-ups hand on to a logger. test/libraries/log has the same with the loggers themselves.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { test } from 'node:test';
import { messageWithCauses } from 'causekit';
import { pinoOptions, winstonFormat } from 'causekit/log';
import fc from 'fast-check';
import { holds } from '../support/arbitraries.mjs';
import { E, withThrowing } from '../support/errors.mjs';

const SPLAT = Symbol.for('splat');
const json = (value) => JSON.parse(JSON.stringify(value));
const options = { stack: false };
const data = { name: 'Error', message: 'token=[redacted]' };
const failure = (fields) => E('token=ZQX', fields);

function toPino(...args) {
  let passed;
  pinoOptions(options).hooks.logMethod(args, (...rewritten) => (passed = rewritten));
  return passed;
}
const toWinston = (info) => winstonFormat(options).transform(info);

test('an entry with no error is handed on itself, and so is what the search passes over', () => {
  class Holder {}
  const holders = [{ toJSON() {} }, new EventEmitter(), Promise.resolve(), new Uint8Array(1)];
  const entries = holders.map((holder) => ({ holder: Object.assign(holder, { failure: failure() }) }));
  for (const entry of [...entries, { err: { code: 7 }, list: [1, new Holder()] }, { stack: 'a', message: 'b' }])
    assert.ok(toPino(entry, 'a')[0] === entry && toWinston(entry) === entry);
  assert.deepEqual(toPino('token=%s', 'a'), ['token=%s', 'a']);
});

test('plain data is searched even if it has a method that a stream or a promise has', () => {
  for (const holder of [{ on() {} }, { then() {} }, Object.create(null)])
    assert.deepEqual(json(toPino({ holder: Object.assign(holder, { failure: failure() }) }))[0].holder.failure, data);
});

test('the search ends after 10,000 values', () => {
  const list = (length) => ({ list: [...Array(length).fill(0), failure()] });
  const behind = (length) => ({ zeros: Array(length).fill(0), holder: { failure: failure() } });
  for (const make of [list, behind]) {
    const [near, far] = [make(9990), make(10_000)];
    assert.ok(toPino(near)[0] !== near && toPino(far)[0] === far);
  }
  const last = {};
  const [{ rows }] = toPino({ err: failure(), rows: [{}, ...Array(10_000).fill(0), last] });
  assert.ok(Array.isArray(rows) && rows.at(-1) === last);
});

test('the search does not go round a cycle up to its limit', () => {
  let reads = 0;
  const entry = {
    get self() {
      reads++;
      return entry;
    },
  };
  assert.ok(toPino(entry)[0] === entry && reads < 50);
});

test('what many instances share is searched once', () => {
  class Row {}
  let reads = 0;
  const model = {
    get table() {
      reads++;
      return 'rows';
    },
  };
  toPino({ err: failure(), rows: Array.from({ length: 1000 }, () => Object.assign(new Row(), { model })) });
  assert.equal(reads, 1);
});

test('an error that only a getter of the class gives is masked too', () => {
  class Outcome {
    #err = failure();
    get err() {
      return this.#err;
    }
  }
  assert.deepEqual(json(toPino(new Outcome())), [{ err: data }]);
});

test('a getter that throws is marked', () => {
  assert.deepEqual(toPino(withThrowing({ id: 1 }, 'bad')), [{ id: 1, bad: '[Unreadable]' }]);
});

test('a copy of a stack is masked as the stack is', () => {
  const err = { name: 'E', message: 'm', stack: 'E: m\nsent ZQXweak', path: 'password', value: 'ZQXweak' };
  const { trace } = winstonFormat().transform({ message: 'failed', err, trace: err.stack });
  assert.equal(trace, 'E: m\nsent [redacted]');
});

test("pino: an entry may be missing, and a placeholder's other values stay as they are", () => {
  const value = { id: 1 };
  const passed = toPino(undefined, '%j %s', value, failure());
  assert.deepEqual(json(passed), [{ err: data }, '%j %s', value, data.message]);
  assert.equal(passed[2], value);
  const err = failure();
  assert.deepEqual(json([toPino(err, 'm', err)[0], toPino({ error: err }, 'm', err)[0]]), [data, { error: data }]);
});

test('pino: an error goes on as a masked error, which is not serialized again', () => {
  const { hooks, serializers } = pinoOptions(options);
  const group = new AggregateError([failure()], 'group');
  let err;
  hooks.logMethod([{ err: failure({ cause: group }) }], (entry) => (err = entry.err));
  assert.ok([err, err.cause, err.cause.errors[0]].every((one) => one instanceof Error));
  assert.equal(err.message, data.message);
  assert.equal(serializers.err(err), err);
  assert.deepEqual(serializers.err(failure()), data);
});

test('winston: an error that is the entry goes under err, and its fields stay, masked', () => {
  const info = Object.assign(new TypeError('token=ZQX', { cause: 'low' }), { level: 'error', token: 'ZQX' });
  const err = { ...data, name: 'TypeError', token: '[redacted]', cause: 'low' };
  const expected = {
    level: 'error',
    token: '[redacted]',
    message: data.message,
    err,
    errChain: `${data.message}: low`,
  };
  assert.deepEqual(toWinston(info), expected);
  assert.deepEqual(toWinston({ ...info, message: info.message, stack: info.stack, cause: 'low' }), expected);
});

test("winston: a child's copy of an error is known by its stack", () => {
  const errOf = (stack, fields) => toWinston({ message: 'm', stack, ...fields }).err;
  assert.deepEqual(errOf('RangeError [CODE]: m\n    at f (a.js:1:2)'), { name: 'RangeError', message: 'm' });
  assert.deepEqual(errOf('a b: old\n    at f (a.js:1:2)', { cause: 1 }), { name: 'Error', message: 'm', cause: 1 });
  assert.deepEqual([errOf('E: old\n    at f (a.js:1:2)'), errOf('E: m', { [SPLAT]: [1] })], [undefined, undefined]);
});

test("winston: an error's fields leave the entry, and its level and message stay", () => {
  const err = E('m', { code: 7, level: 'error' });
  const entry = toWinston({ level: 'error', message: 'm', code: 7, id: undefined, [SPLAT]: [err, 'token=a', 1] });
  const logged = { name: 'Error', message: 'm', code: 7, level: 'error' };
  assert.deepEqual(json(entry), { level: 'error', message: 'm', err: logged });
  assert.deepEqual(json(entry[SPLAT]), [{ err: logged }, 'token=[redacted]', 1]);
});

test('winston: a message that is other data stays, and so does an argument with no error', () => {
  const [value, date] = [{ id: 1 }, new Date(0)];
  for (const message of [7, value, date])
    assert.deepEqual(toWinston({ message, err: failure() }), { message, err: data });
  assert.equal(toWinston({ message: '%j', err: failure(), [SPLAT]: [value] })[SPLAT][0], value);
});

test('errChain is always the line of the logged error', () => {
  const message = fc.constantFrom('', ' ', 'a', 'timed out', 'a: timed out', 'two\nlines', '404', '[1]', 'token=ZQX');
  const value = fc.oneof(
    message,
    fc.constant(404),
    message.map((text) => [new Error(text)]),
    fc.record({ message }),
  );
  const fields = fc.dictionary(fc.constantFrom('code', 'path', 'info', 'status', 'body', 'details'), value, {
    maxKeys: 1,
  });
  holds(
    [fc.array(fc.tuple(message, fields), { minLength: 2, maxLength: 4 })],
    (links) => {
      const error = links.reduce(
        (cause, [text, more]) => Object.assign(new Error(text, cause && { cause }), more),
        undefined,
      );
      const { err, errChain = '' } = toWinston({ message: 'failed', err: error });
      assert.equal(errChain, messageWithCauses(err));
    },
    2000,
  );
});
