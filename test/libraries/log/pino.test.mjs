// One list of calls and one of options, with and without causekit. Outside the error, the lines agree.
import assert from 'node:assert/strict';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { test } from 'node:test';
import axios from 'axios';
import pino from 'pino';
import browserPino from 'pino/browser.js';
import { rejected } from '../../support/errors.mjs';
import { pinoOptions } from '../../support/kit.mjs';
import { assertWholeAndMasked, MASKED_MESSAGE, secretError } from '../../support/logged.mjs';
import { serve } from '../../support/loopback.mjs';
import { Account, createPino, harmlessError, inCycle, outsideErrors } from './loggers.mjs';

const request = () =>
  Object.assign(new IncomingMessage(new Socket()), {
    method: 'GET',
    url: '/orders',
    headers: { cookie: 'sid=1', host: 'shop.test' },
    rawHeaders: ['Cookie', 'sid=1'],
  });
const response = () => new ServerResponse(request()).setHeader('x-id', '1');

const OPTIONS = {
  none: {},
  messageKey: { messageKey: 'message' },
  errorKey: { errorKey: 'failure' },
  nestedKey: { nestedKey: 'payload' },
  msgPrefix: { msgPrefix: '[shop 100%s] ' },
  'name and base': { name: 'shop', base: { region: 'eu' } },
  limits: { depthLimit: 3, edgeLimit: 6 },
  'custom levels': { customLevels: { audit: 35 }, level: 'warn' },
  redact: { redact: ['req.headers.cookie', 'card', 'user.plan', '*.pin', 'list[*].pin'] },
  'redact, removing': { redact: { paths: ['card', 'req.headers'], remove: true } },
  'a censor': {
    redact: { paths: ['card', 'user.plan', 'err.name'], censor: (value, path) => `${typeof value} ${path}` },
  },
  mixin: {
    mixin: (entry, level, logger) => ({
      keys: Object.keys(entry).filter((key) => key !== 'err'),
      at: [level, logger.level, logger.bindings()],
    }),
  },
  mixinMergeStrategy: { mixin: () => ({ card: 0 }), mixinMergeStrategy: (entry, mixed) => ({ ...entry, ...mixed }) },
  formatters: {
    formatters: {
      level: (label) => ({ severity: label }),
      bindings: () => ({ bound: true }),
      log: ({ card, ...rest }) => ({ ...rest, hasCard: !!card }),
    },
  },
  serializers: {
    serializers: {
      req: pino.stdSerializers.req,
      res: pino.stdSerializers.res,
      user: (user) => [user instanceof Account, user.id],
      msg: (message) => `${typeof message}: ${message}`,
    },
  },
  streamWrite: { hooks: { streamWrite: (line) => line.replace('failed', 'FAILED') } },
};

const CALLS = [
  (log) => log.error(),
  (log) => log.error(null),
  (log) => log.error(7),
  (log) => log.error('token=%s', 'abc'),
  (log) => log.error({ err: 'text', error: { code: 7 }, message: 'own', note: { message: 'token=abc' } }),
  (log) => log.error(request(), 'seen'),
  (log) => log.error(response()),
  (log) => log.error(inCycle({ card: 1 }), 'seen'),
  (log, err) => log.error(err),
  (log, err) => log.error(err, 'failed'),
  (log, err) => log.error(err, undefined),
  (log, err) => log.error(err, ''),
  (log, err) => log.error(err, 'failed %d times', 3),
  (log, err) => log.fatal({ err }),
  (log, err) => log.debug({ err }, 'below the level'),
  (log, failure) => log.error({ failure }),
  (log, error) => log.error({ error }),
  (log, err) => log.error({ err, msg: 'own', message: 'own too' }),
  (log, err) => log.error({ err }, null),
  (log, err) => log.error({ err }, 7),
  (log, err) => log.error({ err }, { card: 1 }),
  (log, err) => log.error({ err }, { card: 1 }, { pin: 2 }),
  (log, err) => log.error({ err }, '100%% of %s'),
  (log, err) => log.error({ err }, '%s %d %i %f %%', 'a', '1.5', 2.5, 3.5),
  (log, err) => log.error({ err }, '%j %o %O %j %j', { card: 1 }, [1], 'text', request, inCycle({})),
  (log, err) => log.error({ err }, '%s %d %j %s', null, null, undefined, Symbol('s')),
  (log, err) => log.error({ err }, '50% of %s, %c %s', 'a', 'b', 'c', 'd', 'surplus'),
  (log, err) => log.error({ err }, '%s and %s', 'one only'),
  (log, err) => log.error({ err }, 'failed: %s', err),
  (log, err) => log.error({ err, card: 1, user: new Account(), list: [{ pin: 1 }], safe: { pin: 2 } }, 'failed'),
  (log, err) => log.error({ user: new Account({ err }) }, 'failed'),
  (log, err) => log.error(new Account({ err }), 'failed'),
  (log, err) => log.error({ err, toJSON: () => 'unused' }, 'failed'),
  (log, err) => log.error(Object.assign(Object.create(null), { err }), 'failed'),
  (log, err) => log.error(Object.assign(Object.create({ inherited: 1 }), { err }), 'failed'),
  (log, err) => log.error({ err, n: NaN, big: 1n, no: undefined, f() {}, [Symbol('s')]: 1, constructor: 1 }),
  (log, err) => log.error({ err, at: new Date(0), bytes: Buffer.from('a'), map: new Map([[1, 2]]), re: /a/ }),
  (log, err) => log.error({ err, url: new URL('https://shop.test'), own: { hidden: 1, toJSON: () => 'shown' } }),
  (log, err) => log.error({ err, ...JSON.parse('{"own":{"__proto__":{"a":1}}}') }),
  (log, err) => log.error({ err, ...inCycle({ card: 1 }) }, 'failed'),
  (log, err) => log.error([1, err], 'failed'),
  (log, err) => log.error({ req: request(), res: response(), err }, 'failed'),
  (log, err) => log.child({ id: 1 }).child({ card: 2 }).error({ err, id: 2 }, 'failed %s', 'twice'),
  (log, err) => log.child({ err }).error('retrying'),
  (log, err) => log.child({}, { msgPrefix: '[job] ', redact: ['id'] }).error({ err, id: 1 }, '%j', { id: 1 }),
  (log, err) => log.child({}, { serializers: { id: (id) => id + 1 } }).error({ err, id: 1 }),
  (log, err) => log.child({}, { serializers: { err: (one) => typeof one.message + one.message } }).error(err),
  (log, err) => log.child({}, { serializers: { err: pino.stdSerializers.err } }).error(err, '%s', 'failed'),
  (log, err) =>
    log
      .child({}, { formatters: { log: (entry) => ({ all: Object.keys(entry).filter((key) => key !== 'errChain') }) } })
      .error(err),
  (log, err) => log.child({}, { customLevels: { alarm: 55 } }).alarm(err, 'failed %s', 'loudly'),
];

/** pino drops the error of these, and causekit adds it. */
const DROPPING_CALLS = [
  (log, err) => log.error('failed', err),
  (log, err) => log.error('failed', { err }),
  (log, err) => log.error('failed: %s', err),
  (log, err) => log.error(null, 'failed: %s', err),
  (log, err) => log.error(undefined, 'failed: %s', err),
  (log, err) => log.error({ card: 1 }, 'failed: %s %j', err, { card: 2 }),
  (log, err) => log.error(request(), 'failed: %s', err),
  (log, err) => log.error(request(), 'failed', err),
  (log, err) => log.error(response(), 'failed: %s', err),
];

function withOurs({ serializers, hooks, ...options }) {
  const ours = pinoOptions();
  return { ...options, serializers: { ...ours.serializers, ...serializers }, hooks: { ...ours.hooks, ...hooks } };
}

function linesOf(options, call) {
  const { log, entries } = createPino(options);
  call(log, harmlessError());
  return outsideErrors(entries);
}

for (const [name, options] of Object.entries(OPTIONS)) {
  test(`with the options "${name}", the lines agree`, () => {
    for (const call of CALLS) assert.deepEqual(linesOf(withOurs(options), call), linesOf(options, call), `${call}`);
  });

  test(`with the options "${name}", an error that pino drops is added, and nothing else`, () => {
    const { errorKey = 'err', nestedKey } = options;
    for (const call of DROPPING_CALLS) {
      const [[ours], [plain]] = [linesOf(withOurs(options), call), linesOf(options, call)];
      const added = { [errorKey]: '<error>' };
      assert.deepEqual(ours, { ...plain, ...(nestedKey ? { [nestedKey]: { ...plain[nestedKey], ...added } } : added) });
    }
  });
}

test('a message is masked after it is formatted', () => {
  const { log, entries } = createPino({ ...pinoOptions(), redact: ['ssn'] });
  const err = harmlessError();
  log.error({ err }, 'db://%s:%s@%s', 'ada', 'ZQX', 'host');
  log.error({ err }, 'password=%d for %s', 123456, 'ada');
  log.error(request(), 'token=%s: %s', 'ZQX', err);
  log.error({ err }, '%j', { password: 'ZQX', ssn: 'ZQX' });
  assert.deepEqual(
    entries.map(({ msg }) => msg),
    [
      'db://ada:[redacted]@host',
      'password=[redacted] for ada',
      'token=[redacted]: boom: low',
      '{"password":"[redacted]","ssn":"[Redacted]"}',
    ],
  );
});

test('a mixin, a formatter, a censor and serializers get real strings, and a masked error', () => {
  const [errors, texts] = [[], []];
  const { log, entries } = createPino(
    withOurs({
      mixin: ({ err }) => (errors.push(err), {}),
      formatters: { log: ({ err }) => (errors.push(err), { err, moved: err }) },
      redact: { paths: ['err.message'], censor: (text) => (texts.push(text), text) },
      serializers: { msg: (text) => (texts.push(text), text) },
    }),
  );
  log.error(secretError());
  // The censor runs once more, for `errChain`.
  assert.deepEqual([...texts, ...errors.map(({ message }) => message)], Array(5).fill(MASKED_MESSAGE));
  assert.ok(errors.every((err) => err instanceof Error && err.cause instanceof Error));
  assertWholeAndMasked(entries, entries[0].moved);
});

test('errorKey is followed, also for an error that pino drops and for a plain object', () => {
  const { log, entries } = createPino({ ...pinoOptions(), errorKey: 'failure' });
  log.error('failed', secretError());
  log.child({ id: 1 }).error('failed', { failure: secretError() });
  log.error({ failure: { message: 'token=ZQX' } });
  for (const { failure } of entries.slice(0, 2)) assertWholeAndMasked(entries, failure);
  assert.deepEqual(entries[2], { level: 50, failure: { message: 'token=[redacted]' }, msg: 'token=[redacted]' });
});

test("pino's own serializer gives way, and one of the user's stays", () => {
  const { hooks } = pinoOptions();
  const own = createPino({ hooks, serializers: { error: pino.stdSerializers.err } });
  own.log.error({ err: secretError(), error: secretError() });
  for (const key of ['err', 'error']) assertWholeAndMasked(own.entries, own.entries[0][key]);

  const err = pino.stdSerializers.wrapErrorSerializer((data) => Object.assign(data, { path: 'mine' }));
  const { log, entries } = createPino({ hooks, serializers: { err } });
  log.error(secretError());
  assert.equal(entries[0].err.path, 'mine');
  assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
});

test('an error from a mixin is masked, and so is one behind a hook that picks its own `this`', () => {
  const mixed = createPino({ ...pinoOptions(), mixin: () => ({ err: secretError() }) });
  mixed.log.error('failed');
  assertWholeAndMasked(mixed.entries, mixed.entries[0].err);

  const ours = pinoOptions();
  function logMethod(args, method) {
    ours.hooks.logMethod.call(this, args, (...rewritten) => method.apply(this, rewritten));
  }
  const { log, entries } = createPino({ ...ours, hooks: { logMethod } });
  log.error('%s: %s', 'token=ZQX', secretError());
  assertWholeAndMasked(entries, entries[0].err);
});

test("a client's body is under `body`, where pino's `redact` and ours reach it", async (t) => {
  const origin = await serve(t, (_, res) => res.writeHead(400).end('{"ssn":"ZQX","id":1}'));
  const failure = await rejected(axios.get(origin, { proxy: false }));
  const byPath = createPino({ ...pinoOptions(), redact: ['err.body.ssn', 'err.cause.body.ssn'] });
  const byKey = createPino(pinoOptions({ redact: ['ssn'] }));
  for (const { log, entries } of [byPath, byKey]) {
    log.error(failure);
    log.error(new Error('wrapped', { cause: failure }));
    assert.deepEqual([entries[0].err.body.id, entries[1].err.cause.body.id], [1, 1]);
    assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
  }
});

test("pino's browser build runs the serializers, and no hook", () => {
  const linesWith = (options, call) => {
    const lines = [];
    const browser = { serialize: true, write: (line) => lines.push(line) };
    call(browserPino({ ...options, timestamp: false, browser }));
    return lines;
  };
  const [line] = linesWith(pinoOptions(), (log) => log.error({ err: secretError() }, 'failed'));
  assertWholeAndMasked(line, line.err);
  for (const call of [(log) => log.info({ id: 1, err: 'none' }, '%d', 2), (log) => log.error({ err: harmlessError() })])
    assert.deepEqual(outsideErrors(linesWith(pinoOptions(), call)), outsideErrors(linesWith({}, call)));
});
