// Every way of logging an error gives the whole masked chain, and no secret anywhere in the entry.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import winston from 'winston';
import { revoked, withThrowing } from '../../support/errors.mjs';
import { pinoOptions, serializeError, winstonFormat } from '../../support/kit.mjs';
import {
  assertWholeAndMasked,
  MASKED_MESSAGE,
  PASSWORD_LINE,
  passwordFailure,
  secretError,
} from '../../support/logged.mjs';
import { smallOddValues } from '../../support/odd-values.mjs';
import { Account, createPino, createWinston, inCycle } from './loggers.mjs';

const underErr = (entry) => entry.err;
const { splat, errors, timestamp } = winston.format;

/** The call, where its error must be, and what the entry's message must be. */
const forms = {
  pino: [
    [(log, err) => log.error(err), underErr, MASKED_MESSAGE],
    [(log, err) => log.error(err, 'failed'), underErr, 'failed'],
    [(log, err) => log.error({ err }), underErr, MASKED_MESSAGE],
    [(log, err) => log.error({ err }, `failed: ${err.message}`), underErr, `failed: ${MASKED_MESSAGE}`],
    [
      (log, err) => log.error({ err, why: err.message, trace: [err.stack] }, '%s', err.message),
      underErr,
      MASKED_MESSAGE,
    ],
    [(log, err) => log.error({ err: serializeError(err, { redact: false }) }), underErr, MASKED_MESSAGE],
    [(log, error) => log.error({ error }), (entry) => entry.error],
    [(log, err) => log.error({ failures: [1, err] }), (entry) => entry.failures[1]],
    [(log, err) => log.error({ job: { last: { err } } }), (entry) => entry.job.last.err],
    [(log, err) => log.error({ result: new Account({ failure: err }) }), (entry) => entry.result.failure],
    [(log, err) => log.error(inCycle({ err })), (entry) => entry.job.err],
    [(log, err) => log.error({ rows: Array(1e5).fill({}), err }), underErr, MASKED_MESSAGE],
    [(log, err) => log.error('failed', err), underErr, 'failed'],
    [(log, err) => log.error('failed', { err }), underErr, 'failed'],
    [(log, err) => log.error(new Error('first'), 'failed', err), (entry) => entry.errors[0], 'failed'],
    [(log, err) => log.error({ err, why: err.cause.message }, 'failed'), underErr, 'failed'],
    [
      (log, err) => log.error('failed: %s', err),
      underErr,
      `failed: ${MASKED_MESSAGE}: refused for postgres://me:[redacted]@db`,
    ],
    [(log, err) => log.error('%j', { err }), (entry) => JSON.parse(entry.msg).err],
    [(log, err) => log.child({ id: 1 }).child({ id: 2 }).error(err), underErr, MASKED_MESSAGE],
    [(log, err) => log.child({ err }).info('retrying'), underErr, 'retrying'],
    [(log, error) => log.child({ error }).info('retrying'), (entry) => entry.error, 'retrying'],
  ],
  winston: [
    [(log, err) => log.error(err), underErr, MASKED_MESSAGE],
    [(log, err) => log.log('error', err), underErr, MASKED_MESSAGE],
    [(log, err) => log.error('failed', err), underErr, `failed ${MASKED_MESSAGE}`],
    [(log, err) => log.error('failed', { id: 1 }, err), underErr, 'failed'],
    [(log, err) => log.error('failed', { id: 1 }, { err }), underErr, 'failed'],
    [(log, err) => log.error('failed', new Error('first'), err), (entry) => entry.errors[0], 'failed first'],
    [(log, err) => log.error('failed', { err, why: err.cause.message }), underErr, 'failed'],
    [(log, err) => log.error({ err }), underErr, MASKED_MESSAGE],
    [(log, err) => log.error({ message: err }), underErr, MASKED_MESSAGE],
    [(log, err) => log.error({ message: err.message, err }), underErr, MASKED_MESSAGE],
    [(log, error) => log.error('failed', { error }), (entry) => entry.error, 'failed'],
    [(log, err) => log.error('failed', { jobs: [{ err }] }), (entry) => entry.jobs[0].err, 'failed'],
    [(log, err) => log.error('failed', inCycle({ err })), (entry) => entry.job.err, 'failed'],
    [(log, err) => log.child({ id: 1 }).error(err), underErr, MASKED_MESSAGE],
    [(log, err) => log.child({ id: 1 }).error('failed', err), underErr, `failed ${MASKED_MESSAGE}`],
    [(log, err) => log.child({ err }).info('retrying'), underErr, 'retrying'],
  ],
};

const loggers = [
  ['pino', forms.pino, createPino],
  ['winston', forms.winston, createWinston],
  [
    'winston with other formats',
    forms.winston,
    () => createWinston([timestamp(), winstonFormat(), errors({ stack: true }), splat()]),
  ],
];

for (const [name, calls, create] of loggers) {
  for (const [call, placeOf, message] of calls) {
    test(`${name}: ${call}`, () => {
      const { log, entries } = create();
      call(log, secretError());
      const [entry] = entries;
      assertWholeAndMasked(entries, placeOf(entry));
      assert.equal(entry.msg ?? entry.message, message ?? entry.msg);
    });
  }
}

test('the line of an error is not masked again as one text, and what stands around it is', () => {
  for (const { log, entries } of [createPino(), createWinston([winstonFormat(), splat()])]) {
    const err = passwordFailure();
    log.error('%s', err);
    log.error('token=%s failed: %s (token=%s)', 'ZQX', err, 'ZQX');
    log.error(`failed: ${PASSWORD_LINE}`, { err });
    log.error('could not reset password: %s', err.cause.errors[0]);
    log.error('db://ada:%s@host %s', 'banana', new Error('an'));
    assert.deepEqual(
      entries.map((entry) => entry.msg ?? entry.message),
      [
        PASSWORD_LINE,
        `token=[redacted] failed: ${PASSWORD_LINE} (token=[redacted])`,
        `failed: ${PASSWORD_LINE}`,
        'could not reset password: connect ECONNREFUSED ::1:25',
        'db://ada:[redacted]@host an',
      ],
    );
  }
});

test("the caller's entry is not changed", () => {
  for (const { log } of [createPino(), createWinston()]) {
    const err = secretError();
    const entry = Object.freeze({ err, list: Object.freeze([err]) });
    if (log.transports) log.error('failed', entry);
    else log.error(entry);
    assert.ok(entry.err === err && entry.list[0] === err && err.message.includes('ZQX'));
  }
});

const ordinary = [
  { err: null },
  { err: 'token=abc', error: { code: 7 } },
  { password: 'left', when: new Date(0), bytes: Buffer.from('a'), map: new Map([[1, 2]]), result: new Account() },
  inCycle({ err: 1 }),
  { message: 'deployed', stack: 'prod-eu', cause: 'manual' },
  { rows: Array.from({ length: 50_000 }, (_, id) => ({ id })) },
];

test('what is no error is logged as the logger would have logged it', () => {
  const [pino, plainPino, ours, plain] = [createPino(), createPino({}), createWinston(), createWinston([])];
  for (const entry of ordinary) {
    for (const { log } of [pino, plainPino]) log.info(entry, 'token=%s', 'abc');
    for (const { log } of [ours, plain]) log.info('token=abc', entry).info(entry);
  }
  assert.deepEqual([pino.entries, ours.entries], [plainPino.entries, plain.entries]);
});

test('beside an error, the rest of an entry stays as it is, apart from the secrets in its texts', () => {
  const { log, entries } = createPino({
    ...pinoOptions(),
    serializers: { ...pinoOptions().serializers, result: (one) => one instanceof Account && one.id },
  });
  const err = secretError();
  log.error({ err, note: 'token=mine', when: new Date(0), result: new Account({ failure: err }) }, 'failed');
  assert.deepEqual(
    { ...entries[0], err: 0, errChain: 0 },
    {
      level: 50,
      err: 0,
      errChain: 0,
      note: 'token=[redacted]',
      when: '1970-01-01T00:00:00.000Z',
      result: 7,
      msg: 'failed',
    },
  );
});

test('a plain object with a message keeps its shape under err or error, and is masked', () => {
  const thrown = { message: 'bad token=ZQX', code: 'E7', password: 'ZQX' };
  const expected = { message: 'bad token=[redacted]', code: 'E7', password: '[redacted]' };
  for (const { log, entries } of [createPino(), createWinston()]) {
    log.error({ err: thrown });
    log.child({ error: thrown }).error('failed');
    const [first, second] = entries;
    assert.deepEqual([first.err, first.msg ?? first.message, second.error], [expected, expected.message, expected]);
  }
});

test('no entry makes a log call throw', () => {
  const entries = [
    () => withThrowing({ id: 1 }, 'bad'),
    () => ({ deep: withThrowing({ err: secretError() }, 'bad'), gone: revoked(), list: revoked([]) }),
    ...Object.values(smallOddValues).map((make) => () => ({ err: new Error('odd', { cause: make() }) })),
  ];
  for (const [name, , create] of loggers.slice(0, 2)) {
    const { log, entries: written } = create();
    for (const make of entries) log.error(name === 'pino' ? make() : { message: 'failed', entry: make() });
    assert.equal(written.length, entries.length);
    assert.doesNotMatch(JSON.stringify(written), /ZQX/);
  }
});

test("pino: a user's redaction, keys, hook and own serializers work beside ours", () => {
  const ours = pinoOptions({ stack: false, omit: ['headers'] });
  const { log, entries } = createPino({
    errorKey: 'failure',
    messageKey: 'text',
    redact: ['failure.path', 'card'],
    mixin: () => ({ card: 1 }),
    serializers: { user: (user) => user.id },
    hooks: {
      logMethod(args, method) {
        ours.hooks.logMethod.call(this, args, method);
      },
    },
  });
  log.child({ user: { id: 7 } }).error(secretError());
  const [{ failure, text, card, user }] = entries;
  assert.deepEqual(
    [failure.path, failure.headers, failure.stack, failure.cause.code],
    ['[Redacted]', undefined, undefined, 'ECONNREFUSED'],
  );
  assert.deepEqual([text, card, user], [MASKED_MESSAGE, '[Redacted]', 7]);
});

test('winston: default fields, those of a child and placeholders stay', () => {
  const { log, entries } = createWinston([winstonFormat(), splat()], { defaultMeta: { service: 'shop' } });
  log.error(secretError());
  log.child({ id: 1 }).error(secretError());
  log.error('failed: %s', secretError());
  log.error(new RangeError());
  assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
  assert.deepEqual(
    entries.map(({ service, level, err }) => [service, level, err.level]),
    Array(4).fill(['shop', 'error', undefined]),
  );
  assert.deepEqual([entries[1].id, entries[3].err.name], [1, 'RangeError']);
  assert.match(entries[2].message, /^failed: could not sync .*: refused for/);
});

test('a wrong option is refused at once', () => {
  for (const create of [pinoOptions, winstonFormat])
    assert.throws(() => create({ maxDepth: -1 }), /^RangeError: maxDepth/);
});
