// The examples and recipes of the docs that need a library.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import createFastifyError from '@fastify/error';
import * as Boom from '@hapi/boom';
import * as Sentry from '@sentry/node';
import axios from 'axios';
import express from 'express';
import ModernError from 'modern-errors';
import {
  assertShows,
  blocksOf,
  createDocsProject,
  librariesOf,
  recipe,
  testExamples,
  toJavaScript,
} from '../support/docs.mjs';
import { E, rejected, wrap } from '../support/errors.mjs';
import { ErrorWithCause, expressErrorHandler, formatError, NotFoundError, pinoOptions } from '../support/kit.mjs';
import { hiddenRoots, MASKED_MESSAGE, MASKED_ROOT, secretError } from '../support/logged.mjs';
import { serve } from '../support/loopback.mjs';
import { ask } from './http/compare.mjs';
import { createPino } from './log/loggers.mjs';

const project = createDocsProject();
testExamples(project, (text) => librariesOf(text).length > 0);

function importRecipe(page, heading) {
  project.write(`${heading}.mjs`, toJavaScript(recipe(page, heading)));
  return import(pathToFileURL(join(project.dir, `${heading}.mjs`)));
}

test('the README shows what the console and the report print', async (t) => {
  const origin = await serve(t, (_, res) =>
    res.writeHead(422, { 'content-type': 'application/json' }).end('{"error":"email is taken"}'),
  );
  const cause = await rejected(
    axios.post(`${origin}/users?api_key=abc`, {}, { headers: { Authorization: 'Bearer s3cr3t' }, proxy: false }),
  );
  const err = new ErrorWithCause('could not sign up', { cause, info: { plan: 'free' } });
  const [native, report] = blocksOf('README.md').filter(({ heading }) => heading === 'Reports');

  const printed = inspect(err);
  assert.ok(printed.split('\n').length > 100 && !printed.includes('email is taken'));
  for (const line of native.text.split('\n').filter((one) => one !== '…')) assert.ok(printed.includes(line), line);
  assertShows(`${formatError(err, { frames: false })}\n`.replace(origin, 'http://127.0.0.1:4000'), report.text);
});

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
    assert.ok(events[0].contexts.causes.line.includes(MASKED_ROOT), name);
    assert.doesNotMatch(JSON.stringify(events), /ZQX/, name);
  }
}

test('the recipe for Sentry sends a masked event, with codes, info and any root, for each failure', async (t) => {
  const events = startSentry(t);
  const { onError } = await importRecipe('docs/logging.md', 'Sentry');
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
  const { sentryOptions } = await importRecipe('docs/logging.md', 'Sentry through pino');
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

test('Boom, @fastify/error and modern-errors behave as the migration page says', () => {
  const cause = new Error('low');
  assert.deepEqual(
    [Boom.internal('m'), Boom.badGateway('m')].map(({ output }) => output.payload.message === 'm'),
    [false, true],
  );
  assert.ok(Boom.isBoom(Boom.notFound(), 404) && Boom.boomify(cause, { statusCode: 502 }) === cause);

  const error = createFastifyError('NO_USER', 'No user %s', 404, TypeError)(7, { cause });
  assert.deepEqual(
    [error.name, error.message, error.cause, error instanceof TypeError],
    ['FastifyError', 'No user 7', cause, true],
  );

  const InputError = ModernError.subclass('InputError', { props: { a: 1 } });
  const merged = new InputError('m', { cause: new Error('low'), props: { b: 2 }, errors: [cause] });
  assert.deepEqual(
    [merged.message, merged.cause, merged.a, merged.b, merged.errors.length],
    ['low\nm', undefined, 1, 2, 1],
  );
  assert.ok(InputError.normalize('text') instanceof InputError);
});
