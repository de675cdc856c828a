import { once } from 'node:events';
import { test } from 'node:test';
import Redis from 'ioredis';
import { createClient } from 'redis';
import { rejected } from '../../support/errors.mjs';
import { assertIs, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';
import { closedOrigin } from '../../support/loopback.mjs';
import { needsRedis, startRedis } from './databases.mjs';

const ignore = () => {};

async function ioredis(t, connection, options) {
  const client = new Redis({ ...connection, lazyConnect: true, retryStrategy: null, ...options }).on('error', ignore);
  t.after(() => client.disconnect());
  await client.connect();
  return client;
}

/** Each connects, and gives a function that sends a command. */
const clients = {
  async ioredis(t, connection) {
    const client = await ioredis(t, connection);
    return (...words) => client.call(...words);
  },
  async 'node-redis'(t, connection) {
    const client = createClient({ socket: { ...connection, reconnectStrategy: false } }).on('error', ignore);
    t.after(() => client.isOpen && client.destroy());
    await client.connect();
    return (...words) => client.sendCommand(words);
  },
};

/** The first failure of a command, which the server may still answer a few times. */
async function firstFailure(send, ...words) {
  for (;;) {
    try {
      await send(...words);
    } catch (error) {
      return error;
    }
  }
}

for (const [name, connect] of Object.entries(clients)) {
  test(`Redis with ${name}`, needsRedis(), async (t) => {
    const flags = ['--busy-reply-threshold', '10', '--enable-debug-command', 'yes'];
    const { connection, stop } = await startRedis(t, ...flags);
    const [send, other] = [await connect(t, connection), await connect(t, connection)];

    await t.test('a wrong command, type or password is nothing, and nor is BUSYGROUP', async () => {
      const create = ['XGROUP', 'CREATE', 'stream', 'group', '$', 'MKSTREAM'];
      await send(...create);
      for (const words of [['NOSUCH'], ['GET', 'stream'], ['AUTH', 'user', 'wrong'], create])
        assertIs(await rejected(send(...words)), NONE);
    });

    await t.test('BUSY is transient', async () => {
      const script = rejected(other('EVAL', 'while true do end', '0'));
      assertIs(await firstFailure(send, 'GET', 'a'), TRANSIENT);
      await send('SCRIPT', 'KILL');
      await script;
    });

    await t.test('LOADING is transient', async () => {
      await send('DEBUG', 'POPULATE', '500');
      await send('CONFIG', 'SET', 'key-load-delay', '1000', 'loading-process-events-interval-bytes', '1024');
      const reload = other('DEBUG', 'RELOAD');
      assertIs(await firstFailure(send, 'GET', 'a'), TRANSIENT);
      await reload;
    });

    await t.test('READONLY and MASTERDOWN are transient', async () => {
      await send('REPLICAOF', connection.host, new URL(await closedOrigin()).port);
      assertIs(await rejected(send('SET', 'a', '1')), TRANSIENT);
      await send('CONFIG', 'SET', 'replica-serve-stale-data', 'no');
      assertIs(await rejected(send('GET', 'a')), TRANSIENT);
      await send('REPLICAOF', 'NO', 'ONE');
    });

    await t.test('a server that goes away is transient', async () => {
      const waiting = rejected(send('BLPOP', 'list', '0'));
      await other('PING');
      await stop('SIGTERM');
      assertIs(await waiting, TRANSIENT);
      assertIs(await rejected(connect(t, connection)), TRANSIENT);
    });
  });
}

test("ioredis's own limits", needsRedis(), async (t) => {
  const { connection, stop } = await startRedis(t);
  const impatient = await ioredis(t, connection);
  impatient.options.commandTimeout = 30;
  assertIs(await rejected(impatient.blpop('list', 0)), TIMEOUT);

  const silent = await ioredis(t, connection, { enableOfflineQueue: false });
  silent.options.socketTimeout = 30;
  const [[socketTimeout]] = await Promise.all([once(silent, 'error'), rejected(silent.blpop('list', 0))]);
  assertIs(socketTimeout, TIMEOUT);

  const unqueued = new Redis({ ...connection, enableOfflineQueue: false }).on('error', ignore);
  t.after(() => unqueued.disconnect());
  assertIs(await rejected(unqueued.get('a')), TRANSIENT);

  const retrying = await ioredis(t, connection, { retryStrategy: () => 5, maxRetriesPerRequest: 1 });
  await stop('SIGTERM');
  assertIs(await rejected(retrying.get('a')), TRANSIENT);
});

test('a cluster that is down is transient', needsRedis(), async (t) => {
  const { connection } = await startRedis(
    t,
    '--cluster-enabled',
    'yes',
    '--cluster-port',
    new URL(await closedOrigin()).port,
  );
  for (const connect of Object.values(clients))
    assertIs(await rejected((await connect(t, connection))('GET', 'a')), TRANSIENT);
});
