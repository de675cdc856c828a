import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { Agent } from 'node:https';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { constants, createGzip } from 'node:zlib';
import axios from 'axios';
import {
  ensureOk,
  findCauseByCode,
  findCauseByReference,
  formatError,
  ResponseError,
  serializeError,
} from '../support/kit.mjs';
import got from 'got';
import nodeFetch3 from 'node-fetch';
import nodeFetch2 from 'node-fetch2';
import VError from 'verror';
import { z } from 'zod';
import { caught, chain, rejected, wrap } from '../support/errors.mjs';
import { closedOrigin, serve } from '../support/loopback.mjs';

const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
const headers = { Authorization: 'Bearer hush1', Cookie: 'session=hush2', 'X-Api-Key': 'hush3' };
const body = { user: 'ann', password: 'hush4' };
const withSecrets = (origin) => origin.replace('//', '//me:hush5@') + '/pay?access_token=hush6&page=1';

function serveBadGateway(t) {
  return serve(t, (_, res) => res.writeHead(502, { 'Set-Cookie': 'session=hush7' }).end('upstream is down'));
}

function assertNoSecret(error) {
  for (const text of [JSON.stringify(serializeError(error)), formatError(error)]) {
    for (const secret of ['hush', key.split('\n')[1], btoa('me:hush5')]) assert.ok(!text.includes(secret), text);
  }
}

test('an axios failure keeps its status and message, in under 5 kB, and no secret', async (t) => {
  const config = { headers, params: { api_key: 'hush8' }, httpsAgent: new Agent({ key }), proxy: false };
  const error = await rejected(axios.post(withSecrets(await serveBadGateway(t)), body, config));
  const data = serializeError(error);
  assert.deepEqual(
    [data.status, data.message, data.config.httpsAgent],
    [502, 'Request failed with status code 502', '[Agent]'],
  );
  assert.ok(JSON.stringify(data).length < 5000);
  assertNoSecret(error);
  assertNoSecret(wrap('copied', { ...error }));

  const refused = await rejected(axios.post(withSecrets(await closedOrigin()), body, config));
  assert.equal(serializeError(refused).code, 'ECONNREFUSED');
  assertNoSecret(refused);
});

test('a got failure keeps its status and message, and no secret', async (t) => {
  const options = { headers, json: body, https: { key }, agent: { https: new Agent({ key }) }, retry: { limit: 0 } };
  const error = await rejected(got.post(withSecrets(await serveBadGateway(t)), options));
  assert.match(serializeError(error).message, /status code 502/);
  assertNoSecret(error);
  assertNoSecret(await rejected(got.post(withSecrets(await closedOrigin()), options)));
});

test('a fetch failure keeps its status or its code, and no secret', async (t) => {
  const origin = await serveBadGateway(t);
  const init = { method: 'POST', headers, body: JSON.stringify(body) };
  const response = await fetch(`${origin}/?token=hush6`, init);
  const failed = Object.assign(wrap('bad answer', response), {
    init,
    sent: new Headers(headers),
    received: response.headers,
  });
  assert.deepEqual(serializeError(failed).cause, { message: `502 Bad Gateway from ${origin}/`, status: 502 });

  const refused = await rejected(fetch(`${await closedOrigin()}/?token=hush6`, init));
  assert.ok(findCauseByCode(serializeError(refused), 'ECONNREFUSED'));
  for (const error of [failed, refused, await rejected(fetch(withSecrets(origin), init))]) assertNoSecret(error);
});

test('a zod failure keeps its issues', () => {
  const error = caught(() => z.object({ age: z.number(), tags: z.array(z.string()) }).parse({ tags: [1] }));
  assert.equal(error.issues.length, 2);
  assert.deepEqual(serializeError(error).issues, error.issues);
});

const lines = (error) => formatError(error).split('\n');

test('the report shows what matters of real failures, in fewer lines than the console', async (t) => {
  const origin = await serve(t, (_, res) => res.writeHead(502).end('upstream is down'));
  const refused = await rejected(fetch(await closedOrigin()));
  const failures = [
    [wrap('a', wrap('b', wrap('c', refused))), /caused by Error: connect ECONNREFUSED .*port: \d+/],
    [
      await rejected(axios.get('/pay', { baseURL: origin, proxy: false })),
      /status code 502[^]*config: GET http:\S+\/pay[^]*body: upstream is down/,
    ],
    [
      await rejected(got(origin, { retry: { limit: 0 } })),
      /status code 502 \(Bad Gateway\): GET http:[^]*body: upstream is down/,
    ],
    [
      await rejected(Promise.any([Promise.reject(refused), Promise.reject(new Error('b'))])),
      /├─ TypeError: fetch failed[^]*└─ Error: b/,
    ],
    [
      caught(() =>
        z
          .object({ tags: z.array(z.string()) })
          .strict()
          .parse({ tags: [1], a: 1 }),
      ),
      /^ZodError: invalid input\n {2}\| tags\.0: Invalid input: .*\n {2}\| Unrecognized key: "a" {2}\(code: .*\n {4}at /,
    ],
    [
      new VError({ cause: new VError(chain('low'), 'mid'), info: { id: 7 } }, 'top'),
      /^VError: top: mid: low {2}\(id: 7\)/,
    ],
  ];
  for (const [error, pattern] of failures) {
    assert.match(formatError(error), pattern);
    assert.ok(lines(error).length < inspect(error).split('\n').length);
  }
});

for (const [name, get] of Object.entries({ 'node-fetch 2': nodeFetch2, 'node-fetch 3': nodeFetch3 })) {
  test(`ensureOk closes an endless body of ${name}, zipped or not`, async (t) => {
    const closed = [];
    const origin = await serve(t, (req, res) => {
      closed.push(once(res, 'close'));
      const isZipped = req.url === '/zipped';
      res.writeHead(503, isZipped ? { 'content-encoding': 'gzip' } : {});
      const out = isZipped ? createGzip({ flush: constants.Z_SYNC_FLUSH }) : res;
      if (isZipped) out.pipe(res);
      out.write('x'.repeat(100_000));
    });
    for (const path of ['/', '/zipped'])
      assert.equal((await rejected(ensureOk(get(origin + path)))).body.length, 64_000);
    await Promise.all(closed);
  });

  test(`ensureOk throws an abort of ${name}, and not a body that breaks off`, async (t) => {
    const origin = await serve(t, (req, res) =>
      res.writeHead(503).write('busy', () => req.url === '/cut' && res.destroy()),
    );
    const controller = new AbortController();
    const pending = rejected(ensureOk(await get(origin, { signal: controller.signal })));
    setImmediate(() => controller.abort());
    const error = await pending;
    assert.deepEqual([error.name, findCauseByReference(error, ResponseError).status], ['AbortError', 503]);
    assert.equal((await rejected(ensureOk(get(`${origin}/cut`)))).name, 'ResponseError');
  });
}
