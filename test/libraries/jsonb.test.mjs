import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serializeError } from '../support/kit.mjs';
import fc from 'fast-check';
import pg from 'pg';
import { awkwardError, awkwardOptions } from '../support/awkward-text.mjs';
import { needsPostgres, startPostgres } from './classify/databases.mjs';

test("PostgreSQL's jsonb stores generated errors, and gives them back unchanged", needsPostgres(), async (t) => {
  const { connection } = await startPostgres(t);
  const admin = new pg.Client(connection);
  await admin.connect();
  await admin.query("create database jobs encoding 'UTF8' template template0").finally(() => admin.end());

  const client = new pg.Client({ ...connection, database: 'jobs' });
  await client.connect();
  try {
    await client.query('create table failures (id serial, error jsonb)');
    const insert = (data) => client.query('insert into failures (error) values ($1)', [JSON.stringify(data)]);
    await assert.rejects(insert({ message: '\0' }), { code: '22P05' });
    await assert.rejects(insert({ message: '\ud83d' }), { code: '22P02' });

    const generated = fc.sample(fc.tuple(awkwardError, awkwardOptions), { seed: 20_26, numRuns: 300 });
    const written = [[new Error('a' + '😀'.repeat(9000))], ...generated].map((args) => serializeError(...args));
    for (const json of written) await insert(json);
    const { rows } = await client.query('select error from failures order by id');
    assert.deepEqual(
      rows.map(({ error }) => error),
      written,
    );
  } finally {
    await client.end();
  }
});
