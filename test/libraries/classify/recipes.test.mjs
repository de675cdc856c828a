// The recipes for retrying and for a queue job, on the real packages.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Queue, UnrecoverableError, Worker } from 'bullmq';
import { E, rejected, wrap } from '../../support/errors.mjs';
import { deserializeError, messageWithCauses } from '../../support/kit.mjs';
import { assertIs, NONE } from '../../support/questions.mjs';
import { serve } from '../../support/loopback.mjs';
import { importRecipe } from '../../support/recipes.mjs';
import { needsRedis, startRedis } from './databases.mjs';

test('the recipe for retrying gets past a reset and a 429, and waits as long as the server asks', async (t) => {
  const { load } = await importRecipe('Retrying');
  let requests = 0;
  let isLimited = false;
  const origin = await serve(t, (request, response) => {
    requests++;
    if (requests === 1) return request.socket.destroy();
    if (requests > 2) return response.writeHead(isLimited ? 403 : 200).end('{"price":7}');
    isLimited = true;
    setTimeout(() => (isLimited = false), 900);
    response.writeHead(429, { 'retry-after': 1 }).end();
  });
  assert.deepEqual([await load(origin), requests], [{ price: 7 }, 3]);
});

test('the recipe for retrying gives up at once on a 500, and after three retries on a 503', async (t) => {
  const { load } = await importRecipe('Retrying');
  for (const [status, attempts] of [
    [500, 1],
    [503, 4],
  ]) {
    let requests = 0;
    const origin = await serve(t, (_, response) => response.writeHead(status).end(String(++requests)));
    assert.deepEqual([(await rejected(load(origin))).status, requests], [status, attempts]);
  }
});

test('the recipe for retrying does not retry a 503 that the server declares final', async (t) => {
  const { load } = await importRecipe('Retrying');
  let requests = 0;
  const origin = await serve(t, (_, response) => {
    requests++;
    response.writeHead(503, { 'content-type': 'application/json', 'retry-after': 60 }).end('{"retryable":false}');
  });
  assert.deepEqual([(await rejected(load(origin))).status, requests], [503, 1]);
});

test('the recipe for a queue job', needsRedis(), async (t) => {
  const { processor } = await importRecipe('A queue job');
  const { connection } = await startRedis(t);

  /** Runs one job of three attempts, each of which fails with `error`, until BullMQ gives up. */
  async function failedJob(t, error, toProcessor = processor) {
    const queue = new Queue(t.name.replace(/\W/g, ''), { connection });
    const worker = new Worker(
      queue.name,
      toProcessor(() => Promise.reject(error)),
      { connection },
    );
    t.after(() => Promise.all([worker.close(), queue.close()]));
    const gaveUp = new Promise((resolve) => worker.on('failed', (job) => job.finishedOn && resolve()));
    const { id } = await queue.add('send', {}, { attempts: 3 });
    await Promise.race([gaveUp, once(worker, 'closed')]);
    return { job: await queue.getJob(id), logs: (await queue.getJobLogs(id)).logs };
  }

  const final = wrap('could not send', new UnrecoverableError('no such address'));

  await t.test('without it, BullMQ retries a wrapped UnrecoverableError', async (t) => {
    assertIs(final, NONE);
    assert.equal((await failedJob(t, final, (work) => work)).job.attemptsMade, 3);
  });

  await t.test('ends the retries, and stores the chain', async (t) => {
    const { job, logs } = await failedJob(t, final);
    const line = 'could not send: no such address';
    assert.deepEqual([job.attemptsMade, job.failedReason], [1, line]);
    assert.deepEqual(
      logs.map((log) => messageWithCauses(deserializeError(JSON.parse(log)))),
      [line],
    );
  });

  await t.test('retries a transient failure, and stores no secret', async (t) => {
    const cause = E('reset by smtp://me:ZQXpassword@mail.test', { code: 'ECONNRESET' });
    const { job, logs } = await failedJob(t, wrap('could not send', cause));
    assert.deepEqual([job.attemptsMade, logs.length], [3, 3]);
    assert.doesNotMatch(JSON.stringify([job, logs]), /ZQX/);
  });
});
