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
import { assertWholeAndMasked, hiddenRoots, MASKED_MESSAGE, MASKED_ROOT, secretError } from '../../support/logged.mjs';
import { serve } from '../../support/loopback.mjs';
import { collector, createPino, harmlessError, outsideErrors } from './loggers.mjs';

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

/** The lines of three requests, without what differs from run to run. `start` gives the origin of a server. */
async function linesOf(start, count) {
  const { entries, stream } = collector();
  const origin = await start(stream);
  for (const path of ['/fine?token=abc', '/logs', '/fails'])
    await fetch(origin + path, { headers: { cookie: 'sid=1' } });
  while (entries.length < count) await setTimeout(5);
  const lines = entries.filter(({ msg }) => !msg?.startsWith('Server listening'));
  const varying = ['time', 'responseTime', 'host', 'remotePort', 'date'];
  return outsideErrors(JSON.parse(JSON.stringify(lines, (key, value) => (varying.includes(key) ? undefined : value))));
}

const HTTP_OPTIONS = {
  none: {},
  redact: { redact: ['req.headers.cookie'] },
  quietReqLogger: { quietReqLogger: true },
  customAttributeKeys: { customAttributeKeys: { req: 'request', res: 'response', err: 'failure' } },
  'messages and props': {
    customProps: (req) => ({ path: req.url }),
    customErrorMessage: (req, res, err) => `${req.method} ${err.message}`,
    customErrorObject: (req, res, err, entry) => ({ ...entry, kind: err.constructor.name }),
    customLogLevel: (req, res, err) => (err ? 'warn' : 'info'),
  },
  wrapSerializers: { wrapSerializers: false, quietReqLogger: true, serializers: { req: () => 1, res: () => 2 } },
};

for (const [name, options] of Object.entries(HTTP_OPTIONS)) {
  test(`pino-http with the options "${name}" agrees outside the error`, async (t) => {
    const run = (setUp) =>
      linesOf((stream) => {
        const logRequest = setUp(stream);
        return serve(t, (req, res) => {
          logRequest(req, res);
          if (req.url === '/logs') req.log.warn({ err: harmlessError(), id: 1 }, 'try %d', 2);
          if (req.url === '/fails') res.err = harmlessError();
          res.end();
        });
      }, 4);
    const ours = pinoOptions();
    const merged = { ...ours, ...options, serializers: { ...ours.serializers, ...options.serializers } };
    const plain = await run((stream) => pinoHttp(options, stream));
    assert.deepEqual(await run((stream) => pinoHttp(merged, stream)), plain);
    assert.deepEqual(await run((stream) => pinoHttp({ ...options, logger: pino(ours, stream) })), plain);
  });
}

test("Fastify's logger agrees outside the error, given the options or such a logger", async (t) => {
  const run = (setUp) =>
    linesOf((stream) => {
      const app = Fastify(setUp(stream))
        .get('/fine', () => 'fine')
        .get('/logs', (request) => (request.log.warn({ req: request, err: harmlessError() }, 'try %d', 2), 'logged'))
        .get('/fails', () => Promise.reject(harmlessError()));
      t.after(() => app.close());
      return app.listen({ port: 0, host: '127.0.0.1' });
    }, 9);
  const plain = await run((stream) => ({ logger: { stream } }));
  assert.deepEqual(await run((stream) => ({ logger: { ...pinoOptions(), stream } })), plain);
  assert.deepEqual(await run((stream) => ({ loggerInstance: pino(pinoOptions(), stream) })), plain);
});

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

function recorded(err) {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
  const span = tracer.startSpan('sync');
  span.recordException(toException(err));
  span.end();
  return exporter.getFinishedSpans()[0].events[0].attributes;
}

test('OpenTelemetry records the root cause, masked, however deep it lies and whatever it is', () => {
  for (const [name, make] of Object.entries(hiddenRoots)) {
    const attributes = recorded(make());
    for (const key of ['exception.message', 'exception.stacktrace'])
      assert.ok(attributes[key].includes(MASKED_ROOT), name);
    assert.doesNotMatch(JSON.stringify(attributes), /ZQX/, name);
  }
});

test('OpenTelemetry records the class, the line and every stack', () => {
  const attributes = recorded(Object.assign(secretError(), { code: 'SYNC' }));
  assert.doesNotMatch(JSON.stringify(attributes), /ZQX/);
  assert.equal(attributes['exception.type'], 'TypeError');
  assert.equal(attributes['exception.message'], `${MASKED_MESSAGE}: refused for postgres://me:[redacted]@db`);
  assert.match(
    attributes['exception.stacktrace'],
    /^TypeError: could not sync[^]*\ncaused by: Error: refused.*\n {4}code: ECONNREFUSED\n {4}at /,
  );
});
