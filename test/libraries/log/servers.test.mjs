// Loggers as servers, printers and tracers call them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import bunyan from 'bunyan';
import Fastify from 'fastify';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { prettyFactory } from 'pino-pretty';
import { pinoOptions, serializeError, toException } from '../../support/kit.mjs';
import { assertWholeAndMasked, MASKED_MESSAGE, secretError } from '../../support/logged.mjs';
import { serve } from '../../support/servers.mjs';
import { collector, createPino } from './loggers.mjs';

const setUps = {
  'the options': (stream) => pinoHttp(pinoOptions(), stream),
  'such a logger': (stream) => pinoHttp({ logger: pino(pinoOptions(), stream) }),
  'serializeError as its serializer': (stream) => pinoHttp({ serializers: { err: serializeError } }, stream),
};

for (const [name, setUp] of Object.entries(setUps)) {
  test(`pino-http, given ${name}`, async (t) => {
    const { entries, stream } = collector();
    const logRequest = setUp(stream);
    const origin = await serve(t, (req, res) => {
      logRequest(req, res);
      req.log.error({ err: secretError() }, 'failed');
      req.log.info({ err: 'none' });
      res.err = secretError();
      res.writeHead(500).end();
    });
    await fetch(`${origin}/orders`);
    while (entries.length < 3) await setTimeout(5);
    for (const entry of [entries[0], entries[2]]) assertWholeAndMasked(entry, entry.err);
    assert.deepEqual([entries[2].req.url, entries[2].res.statusCode], ['/orders', 500]);
  });
}

test("Fastify's logger, with its default error handler", async (t) => {
  const { entries, stream } = collector();
  const app = Fastify({ logger: { ...pinoOptions(), stream } }).get('/', () => Promise.reject(secretError()));
  t.after(() => app.close());
  await fetch(await app.listen({ port: 0, host: '127.0.0.1' }));
  const entry = entries.find(({ err }) => err);
  assertWholeAndMasked(entries, entry.err);
  assert.deepEqual([entry.msg, entry.req.method, entry.res.statusCode], [MASKED_MESSAGE, 'GET', 500]);
});

test('pino-pretty prints the stack and the root cause', () => {
  const { log, entries } = createPino();
  log.error(secretError());
  const text = prettyFactory({ colorize: false })(entries[0]);
  assert.match(text, /^ERROR: could not sync[^]*\n +at secretError[^]*"code": "ECONNREFUSED"/);
  assert.doesNotMatch(text, /ZQX/);
});

test('bunyan, with the serializers of pinoOptions', () => {
  const { entries, stream } = collector();
  const log = bunyan.createLogger({ name: 'app', stream, serializers: pinoOptions().serializers });
  log.error({ err: secretError() }, 'failed');
  log.error(secretError(), 'failed');
  log.info({ err: null }, 'done');
  for (const entry of entries.slice(0, 2)) assertWholeAndMasked(entry, entry.err);
  assert.equal(entries[2].err, null);
});

for (const [option, failure] of [
  ['handleExceptions', 'throw secretError()'],
  ['handleRejections', 'Promise.reject(secretError())'],
]) {
  test(`winston with ${option}, in a child process`, () => {
    const input = `
      import winston from 'winston';
      import { winstonFormat } from '../support/kit.mjs';
      import { secretError } from '../support/logged.mjs';
      const format = winston.format.combine(winstonFormat(), winston.format.json());
      winston.createLogger({ format, exitOnError: false, transports: [new winston.transports.Console({ ${option}: true })] });
      setImmediate(() => { ${failure}; });`;
    const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { input, cwd: 'test/libraries' });
    const entry = JSON.parse(stdout);
    assertWholeAndMasked(entry, entry.error);
    assert.match(entry.message, /^(uncaughtException|unhandledRejection): could not sync/);
  });
}

test('OpenTelemetry records the class, the line and every stack', () => {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
  const span = tracer.startSpan('sync');
  span.recordException(toException(Object.assign(secretError(), { code: 'SYNC' })));
  span.end();
  const { attributes } = exporter.getFinishedSpans()[0].events[0];
  assert.doesNotMatch(JSON.stringify(attributes), /ZQX/);
  assert.equal(attributes['exception.type'], 'TypeError');
  assert.equal(attributes['exception.message'], `${MASKED_MESSAGE}: refused for postgres://me:[redacted]@db`);
  assert.match(
    attributes['exception.stacktrace'],
    /^TypeError: could not sync[^]*\ncaused by: Error: refused.*\n {4}at /,
  );
});
