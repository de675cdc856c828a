import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import pg from 'pg';
import postgres from 'postgres';
import { Sequelize } from 'sequelize';
import { rejected } from '../../support/errors.mjs';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';
import { needsPostgres, startPostgres } from './databases.mjs';

const SLEEP = 'select pg_sleep(60)';
const ignore = () => {};

test('PostgreSQL', needsPostgres(), async (t) => {
  const { connection, stop } = await startPostgres(t, { deadlock_timeout: '20ms' });

  async function connect(t, options) {
    const client = new pg.Client({ ...connection, ...options }).on('error', ignore);
    await client.connect();
    t.after(() => client.end());
    return client;
  }

  const admin = await connect(t);
  await admin.query(
    'create table accounts (id int primary key, cents int); insert into accounts values (1, 0), (2, 0)',
  );
  const update = (client, id) => client.query('update accounts set cents = cents + 1 where id = $1', [id]);

  /** Starts a long query, and waits until the server runs it. */
  async function busy(client) {
    const failure = rejected(client.query(SLEEP));
    const running = "select from pg_stat_activity where pid = $1 and wait_event = 'PgSleep'";
    while (!(await admin.query(running, [client.processID])).rowCount) await sleep(5);
    return { failure };
  }

  await t.test('a deadlock is transient', async (t) => {
    const clients = [await connect(t), await connect(t)];
    for (const [index, client] of clients.entries()) await client.query('begin').then(() => update(client, index + 1));
    assertIs(await rejected(Promise.all([update(clients[0], 2), update(clients[1], 1)])), TRANSIENT);
  });

  await t.test('a serialization failure is transient, and the next statement of its transaction is not', async (t) => {
    const client = await connect(t);
    await client.query('begin isolation level serializable; select * from accounts');
    await update(admin, 1);
    assertIs(await rejected(update(client, 1)), TRANSIENT);
    assertIs(await rejected(update(client, 1)), NONE);
  });

  await t.test("statement_timeout, lock_timeout and the client's own are timeouts", async (t) => {
    for (const options of [{ statement_timeout: 30 }, { query_timeout: 30 }])
      assertIs(await rejected((await connect(t, options)).query(SLEEP)), TIMEOUT);
    await (await connect(t)).query('begin; lock table accounts');
    assertIs(await rejected(update(await connect(t, { lock_timeout: 30 }), 1)), TIMEOUT);
  });

  await t.test('statement_timeout is a timeout through knex, drizzle, sequelize and postgres too', async (t) => {
    const limit = { statement_timeout: 200 };
    const builder = knex({ client: 'pg', connection: { ...connection, ...limit } });
    const orm = new Sequelize({
      ...connection,
      username: connection.user,
      dialect: 'postgres',
      dialectOptions: limit,
      logging: false,
    });
    const sql = postgres({ ...connection, connection: limit });
    t.after(() => Promise.all([builder.destroy(), orm.close(), sql.end()]));
    const queries = [
      builder.raw(SLEEP),
      builder.raw(SLEEP).timeout(30),
      orm.query(SLEEP),
      sql.unsafe(SLEEP),
      drizzle(await connect(t, limit)).execute(SLEEP),
    ];
    for (const error of await Promise.all(queries.map(rejected))) assertIs(error, TIMEOUT);
  });

  await t.test('a pool that has no client to give in time is a timeout', async (t) => {
    const pool = new pg.Pool({ ...connection, max: 1 });
    const taken = await pool.connect();
    t.after(() => (taken.release(), pool.end()));
    pool.options.connectionTimeoutMillis = 30;
    assertIs(await rejected(pool.connect()), TIMEOUT);
  });

  await t.test('a cancelled query is an abort', async (t) => {
    const client = await connect(t);
    const { failure } = await busy(client);
    await admin.query('select pg_cancel_backend($1)', [client.processID]);
    assertIs(await failure, ABORT);
  });

  await t.test('a unique violation, a wrong password and a closed client are nothing', async (t) => {
    assertIs(await rejected(admin.query('insert into accounts values (1, 0)')), NONE);
    assertIs(await rejected(connect(t, { password: 'wrong' })), NONE);
    const client = await connect(t);
    const { failure } = await busy(client);
    await client.end();
    assertIs(await failure, NONE);
  });

  await t.test('a write that the server takes for read-only is transient', async (t) => {
    const client = await connect(t, { options: '-c default_transaction_read_only=on' });
    assertIs(await rejected(update(client, 1)), TRANSIENT);
  });

  await t.test("an idle session's end is a timeout, and its client's next query is transient", async (t) => {
    for (const sql of ['set idle_session_timeout = 20', 'begin; set idle_in_transaction_session_timeout = 20']) {
      const client = await connect(t);
      const [[error]] = await Promise.all([once(client, 'error'), client.query(sql)]);
      assertIs(error, TIMEOUT);
      assertIs(await rejected(client.query('select 1')), TRANSIENT);
    }
  });

  await t.test('too many connections are transient', async (t) => {
    await admin.query("create role guest login password 'made-up' connection limit 0");
    assertIs(await rejected(connect(t, { user: 'guest' })), TRANSIENT);
  });

  await t.test('a server that is stopping, shuts down or is gone is transient', async (t) => {
    const { failure } = await busy(await connect(t));
    // It first waits for its clients to leave, and takes no new ones.
    stop('SIGTERM');
    let refusal;
    while (!refusal) await connect(t).catch((error) => (refusal = error));
    await stop('SIGINT');
    for (const error of [refusal, await failure, await rejected(connect(t))]) assertIs(error, TRANSIENT);
  });
});

test('pg against a server that stalls or hangs up', async (t) => {
  async function listen(onConnection) {
    const server = createServer((socket) => onConnection(socket.on('error', ignore).resume())).listen(0, '127.0.0.1');
    await once(server, 'listening');
    t.after(() => server.close());
    return { host: '127.0.0.1', port: server.address().port, user: 'tester', ssl: false };
  }
  const stalling = { ...(await listen(ignore)), connectionTimeoutMillis: 30 };
  for (const client of [new pg.Client(stalling), new pg.Pool(stalling)])
    assertIs(await rejected(client.connect()), TIMEOUT);
  assertIs(await rejected(new pg.Client(await listen((socket) => socket.end())).connect()), TRANSIENT);
});
