import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { test } from 'node:test';
import cors from '@fastify/cors';
import createError from '@fastify/error';
import rateLimit from '@fastify/rate-limit';
import sensible from '@fastify/sensible';
import Fastify, { LogController } from 'fastify';
import { fastifyErrorHandler, pinoOptions } from '../../support/kit.mjs';
import { collector } from '../log/loggers.mjs';
import {
  ask,
  MIDDLEWARE_HEADERS,
  ORIGIN,
  ROUTE_HEADERS,
  testAgainstDefault,
  testLateFailure,
  testUnchanged,
  THROWN,
} from './compare.mjs';

async function start(t, options, logger = false, more = {}) {
  const app = Fastify({
    ...more,
    logger,
    forceCloseConnections: true,
    frameworkErrors: options && fastifyErrorHandler(options),
  });
  if (options) app.setErrorHandler(fastifyErrorHandler(options));
  await app
    .register(cors, { origin: [ORIGIN] })
    .register(sensible)
    .register(rateLimit, { global: false });
  app.addHook('onRequest', async (_, reply) => void reply.headers(MIDDLEWARE_HEADERS));
  app.addHook('onSend', async (_request, _reply, payload) => payload?.trim?.() ?? payload);

  const schema = { response: { '4xx': { type: 'object', properties: { other: { type: 'string' } } } } };
  app.get('/throw/:name', { schema }, async (request, reply) => {
    reply.headers(ROUTE_HEADERS).raw.setHeader('etag', '"2"');
    throw THROWN[request.params.name][0]();
  });
  app.post('/orders', { schema: { body: { type: 'object', required: ['count'] } } }, async () => 'ok');
  app.get('/limited', { config: { rateLimit: { max: 0, timeWindow: 60_000 } } }, async () => 'ok');
  app.get('/sensible', () => Promise.reject(app.httpErrors.conflict('Sold out')));
  app.get('/chosen', (_, reply) => Promise.reject(reply.code(409) && new Error('PRIVATE')));
  app.get('/late', (_, reply) => new Promise((_, reject) => reply.raw.write('part', () => reject(THROWN.plain[0]()))));
  app.post('/small', { bodyLimit: 2 }, async () => 'ok');
  app.get('/ok', async () => ({ ok: true }));
  app.get('/redirect', (_, reply) => reply.redirect('/ok'));
  app.get('/lost', (_, reply) => reply.callNotFound());
  app.get('/own', { errorHandler: (err, _, reply) => reply.code(418).send('own') }, () => Promise.reject(new Error()));
  app.get('/sent', async (_, reply) => Promise.reject((await reply.send('done')) ?? new Error('PRIVATE')));
  app.get('/factory', () => Promise.reject(new (createError('NO_USER', 'No user %s', 404))(7)));
  app.get('/returned', async () => new Error('PRIVATE'));
  app.get('/text', () => Promise.reject('PRIVATE'));
  app.get('/object', () => Promise.reject({ statusCode: 418, message: 'PRIVATE' }));
  app.get('/both', () => Promise.reject(Object.assign(new Error('PRIVATE'), { statusCode: 404, status: 400 })));
  app.get('/changed', () => Promise.reject(Object.assign(app.httpErrors.conflict('Sold out'), { statusCode: 410 })));
  app.get('/hook', { preHandler: (_request, _reply, done) => done(new Error('PRIVATE')) }, async () => 'ok');
  app.get('/file', (_, reply) => reply.send(createReadStream('PRIVATE.txt')));
  app.get('/shape', { schema: { response: { 200: { type: 'object', required: ['PRIVATE'] } } } }, async () => ({}));
  app.get('/unsendable', { onSend: () => Promise.reject(new Error('no key')) }, async () => 'ok');
  app.get('/slow', { handlerTimeout: 1 }, () => new Promise(() => {}));
  t.after(() => app.close());
  return app.listen({ port: 0, host: '127.0.0.1' });
}

testAgainstDefault('Fastify', start, [
  ['/orders', 400, { init: { method: 'POST', body: '{}' }, detail: /required property 'count'/ }],
  ['/orders?', 400, { init: { method: 'POST', body: '{bad' }, detail: /JSON/ }],
  ['/limited', 429, { headers: { 'retry-after': /^\d+$/, 'x-ratelimit-limit': '0' } }],
  ['/sensible', 409, { detail: /^Sold out$/ }],
  ['/chosen', 409, { isBug: true }],
  ['/small', 413, { init: { method: 'POST', body: '"long"' }, detail: /too large/ }],
  [
    '/small?',
    415,
    { init: { method: 'POST', body: 'a', headers: { 'content-type': 'a/b' } }, detail: /^(Unsupported.*)?$/ },
  ],
  ['/factory', 404, { detail: /^No user 7$/, members: { code: 'NO_USER' } }],
  ['/returned', 500],
  ['/text', 500],
  ['/object', 418],
  ['/both', 404],
  ['/changed', 410, { detail: /^Sold out$/ }],
  ['/hook', 500],
  ['/file', 500, { init: { method: 'GET' } }],
  ['/shape', 500],
  ['/slow', 503],
]);
testUnchanged(
  'Fastify',
  start,
  ['/ok', '/none', '/redirect', '/lost', '/own', '/sent'].map((path) => [path]),
);
testLateFailure('Fastify', start);

test('Fastify: a malformed URL gets a problem too', async (t) => {
  const origin = await start(t, {});
  assert.equal(JSON.parse((await ask(origin, '/throw/%E0%A4%A')).text).status, 400);
  assert.equal((await ask(origin, '/throw/%E0%A4%A', { method: 'HEAD' })).status, 400);
});

test("Fastify: a 5xx goes to the request's logger, whole and masked, however that is set up", async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  for (const options of [{}, pinoOptions()]) {
    const { entries, stream } = collector();
    await ask(await start(t, {}, { ...options, stream, level: 'error' }), '/throw/plain');
    const [{ err, msg, req }] = entries;
    assert.deepEqual([err.message, err.cause.message, req.url], [msg, 'low', '/throw/plain']);
    assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
  }
  assert.equal(printed.mock.callCount(), 0);
});

const loggers = {
  'as it comes': {},
  'with pinoOptions': pinoOptions(),
  'with a serializer of its own': { serializers: { err: (err) => `${err instanceof Error} ${typeof err.message}` } },
  'at the level warn': { level: 'warn' },
};
for (const [name, logger] of Object.entries(loggers)) {
  test(`Fastify: the logger ${name} writes the lines that it would without our handler`, async (t) => {
    const linesOf = async (options) => {
      const { entries, stream } = collector();
      const origin = await start(t, options, { ...logger, stream });
      for (const path of ['/ok', '/none', '/sensible', '/returned', '/sent']) await ask(origin, path);
      return entries
        .filter(({ reqId }) => reqId)
        .map(({ level, msg, reqId, req, res, err }) => [level, msg, reqId, req?.url, res, err?.message ?? err]);
    };
    assert.deepEqual(await linesOf({}), await linesOf());
  });
}

test("Fastify: disableRequestLogging silences a 4xx and no failure, and pino's redact still applies", async (t) => {
  const { entries, stream } = collector();
  const origin = await start(t, {}, { stream, redact: ['err.cause.message'] }, { disableRequestLogging: true });
  for (const path of ['/sensible', '/throw/plain']) await ask(origin, path);
  assert.deepEqual(
    entries.filter(({ err }) => err).map(({ err }) => err.cause?.message),
    ['[Redacted]'],
  );
});

const isQuiet = (request) => request.url.endsWith('?quiet');
const logSetUps = {
  'disableRequestLogging as a function': () => ({ disableRequestLogging: isQuiet }),
  'a logController with that function': () => ({
    logController: new LogController({ disableRequestLogging: isQuiet }),
  }),
  'a logController that is turned off': () => ({ logController: new LogController({ disableRequestLogging: true }) }),
  'a logController with its own isLogDisabled': () => ({
    logController: new (class extends LogController {
      isLogDisabled = isQuiet;
    })(),
  }),
  'a logController with its own defaultErrorLog': () => ({
    logController: new (class extends LogController {
      defaultErrorLog(err, request) {
        request.log.warn({ err }, 'own line');
      }
    })(),
  }),
};
for (const [name, setUp] of Object.entries(logSetUps)) {
  test(`Fastify: with ${name}, errors are logged as without our handler`, async (t) => {
    const linesOf = async (options) => {
      const { entries, stream } = collector();
      const origin = await start(t, options, { stream }, setUp());
      const failures = name.includes('off') ? [] : ['/returned'];
      for (const path of ['/sensible', '/sensible?quiet', ...failures]) await ask(origin, path);
      return entries.filter(({ err }) => err).map(({ level, msg, reqId, err }) => [level, msg, reqId, err.message]);
    };
    assert.deepEqual(await linesOf({}), await linesOf());
  });
}

test("Fastify: a controller's own defaultErrorLog gets a masked copy, and a failure is logged even if it throws", async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  const { entries, stream } = collector();
  const defaultErrorLog = t.mock.fn(() => JSON.parse(''));
  const logController = Object.assign(new LogController(), { defaultErrorLog });
  await ask(await start(t, {}, { stream, level: 'error' }, { logController }), '/throw/plain');
  const messages = [defaultErrorLog.mock.calls[0].arguments[0].message, entries[0].msg];
  assert.deepEqual([messages, printed.mock.callCount()], [Array(2).fill('PRIVATE token=[redacted]'), 1]);
});

test('Fastify: a logger that is not pino gets the failure, and the console does not', async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  const entries = [];
  const quiet = Object.fromEntries(['info', 'debug', 'fatal', 'warn', 'trace'].map((level) => [level, () => {}]));
  const loggerInstance = { ...quiet, error: (entry) => entries.push(entry), child: () => loggerInstance };
  await ask(await start(t, {}, false, { loggerInstance }), '/throw/plain');
  assert.deepEqual(
    [entries.map(({ err }) => err.message), printed.mock.callCount()],
    [['PRIVATE token=[redacted]'], 0],
  );
});

test("Fastify: an onSend hook that fails on the problem too is left to Fastify's own handler", async (t) => {
  t.mock.method(console, 'error', () => {});
  const [ours, own] = [await ask(await start(t, {}), '/unsendable'), await ask(await start(t), '/unsendable')];
  assert.deepEqual([ours.status, ours.text], [own.status, own.text]);
});
