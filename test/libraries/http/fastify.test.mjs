import assert from 'node:assert/strict';
import { test } from 'node:test';
import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import sensible from '@fastify/sensible';
import Fastify from 'fastify';
import { fastifyErrorHandler, pinoOptions } from '../../support/kit.mjs';
import { collector } from '../log/loggers.mjs';
import {
  ask,
  MIDDLEWARE_HEADERS,
  ORIGIN,
  ROUTE_HEADERS,
  testAgainstDefault,
  testLateFailure,
  THROWN,
} from './compare.mjs';

async function start(t, options, logger = false) {
  const app = Fastify({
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
  app.addHook('onSend', async (_request, _reply, payload) => payload?.trim());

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
  t.after(() => app.close());
  return app.listen({ port: 0, host: '127.0.0.1' });
}

testAgainstDefault('Fastify', start, [
  ['/orders', 400, { init: { method: 'POST', body: '{}' }, detail: /required property 'count'/ }],
  ['/orders?', 400, { init: { method: 'POST', body: '{bad' }, detail: /JSON/ }],
  ['/limited', 429, { headers: { 'retry-after': /^\d+$/, 'x-ratelimit-limit': '0' } }],
  ['/sensible', 409, { detail: /^Sold out$/ }],
  ['/chosen', 409],
]);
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
