// `errChain`, and errors whose usual key is taken, on the real loggers.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import winston from 'winston';
import { E } from '../../support/errors.mjs';
import { maskSecrets, pinoOptions, winstonFormat } from '../../support/kit.mjs';
import { createPino, createWinston } from './loggers.mjs';

const require = createRequire(import.meta.url);
const failure = () => new Error('could not reset password', { cause: E('refused ?token=ZQX', { code: 'EAUTH' }) });
const CHAIN = 'could not reset password: refused ?token=[redacted]';

const LOGGERS = {
  pino: () => createPino(),
  winston: () => createWinston(),
  'winston with splat': () => createWinston([winstonFormat(), winston.format.splat()]),
};

for (const [name, create] of Object.entries(LOGGERS)) {
  const logged = (call) => {
    const { log, entries } = create();
    call(log, (fields, ...rest) =>
      name === 'pino' ? log.error(fields, 'failed', ...rest) : log.error('failed', fields, ...rest),
    );
    return entries[0];
  };

  test(`${name}: every way to log an error with a cause gives errChain`, () => {
    const calls = [
      (log) => log.error(failure()),
      (log) => log.error('failed', failure()),
      (log) => log.error('failed: %s', failure()),
      (log) => log.error({ err: failure() }),
      (log) => log.child({ id: 7 }).error(failure()),
      (log) => log.child({ err: failure() }).error('failed'),
      (log) => log.child({ error: failure() }).child({ id: 7 }).error('failed'),
      (log, write) => write({ error: failure() }),
      (log, write) => write({ reason: failure() }),
      (log, write) => write({ other: new Error('a', { cause: 'b' }), err: failure() }),
    ];
    for (const call of calls) assert.equal(logged(call).errChain, CHAIN, String(call));
  });

  test(`${name}: members and inner errors count, and an error alone has no errChain`, () => {
    for (const err of [new AggregateError([E('a'), E('b')], 'both'), E('outer', { originalError: E('inner') })])
      assert.equal(logged((log, write) => write({ err })).errChain, maskSecrets(err));
    assert.equal('errChain' in logged((log) => log.error(E('two\nlines'))), false);
  });

  test(`${name}: the program's own errChain stays`, () => {
    assert.equal(logged((log, write) => write({ err: failure(), errChain: null })).errChain, null);
    assert.equal(logged((log) => log.child({ errChain: 'own' }).error('failed', failure())).errChain, 'own');
  });

  test(`${name}: a further error is kept when the entry has its own errors key`, () => {
    const entry = logged((log, write) => write({ err: failure(), errors: 2, errors2: 3 }, E('second')));
    assert.deepEqual([entry.errors, entry.errors2, entry.errors3.map(({ message }) => message)], [2, 3, ['second']]);
  });
}

test('winston: fields that splat merges later replace no error', () => {
  const { log, entries } = LOGGERS['winston with splat']();
  log.error('failed', E('first'), E('second'), { err: 'text', errors: 2 });
  const [{ err, errors, errors2 }] = entries;
  assert.deepEqual([err, errors, errors2.map(({ message }) => message)], ['text', 2, ['first', 'second']]);
});

const pinoEntry = (options, call = (log) => log.error(failure())) => {
  const { log, entries } = createPino({ ...pinoOptions(), ...options });
  call(log);
  return entries[0];
};

test('pino: errChain is beside the error, with errorKey and nestedKey', () => {
  const { payload, msg } = pinoEntry({ errorKey: 'failure', nestedKey: 'payload' });
  assert.deepEqual(
    [Object.keys(payload), payload.errChain, msg],
    [['failure', 'errChain'], CHAIN, 'could not reset password'],
  );
});

test("pino: the entry's error counts before a binding's", () => {
  assert.equal('errChain' in pinoEntry({}, (log) => log.child({ err: failure() }).error(E('alone'))), false);
});

test("pino: a mixin's errChain stays, and a mixin's error is never quoted unmasked", () => {
  assert.equal(pinoEntry({ mixin: () => ({ errChain: 'own' }) }).errChain, 'own');
  const entry = pinoEntry({ mixin: () => ({ err: failure() }) }, (log) => log.error({ other: E('m') }));
  assert.doesNotMatch(JSON.stringify(entry), /ZQX/);
});

test("pino: what pino's own redact hides is not in errChain, and redact can remove the key", () => {
  for (const path of ['err.cause.message', '*.cause.message'])
    assert.equal(pinoEntry({ redact: [path] }).errChain, 'could not reset password: [Redacted]');
  for (const redact of [['err'], { paths: ['err.cause'], remove: true }, { paths: ['errChain'], remove: true }])
    assert.equal(pinoEntry({ redact }).errChain, undefined);
});

test("pino: the causes reach an exporter through OpenTelemetry's instrumentation", async (t) => {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  require('@opentelemetry/api-logs').logs.setGlobalLoggerProvider(provider);
  const instrumentation = new PinoInstrumentation();
  t.after(() => instrumentation.disable());

  require('pino')(pinoOptions(), { write() {} }).error(failure());
  await provider.forceFlush();
  const [{ attributes }] = exporter.getFinishedLogRecords();
  assert.deepEqual([attributes['exception.message'], attributes.errChain], ['could not reset password', CHAIN]);
  assert.doesNotMatch(JSON.stringify(attributes), /ZQX/);
});

test("errChain has nothing that the program's own serializer hides", () => {
  const err = new Error('save failed', { cause: new Error('private') });
  const { log, entries } = createPino({ ...pinoOptions(), serializers: { err: ({ name }) => ({ name }) } });
  log.error({ err }, 'failed');
  const plain = createPino();
  plain.log.child({}, { serializers: { err: () => 'hidden' } }).error({ err }, 'failed');
  assert.deepEqual([entries[0].err, plain.entries[0].err], [{ name: 'Error' }, 'hidden']);
  assert.doesNotMatch(JSON.stringify([entries, plain.entries]), /private/);
});
