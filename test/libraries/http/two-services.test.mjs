// A client calls a shop, which calls a payment service. Each service has its own log.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import Fastify from 'fastify';
import pinoHttp from 'pino-http';
import * as kit from '../../support/kit.mjs';
import { closedOrigin, serve } from '../../support/loopback.mjs';
import { collector } from '../log/loggers.mjs';
import { until } from './frameworks.mjs';

const { ensureOk, findCauseByReference, isTransient, pinoOptions, ResponseError, retryAfterMs, withContext } = kit;

const Unconfirmed = kit.defineError('Unconfirmed', { base: kit.GatewayTimeoutError, fields: { retryable: false } });

async function startPayments(t) {
  const { entries, stream } = collector();
  const calls = [];
  const database = await closedOrigin();
  const app = Fastify({ logger: { ...pinoOptions(), stream }, forceCloseConnections: true });
  app.setErrorHandler(kit.fastifyErrorHandler({ requestId: true }));
  app.addHook('onRequest', async () => void calls.push(performance.now()));
  app.get('/broken', () => withContext('could not load the account', () => fetch(database)));
  app.get('/busy', async () => {
    if (calls.length === 1) throw new kit.TooManyRequestsError({ headers: { 'Retry-After': 1 } });
    return 'paid';
  });
  app.get('/unconfirmed', () => Promise.reject(new Unconfirmed('the bank did not confirm the charge')));
  t.after(() => app.close());
  return { entries, calls, origin: await app.listen({ port: 0, host: '127.0.0.1' }) };
}

async function startServices(t) {
  const payments = await startPayments(t);
  const { entries, stream } = collector();
  // The shop answers 503 for any failed payment, so only a declared flag can stop the client's retries.
  const fallback = (err) => {
    const wait = retryAfterMs(err);
    return new kit.ServiceUnavailableError({ headers: { 'Retry-After': wait && Math.ceil(wait / 1000) } });
  };
  const app = express()
    .use(pinoHttp(pinoOptions(), stream))
    .use(async (req, res) => {
      const response = await withContext('could not charge', () => ensureOk(fetch(payments.origin + req.path)));
      res.send(await response.text());
    })
    .use(kit.expressErrorHandler({ requestId: true, fallback }));
  return { payments, shop: { entries, origin: await serve(t, app) } };
}

async function callWithRetry(url, retries = 2) {
  try {
    return await (await withContext('could not order', () => ensureOk(fetch(url)))).text();
  } catch (err) {
    if (!retries || !isTransient(err)) throw err;
    await sleep(retryAfterMs(err) ?? 0);
    return callWithRetry(url, retries - 1);
  }
}

const is503 = (err) => findCauseByReference(err, ResponseError).status === 503;

test("the client's error leads to the second service's log line and the root cause", async (t) => {
  const { shop, payments } = await startServices(t);
  const err = await callWithRetry(`${shop.origin}/broken`, 0).catch((failure) => failure);
  const received = findCauseByReference(err, ResponseError);
  assert.doesNotMatch(JSON.stringify(received.body), /ECONNREFUSED|account|charge|req-/);

  await until(() => shop.entries.length);
  const shopLine = shop.entries.find(({ requestId }) => requestId === received.requestId);
  const upstreamId = kit.findCauseByName(shopLine.err, 'ResponseError').requestId;
  const paymentsLine = payments.entries.find(({ requestId }) => requestId === upstreamId);
  assert.match(paymentsLine.errChain, /^could not load the account: fetch failed: connect ECONNREFUSED/);
});

test('the client waits as long as the second service asked', async (t) => {
  const { shop, payments } = await startServices(t);
  assert.equal(await callWithRetry(`${shop.origin}/busy`), 'paid');
  const [first, second, ...more] = payments.calls;
  assert.deepEqual([second - first >= 990, more], [true, []]);
});

test('the client does not retry what the second service declared final', async (t) => {
  const { shop, payments } = await startServices(t);
  await assert.rejects(callWithRetry(`${shop.origin}/unconfirmed`), is503);
  assert.equal(payments.calls.length, 1);
  await assert.rejects(callWithRetry(`${shop.origin}/broken`), is503);
  assert.equal(payments.calls.length, 1 + 3);
});
