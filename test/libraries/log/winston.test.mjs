// One list of calls and one of formats, with and without causekit. Outside the error, the entries agree.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format as utilFormat } from 'node:util';
import winston from 'winston';
import { E } from '../../support/errors.mjs';
import { winstonFormat } from '../../support/kit.mjs';
import { assertWholeAndMasked, secretError } from '../../support/logged.mjs';
import { Account, collector, createWinston, harmlessError, inCycle, outsideErrors } from './loggers.mjs';

const { format } = winston;
const MESSAGE = Symbol.for('message');
const SPLAT = Symbol.for('splat');

/** Formats, and options of the logger. */
const SET_UPS = {
  json: [() => []],
  splat: [() => [format.splat()]],
  errors: [() => [format.errors({ stack: true, cause: true })]],
  'errors and splat': [() => [format.errors({ stack: true }), format.splat()]],
  metadata: [() => [format.splat(), format.metadata()]],
  'label and timestamp': [() => [format.label({ label: 'shop' }), format.timestamp({ format: () => 'now' })]],
  colorize: [() => [format.colorize()]],
  'a filter': [() => [format((info) => !info.card && info)()]],
  defaultMeta: [() => [format.splat()], { defaultMeta: { service: 'shop', tags: ['eu'] } }],
  'a level': [() => [], { level: 'error' }],
};

const CALLS = [
  (log) => log.error(),
  (log) => log.error(7),
  (log) => log.error({ id: 1 }),
  (log) => log.error('token=%s', 'abc'),
  (log) => log.error('seen', 'a', { err: 'text', note: { message: 'token=abc' } }),
  (log) => log.error('seen', inCycle({ id: 1 })),
  (log, err) => log.error(err),
  (log, err) => log.warn(err),
  (log, err) => log.log('error', err),
  (log, err) => log.error('failed', err),
  (log, err) => log.log('error', 'failed', err, { id: 1 }),
  (log, err) => log.error('failed', { err }),
  (log, error) => log.error('failed', { error, card: 1 }),
  (log, err) => log.error('failed', { id: 1 }, err, { other: 2 }),
  (log, err) => log.error('failed', { err, message: 'twice' }),
  (log, err) => log.error('failed', { jobs: [{ err }], user: new Account({ err }) }),
  (log, err) => log.error('failed', new Account({ err })),
  (log, err) => log.error('failed', inCycle({ err })),
  (log, err) => log.error('failed', { err, n: NaN, big: 1n, at: new Date(0), bytes: Buffer.from('a'), no: null }),
  (log, err) => log.error('failed', { err, own: { hidden: 1, toJSON: () => 'shown' } }),
  (log, err) => log.error('failed: %s', err),
  (log, err) => log.error('%s %d %i %f %% %c.', 'a', '1.5', 2.5, 3.5, 'red', { err }),
  (log, err) => log.error('%j %o %O %s', { id: 1 }, [1], new Map([[1, 2]]), { a: { b: 1 } }, { err, id: 2 }),
  (log, err) => log.error('%s %s and %s', err, null),
  (log, err) => log.error('100%%', { err }),
  (log, err) => log.error(null, { err }),
  (log, err) => log.error({ message: 'failed', err, id: 1 }),
  (log, err) => log.error({ message: 'failed %d times', splat: [3], err }),
  (log, err) => log.error({ message: err.message, stack: err.stack, err }),
  (log, err) => log.log({ level: 'error', message: 'failed', err }),
  (log, err) => log.error(new Account({ message: 'failed', err })),
  (log, err) => log.child({ id: 1 }).error(err),
  (log, err) => log.child({ name: 'Worker' }).child({ id: 2 }).error(err),
  (log, err) => log.child({ name: 'Worker' }).error('failed', err),
  (log, err) => log.child({ err }).error('retrying %s', 'soon'),
  (log, err) => log.profile('job').profile('job', { level: 'error', err }),
  (log, err) => log.startTimer().done({ level: 'error', message: 'failed', err }),
];

/** What belongs to the error, wherever winston puts it, and what differs from run to run. */
const IGNORED = ['err', 'code', 'stack', 'cause', 'durationMs'];

function entriesOf(formats, options, call) {
  const { log, entries } = createWinston(formats, options);
  call(log, harmlessError());
  return entries;
}

function outside({ metadata, ...fields }) {
  const kept = Object.fromEntries(Object.entries(fields).filter(([key]) => !IGNORED.includes(key)));
  return { ...outsideErrors(kept), metadata: metadata && outside(metadata) };
}

for (const [name, [formats, options]] of Object.entries(SET_UPS)) {
  test(`with "${name}", the entries agree, and the error is there`, () => {
    for (const call of CALLS) {
      const ours = entriesOf([winstonFormat(), ...formats()], options, call);
      // Without `format.errors()`, winston's JSON has no message for `log.error(err)`.
      const plain = entriesOf(formats(), options, call).map((entry) => ({ message: 'boom', ...entry }));
      assert.deepEqual(
        ours.map((entry) => outside({ message: 'boom', ...entry })),
        plain.map(outside),
        `${call}`,
      );
      if (call.length > 1) for (const entry of ours) assert.match(JSON.stringify(entry), /"message":"low"/, `${call}`);
    }
  });
}

/** What a transport prints with formats of its own, which get a copy of the entry. */
function printed(first, formats, call) {
  const lines = [];
  const log = (info, done) => done(void lines.push(info[MESSAGE]));
  const transport = new winston.Transport({ format: format.combine(...formats), log });
  call(winston.createLogger({ format: first, transports: [transport] }));
  return lines;
}

test('text formats print the same, up to the error', () => {
  const printers = [
    format.simple(),
    format.cli(),
    format.printf(({ level, message, id }) => `${level} ${id} ${message}`),
  ];
  const head = (line) => line.replace(/ \{"[^]*/, '');
  for (const printer of printers)
    for (const call of CALLS) {
      const run = (first) => printed(first, [format.splat(), printer], (log) => call(log, harmlessError())).map(head);
      assert.deepEqual(run(winstonFormat()), run(format.errors()), `${call}`);
    }
});

test('a format that prints `stack` gets the masked stacks', () => {
  for (const call of [
    (log) => log.error(secretError()),
    (log) => log.error('failed', secretError()),
    (log) => log.error({ message: secretError() }),
    (log) => log.child({ id: 1 }).error(secretError()),
  ]) {
    const [stack] = printed(winstonFormat(), [format.splat(), format.printf((info) => info.stack)], call);
    assert.match(stack, /^TypeError: could not sync .*\n {4}at [^]*\ncaused by: Error: refused/);
    assert.doesNotMatch(stack, /ZQX/);
  }
});

test('a message is masked after it is formatted, wherever splat stands', () => {
  const err = harmlessError();
  for (const [args, expected] of [
    [['db://%s:%s@%s', 'ada', 'ZQX', 'host', { err, id: 1 }], 'db://ada:[redacted]@host 1'],
    [['password=%d at %i%% (%f)%c', 123456, 9.5, '1.5s', 'red', err, { id: 1 }], 'password=[redacted] at 9% (1.5) 1'],
    [['%s: %o %s', err, { password: 'ZQX' }], 'boom: low: {"password":"[redacted]"} %s undefined'],
    [['%s %s', new URL('db://ada:ZQX@host'), [1], err], 'db://ada:[redacted]@host [1] undefined'],
    [['%s?token=%s', '/caf%c3%%', 'ZQX', err, { id: 1 }], '/caf%c3%%?token=[redacted] 1'],
    [['token=ZQX %o', { a: 1 }, err], 'token=[redacted] { a: 1 } undefined'],
    [['token=%s %j', 'ZQX', inCycle({}), err], 'token=[redacted] [Object] undefined'],
    [[{ message: 'db://%s:%s@host', splat: ['ada', 'ZQX'], err }], 'db://ada:[redacted]@host undefined'],
  ]) {
    const call = (log) => log.error(...args);
    const printer = format.printf(({ message, id }) => `${message} ${id}`);
    assert.deepEqual(printed(winstonFormat(), [format.splat(), printer], call), [expected]);
    assert.deepEqual(printed(format.combine(winstonFormat(), format.splat()), [printer], call), [expected]);
  }
});

test('without splat, a filled message merges no argument into the entry', () => {
  const { log, entries } = createWinston();
  log.error('token=%s', 'ZQX', { card: 1 }, harmlessError());
  assert.deepEqual([entries[0].message, entries[0].card], ['token=[redacted]', undefined]);
});

test('splat merges no letters and no unmasked text, and loses no error', () => {
  const { log, entries } = createWinston([winstonFormat({ stack: false }), format.splat()]);
  log.error('m', E('a'), 'b');
  log.error('m', { url: '?token=ZQX' }, E('a'));
  log.error('m', E('a'), E('b'), { err: E('c') });
  const [a, b, c] = ['a', 'b', 'c'].map((message) => ({ name: 'Error', message }));
  assert.deepEqual(entries, [
    { level: 'error', message: 'm a', err: a },
    { level: 'error', message: 'm', url: '?token=[redacted]', err: a },
    { level: 'error', message: 'm a', err: a, errors: [b, c] },
  ]);
});

test('a format that prints the arguments itself still gets their texts', () => {
  const printer = format.printf(({ [SPLAT]: [, text] }) => utilFormat(`${text}`, JSON.stringify(text), text));
  const lines = printed(winstonFormat(), [printer], (log) => log.error('m', E('a'), 'b'));
  assert.deepEqual(lines, ['b "b" b']);
});

test("a `name` among a child's or the default fields stays, and does not rename the error", () => {
  const child = createWinston();
  child.log.child({ name: 'Worker' }).error(secretError());
  assertWholeAndMasked(child.entries, child.entries[0].err);
  const named = createWinston(undefined, { defaultMeta: { name: 'Worker' } });
  named.log.error(secretError());
  for (const [{ name, err }] of [child.entries, named.entries])
    assert.deepEqual([name, err.name], ['Worker', 'TypeError']);

  child.log.child({ id: 1 }).error(E('m', { name: 'NoUser' }));
  assert.equal(child.entries[1].err.name, 'NoUser');
});

test('what a toJSON hides stays hidden, and the default fields stay', () => {
  class Hiding extends Error {
    hidden = 'ZQX';
    toJSON() {
      return { message: this.message };
    }
  }
  class Note {
    message = 'failed';
    hidden = 'ZQX';
    err = secretError();
    toJSON() {
      return { err: this.err, service: this.service };
    }
  }
  const { log, entries } = createWinston([winstonFormat(), format.splat()], { defaultMeta: { service: 'shop' } });
  log.error(new Hiding('failed'));
  log.error('failed', new Hiding());
  log.error(new Note());
  log.error({ err: secretError(), hidden: 'ZQX', toJSON: Note.prototype.toJSON, service: 'shop' });
  assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
  assert.deepEqual(
    entries.map(({ level, service, err }) => [level, service, err.name]),
    ['Hiding', 'Hiding', 'TypeError', 'TypeError'].map((name) => ['error', 'shop', name]),
  );
});

test("the entry of an exception handler agrees with winston's own", () => {
  const [ours, plain] = [[winstonFormat()], []].map((formats) => {
    const { entries, stream } = collector();
    const transport = new winston.transports.Stream({ stream });
    const { log } = createWinston(formats, { transports: [transport] });
    // Set late, this lets the entry through and puts no listener on the process.
    transport.handleExceptions = true;
    log.log(log.exceptions.getAllInfo(harmlessError()));
    const [{ error, message, exception, trace, process, ...rest }] = outsideErrors(entries);
    return [error, message.split('\n', 3), exception, trace[0], process.argv, Object.keys(rest)];
  });
  assert.deepEqual(ours, plain);
});
