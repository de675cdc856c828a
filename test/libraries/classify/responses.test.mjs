// What real clients keep of a response, and the failures of servers that a few lines can play.
import '../load.mjs';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http2 from 'node:http2';
import { createServer } from 'node:net';
import { test } from 'node:test';
import Boom from '@hapi/boom';
import { request as octokit } from '@octokit/request';
import axios from 'axios';
import got from 'got';
import Joi from 'joi';
import { MongoServerError } from 'mongodb';
import nodemailer from 'nodemailer';
import { ofetch } from 'ofetch';
import superagent from 'superagent';
import * as undici from 'undici';
import * as valibot from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { E, rejected } from '../../support/errors.mjs';
import { allIssues, ensureOk, retryAfterMs, serializeError } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { assertIs, formsOf, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';

const clients = {
  ensureOk: (url) => ensureOk(fetch(url)),
  axios: (url) => axios(url, { proxy: false }),
  got: (url) => got(url, { retry: { limit: 0 } }),
  ofetch: (url) => ofetch(url, { retry: 0 }),
  superagent: (url) => superagent(url),
  undici: (url) => undici.request(url, { throwOnError: true }),
  octokit: (baseUrl) => octokit('GET /user', { baseUrl }),
};

const answering = (t, status, body, headers) =>
  serve(t, (_, response) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body)),
  );

for (const [name, call] of Object.entries(clients)) {
  test(`${name}: the delay, the issues and a used-up quota`, async (t) => {
    const errors = [{ path: 'age', message: 'too low' }];
    const error = await rejected(call(await answering(t, 409, { errors }, { 'Retry-After': '2' })));
    for (const [form, value] of Object.entries(formsOf(error)))
      assert.deepEqual([retryAfterMs(value), allIssues(value)], [2000, errors], form);
    assertIs(error, TRANSIENT);
    assertIs(await rejected(call(await answering(t, 429, { error: { code: 'insufficient_quota' } }))), NONE);
    assertIs(await rejected(call(await answering(t, 500, { code: 'ABORT_ERR', message: 'read ECONNRESET' }))), NONE);
  });
}

test('the JSON of axios and got keeps the request id', async (t) => {
  const url = await answering(t, 500, {}, { 'X-Request-Id': 'req-7' });
  for (const call of [clients.axios, clients.got])
    assert.equal(serializeError(await rejected(call(url))).requestId, 'req-7');
});

test('allIssues reads zod, valibot, Joi and yup', async () => {
  const validators = [
    (input) => z.object({ tags: z.array(z.string()) }).parse(input),
    (input) => valibot.parse(valibot.object({ tags: valibot.array(valibot.string()) }), input),
    (input) => Joi.object({ tags: Joi.array().items(Joi.string()) }).validateAsync(input),
    (input) => yup.object({ tags: yup.string().strict() }).validate(input, { abortEarly: false }),
  ];
  for (const validate of validators) {
    const error = await rejected(Promise.resolve({ tags: [7] }).then(validate));
    for (const [form, value] of Object.entries(formsOf(error)))
      assert.match(
        allIssues(value)
          .map(({ path }) => path)
          .join(),
        /^tags(\.0)?$/,
        form,
      );
  }
});

test("SMTP's 4xx replies are transient, and its 5xx are not", async (t) => {
  async function send(greeting, reply) {
    const server = createServer((socket) => {
      socket.on('error', () => {}).write(`${greeting} mail.test\r\n`);
      socket.on('data', (line) => socket.write(/^RCPT/.test(line) ? `${reply} no\r\n` : '250 ok\r\n'));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    t.after(() => server.close());
    const transport = nodemailer.createTransport({ host: '127.0.0.1', port: server.address().port, name: 'a.test' });
    return rejected(transport.sendMail({ from: 'a@a.test', to: 'b@a.test', text: 'hello' }));
  }
  assertIs(await send(421), TRANSIENT);
  for (const reply of [421, 451]) assertIs(await send(220, reply), TRANSIENT);
  assertIs(await send(220, 550), NONE);
});

test('a refused HTTP/2 stream is transient', async (t) => {
  const server = http2.createServer().listen(0, '127.0.0.1');
  server.on('stream', (stream) => stream.on('error', () => {}).close(http2.constants.NGHTTP2_REFUSED_STREAM));
  await once(server, 'listening');
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  t.after(() => (session.destroy(), server.close()));
  assertIs((await once(session.request(), 'error'))[0], TRANSIENT);
});

test('a body shorter than its Content-Length is transient', async (t) => {
  const url = await serve(t, (_, { socket }) =>
    socket.end('HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 9\r\n\r\nab'),
  );
  const error = await rejected((await undici.request(url)).body.text());
  assert.equal(error.code, 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH');
  assertIs(error, TRANSIENT);
});

test("Boom's status, and MongoDB's label", () => {
  assertIs(Boom.serverUnavailable(), TRANSIENT);
  assertIs(Boom.gatewayTimeout(), TIMEOUT);
  assertIs(Boom.internal(), NONE);
  assertIs(Boom.boomify(E('deadlock', { code: '40P01' })), TRANSIENT);
  assertIs(
    new MongoServerError({ message: 'conflict', code: 112, errorLabels: ['TransientTransactionError'] }),
    TRANSIENT,
  );
});
