// Further libraries, each of which holds its reason in yet another way.
import { createPipelineRequest, RestError } from '@azure/core-rest-pipeline';
import { parse as parseScript } from '@babel/parser';
import elasticsearch from '@elastic/elasticsearch';
import { WebClient } from '@slack/web-api';
import { PostgrestClient } from '@supabase/postgrest-js';
import { Client, fetchExchange } from '@urql/core';
import amqp from 'amqplib';
import { type } from 'arktype';
import { body, validationResult } from 'express-validator';
import gaxios from 'gaxios';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import * as struct from 'superstruct';
import wretch from 'wretch';
import WebSocket from 'ws';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod3';
import { host, httpUrl, postgresPort, refusedPort, refusedUrl } from '../servers.mjs';
import { REFUSED, thrownBy } from './support.mjs';

const BODY = 'email is taken';
const DUPLICATE = 'duplicate key value violates unique constraint';

const input = { password: 'ZQXpw', email: 'x' };
const takenUser = { email: 'a@b.c', password: 'ZQXbound' };
const headers = { authorization: 'Bearer ZQXbearer' };

/** A `make` that does `work` with what `prepare` gives. */
const using = (prepare, work) => async () => {
  const given = await prepare();
  return thrownBy(() => work(given));
};

const urqlQuery = async (url) =>
  (await new Client({ url, exchanges: [fetchExchange], fetchOptions: { headers } }).query('{ me }', {})).error;

export default {
  // An event, whose fields are getters.
  ws_errorEvent: {
    async make() {
      const socket = new WebSocket(`ws://${host}:${await refusedPort()}/?token=ZQXquery`);
      return new Promise((resolve) => socket.addEventListener('error', resolve));
    },
    reason: [REFUSED],
    code: 'ECONNREFUSED',
  },
  amqplib_refused: {
    make: using(refusedPort, (port) => amqp.connect(`amqp://user:ZQXpw@${host}:${port}`)),
    reason: [REFUSED],
    code: 'ECONNREFUSED',
  },

  // The rejected value is in the message, and in a list of the objects around it.
  superstruct_assert: {
    make: () => thrownBy(() => struct.assert({ password: 'ZQXpw' }, struct.object({ password: struct.number() }))),
    reason: ['password', 'Expected a number'],
  },
  arktype_assert: {
    make: () => thrownBy(() => type({ password: 'string >= 12', email: 'string.email' }).assert(input)),
    reason: ['must be at least 12 characters', 'must be an email address'],
  },
  expressValidator_throw: {
    async make() {
      const request = { body: { ...input } };
      await body('password').isLength({ min: 12 }).withMessage('too short').run(request);
      await body('email').isEmail().run(request);
      return thrownBy(() => validationResult(request).throw());
    },
    reason: ['password', 'too short', 'email', 'Invalid value'],
  },
  // `errors` is a getter for `issues`, and a union holds whole errors.
  zod3_union: {
    make: () => thrownBy(() => z.object({ id: z.union([z.string(), z.number()]) }).parse({ id: true })),
    reason: ['Invalid input'],
    detail: ['Expected string, received boolean', 'Expected number, received boolean'],
  },

  // The statement and its values are hidden.
  postgresJs_unique: {
    make: using(postgresPort, (port) => {
      const sql = postgres({ host, port, user: 'postgres', password: 'ZQXdatabase', max: 1, fetch_types: false });
      return sql`insert into users ${sql(takenUser)}`.finally(() => sql.end());
    }),
    reason: [DUPLICATE],
    code: '23505',
  },
  kysely_unique: {
    make: using(postgresPort, (port) => {
      const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ host, port, user: 'postgres' }) }) });
      return db
        .insertInto('users')
        .values(takenUser)
        .execute()
        .finally(() => db.destroy());
    }),
    reason: [DUPLICATE],
    code: '23505',
  },
  // What comes back is plain data, with a stack among its fields.
  postgrest_refused: {
    make: async () => (await new PostgrestClient(await refusedUrl(), { headers }).from('users').insert(input)).error,
    reason: ['fetch failed'],
    detail: [REFUSED],
  },

  // The response is under `meta`, beside the whole connection.
  elasticsearch_422: {
    make: using(httpUrl, (node) =>
      new elasticsearch.Client({ node, auth: { apiKey: 'ZQXkey' }, maxRetries: 0 }).index({
        index: 'a',
        document: input,
      }),
    ),
    reason: [BODY],
    name: 'ResponseError',
  },
  gaxios_422: {
    make: using(httpUrl, (url) =>
      gaxios.request({ url: `${url}/users?key=ZQXkey`, method: 'POST', data: input, headers }),
    ),
    reason: ['status code 422'],
    detail: [BODY],
    name: 'GaxiosError',
  },
  azure_422: {
    async make() {
      const request = createPipelineRequest({ url: await httpUrl('/users?sig=ZQXsig') });
      const response = { request, status: 422, headers: request.headers, bodyAsText: `{"error":"${BODY}"}` };
      return new RestError('Unexpected status code: 422', { statusCode: 422, request, response });
    },
    reason: ['status code: 422'],
    detail: [BODY],
  },
  wretch_422: {
    make: using(httpUrl, (url) => wretch(`${url}/users?api_key=ZQXquery`).headers(headers).post(input).json()),
    reason: [BODY],
  },
  slack_refused: {
    make: using(refusedUrl, (slackApiUrl) =>
      new WebClient('ZQXtoken', { slackApiUrl, retryConfig: { retries: 0 }, logLevel: 'error' }).auth.test(),
    ),
    reason: [REFUSED],
    code: 'ECONNREFUSED',
  },
  urql_errors: {
    make: async () => urqlQuery(await httpUrl('/graphql')),
    reason: ['Not allowed', 'Second problem'],
  },
  urql_refused: {
    make: async () => urqlQuery(await refusedUrl('/graphql')),
    reason: ['fetch failed', REFUSED],
    code: 'ECONNREFUSED',
  },

  // The message quotes the source.
  yaml_parse: {
    make: () => thrownBy(() => parseYaml('password: ZQXpw\npassword: ZQXagain\n')),
    reason: ['Map keys must be unique at line 2'],
    code: 'DUPLICATE_KEY',
  },
  babel_syntax: {
    make: () => thrownBy(() => parseScript('let a = }')),
    reason: ['Unexpected token (1:8)'],
  },
};
