// The recipes for trackers and loggers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import * as Sentry from '@sentry/node';
import axios from 'axios';
import express from 'express';
import { E, rejected, wrap } from '../../support/errors.mjs';
import { ErrorWithCause, expressErrorHandler, NotFoundError, pinoOptions } from '../../support/kit.mjs';
import { assertWholeAndMasked, hiddenRoots, MASKED_MESSAGE, MASKED_ROOT, secretError } from '../../support/logged.mjs';
import { serve } from '../../support/loopback.mjs';
import { importRecipe } from '../../support/recipes.mjs';
import { ask } from '../http/compare.mjs';
import { createPino } from '../log/loggers.mjs';

/** Starts Sentry with a transport that keeps the events in a list. */
function startSentry(t, { integrations = [], ...options } = {}) {
  const events = [];
  const send = async ([, items]) =>
    void events.push(...items.filter(([{ type }]) => type === 'event').map(([, event]) => event));
  Sentry.init({
    ...options,
    dsn: 'http://madeup@127.0.0.1:1/1',
    transport: () => ({ send: (envelope) => send(envelope).then(() => ({})), flush: async () => true }),
    defaultIntegrations: false,
    integrations: [Sentry.linkedErrorsIntegration(), ...integrations],
    sendClientReports: false,
  });
  t.after(() => Sentry.close());
  return events;
}

/** Reports each of the errors with a hidden root, and finds that root in its event. */
async function assertRootsArrive(events, report) {
  for (const [name, make] of Object.entries(hiddenRoots)) {
    events.length = 0;
    report(make());
    await Sentry.flush();
    assert.equal(events.length, 1, name);
    assert.ok(events[0].contexts.causes.messages.includes(MASKED_ROOT), name);
    assert.doesNotMatch(JSON.stringify(events), /ZQX/, name);
  }
}

test('the recipe for Sentry sends a masked event, with codes, info and any root, for each failure', async (t) => {
  const events = startSentry(t);
  const { onError } = await importRecipe('Sentry');
  const failures = [
    wrap('page', new NotFoundError()),
    E('upstream', { status: 401, response: {} }),
    new ErrorWithCause('page', { cause: secretError(), info: { orderId: 812, token: 'ZQX' } }),
  ];
  process.env.MADE_UP_TOKEN = 'ZQX-known';
  t.after(() => delete process.env.MADE_UP_TOKEN);
  const app = express()
    .get('/bug', (req, res, next) => res.status(404) && next(new TypeError('no ZQX-known here')))
    .get('/:index', (req, res, next) => next(failures[req.params.index]));
  const origin = await serve(t, app.use(expressErrorHandler({ onError })));
  for (const path of [...failures.keys(), 'bug']) await ask(origin, `/${path}`);
  onError(new DOMException('The client has left', 'AbortError'), { status: 499 });
  await Sentry.flush();

  assert.deepEqual(
    events.map(({ exception }) => exception.values.length),
    [1, 3, 1],
  );
  assert.deepEqual([events[1].tags.code, events[1].extra], ['ECONNREFUSED', { orderId: 812, token: '[redacted]' }]);
  assert.doesNotMatch(JSON.stringify(events), /ZQX/);

  await assertRootsArrive(events, (err) => onError(err, { status: 500 }));
});

test("Sentry's pino integration reads the masked error, and the recipe adds any root", async (t) => {
  const { sentryOptions } = await importRecipe('Sentry through pino');
  const events = startSentry(t, sentryOptions);
  const { log } = createPino();
  log.error({ err: secretError() }, 'db://%s:%s@host', 'ada', 'ZQX');
  createPino({ hooks: pinoOptions().hooks, errorKey: 'failure' }).log.error('failed', secretError());
  await Sentry.flush();

  assert.equal(events.length, 2);
  for (const { exception } of events) {
    const [root, top] = exception.values;
    assert.deepEqual(
      [top.type, top.value, root.value],
      ['TypeError', MASKED_MESSAGE, 'refused for postgres://me:[redacted]@db'],
    );
    assert.equal(top.stacktrace.frames.at(-1).function, 'secretError');
  }
  assert.doesNotMatch(JSON.stringify(events), /ZQX/);

  await assertRootsArrive(events, (err) => log.error(err));
});

test('the recipe for OpenTelemetry ends each span, and records a failure with its masked root cause', async (t) => {
  const exporter = new InMemorySpanExporter();
  trace.disable(); // Sentry may have registered its own provider.
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  t.after(() => trace.disable());
  const { traced } = await importRecipe('OpenTelemetry');
  const err = secretError();
  assert.equal(await traced('works', async () => 7), 7);
  assert.equal(await rejected(traced('fails', () => Promise.reject(err))), err);

  const [works, fails] = exporter.getFinishedSpans();
  assert.deepEqual([works.status.code, works.events], [SpanStatusCode.UNSET, []]);
  const message = `${MASKED_MESSAGE}: refused for postgres://me:[redacted]@db`;
  assert.deepEqual(fails.status, { code: SpanStatusCode.ERROR, message });
  const [{ attributes }] = fails.events;
  assert.deepEqual([attributes['exception.type'], attributes['exception.message']], ['TypeError', message]);
  assert.match(attributes['exception.stacktrace'], /caused by: Error: refused/);
  assert.doesNotMatch(JSON.stringify(attributes), /ZQX/);
});

test('the replacer for any other logger', async (t) => {
  const { replacer } = await importRecipe('Any other logger', { edit: (text) => text.replace(/^console.*/m, '') });
  const logged = (entry) => JSON.parse(JSON.stringify(entry, replacer));

  await t.test('writes an error at any depth, whole and masked, and leaves other values alone', () => {
    const entry = logged({ jobs: [secretError()], at: new Date(0), none: null });
    assertWholeAndMasked(entry, entry.jobs[0]);
    assert.deepEqual([entry.at, entry.none], ['1970-01-01T00:00:00.000Z', null]);
    const alone = logged(secretError());
    assertWholeAndMasked(alone, alone);
  });

  await t.test('masks an error that has a toJSON', async (t) => {
    const origin = await serve(t, (_, res) => res.writeHead(422).end('email is taken'));
    const err = await rejected(axios.get(origin, { headers: { Authorization: 'Bearer ZQXtoken' }, proxy: false }));
    assert.match(JSON.stringify({ err }), /ZQX/);
    assert.doesNotMatch(JSON.stringify({ err }, replacer), /ZQX/);
    assert.equal(logged({ err }).err.body, 'email is taken');
  });

  await t.test('writes an error that is its own cause', () => {
    const err = E('loop');
    err.cause = err;
    assert.equal(logged({ err }).err.message, 'loop');
  });

  await t.test('cannot stop a toJSON from throwing', () => {
    assert.throws(() => logged({ err: E('m', { toJSON: () => assert.fail('broken') }) }), /broken/);
  });
});
