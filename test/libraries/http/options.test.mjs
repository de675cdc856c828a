// `requestId`, `fallback` and `body`, in every framework.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { requestId as honoRequestId } from 'hono/request-id';
import Koa from 'koa';
import pinoHttp from 'pino-http';
import { E } from '../../support/errors.mjs';
import * as kit from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { collector } from '../log/loggers.mjs';
import { ask } from './compare.mjs';
import { servers, until, watchConsole, withToResponse } from './frameworks.mjs';

const fail = () => Promise.reject(E('PRIVATE', { cause: E('low') }));
const throwing = () => JSON.parse('');
const idsOf = ({ text, headers }) => [JSON.parse(text).requestId, headers.get('x-request-id')];

for (const [name, start] of Object.entries(withToResponse)) {
  test(`${name}: requestId is off by default, and true gives each request its own`, async (t) => {
    watchConsole(t);
    assert.deepEqual(idsOf(await ask(await start(t, fail, {}), '/')), [undefined, null]);
    const origin = await start(t, fail, { requestId: true });
    const [[first, header], [second]] = [idsOf(await ask(origin, '/')), idsOf(await ask(origin, '/'))];
    assert.match(first, /^[\w-]+$/);
    assert.deepEqual([header, second === first], [first, false]);
  });

  test(`${name}: the id is text in each page, and the callbacks get the framework's request`, async (t) => {
    const seen = [];
    const origin = await start(t, ({ request }) => seen.push(request) && fail(), {
      requestId: (request) => seen.push(request) && '<b>7',
      body: (problem, err, request) => seen.push(request) && { id: problem.requestId },
      onError() {},
    });
    assert.equal((await ask(origin, '/')).text, '{"id":"<b>7"}');
    assert.deepEqual([seen.length, new Set(seen).size], [3, 1]);
    assert.match((await ask(origin, '/', { headers: { accept: 'text/plain' } })).text, /^requestId: <b>7$/m);
    assert.match((await ask(origin, '/', { headers: { accept: 'text/html' } })).text, /<dd>&lt;b&gt;7</);
  });

  test(`${name}: a callback that gives no usable id is replaced by the default`, async (t) => {
    watchConsole(t);
    let callback;
    const origin = await start(t, fail, { requestId: () => callback() });
    const results = [undefined, '', NaN, {}, Symbol('PRIVATE'), 'a\r\nb: c', '日本', 'x'.repeat(20_000)];
    for (callback of [throwing, fail, ...results.map((result) => () => result)]) {
      const [id, header] = idsOf(await ask(origin, '/'));
      assert.match(id, /^(req-\w+|[\da-f-]{36})$/);
      assert.equal(header, id);
    }
  });

  test(`${name}: an error's own X-Request-Id header stays, and its details cannot replace the id`, async (t) => {
    const error = new kit.GoneError({ headers: { 'X-Request-Id': 'own' }, details: { requestId: 'other' } });
    const origin = await start(t, () => Promise.reject(error), { requestId: () => 7 });
    assert.deepEqual(idsOf(await ask(origin, '/')), ['7', 'own']);
  });
}

for (const [name, start] of Object.entries(servers)) {
  test(`${name}: the report has the id, also if a callback fails`, async (t) => {
    const printed = watchConsole(t);
    for (const options of [{}, { requestId: throwing }, { map: throwing }, { fallback: throwing }]) {
      const answer = await ask(await start(t, fail, { requestId: true, ...options }), '/');
      const reports = printed.splice(0);
      const ofError = reports.filter((text) => text.includes('PRIVATE'));
      assert.deepEqual([answer.status, ofError.length], [500, 1]);
      assert.ok(ofError[0].endsWith(`\nrequest id: ${idsOf(answer)[0]}`));
      for (const key of Object.keys(options)) assert.ok(reports[0].startsWith(`The ${key} option failed: SyntaxError`));
    }
  });

  test(`${name}: a header that middleware has set stays, and is the id if there is no other`, async (t) => {
    watchConsole(t);
    const work = ({ setHeader }) => (setHeader('x-request-id', 'set'), fail());
    assert.deepEqual(idsOf(await ask(await start(t, work, { requestId: () => 'own' }), '/')), ['own', 'set']);
    assert.deepEqual(idsOf(await ask(await start(t, work, { requestId: true }), '/')), [
      name === 'Fastify' ? 'req-1' : 'set',
      'set',
    ]);
  });

  test(`${name}: an error is reported if fallback makes it a 5xx, and not if a 4xx`, async (t) => {
    const printed = watchConsole(t);
    for (const [status, reports] of [
      [503, 1],
      [422, 0],
    ]) {
      const answer = await ask(await start(t, fail, { fallback: (cause) => kit.httpErrorFor(status, { cause }) }), '/');
      assert.deepEqual([answer.status, printed.splice(0).length], [status, reports]);
      assert.doesNotMatch(answer.text, /PRIVATE/);
    }
  });
}

test('fallback is not asked where the route has set a status', async (t) => {
  watchConsole(t);
  const work = ({ setStatus }) => setStatus(404) && fail();
  const origin = await servers['Express 5'](t, work, { fallback: () => new kit.ServiceUnavailableError() });
  assert.equal((await ask(origin, '/')).status, 404);
});

test('Express: the copy that goes to next in the middle of a response has the id', async (t) => {
  const reported = new Promise((resolve) => t.mock.method(console, 'error', resolve));
  const work = ({ res }) => new Promise((resolve) => res.write('part', resolve)).then(fail);
  await assert.rejects(ask(await servers['Express 5'](t, work, { requestId: () => 'r7' }), '/'));
  assert.match(inspect(await reported), /request id: r7/);
});

test("Hono: the id is that of its middleware, and an exception's own response gets the header", async () => {
  const handler = kit.honoErrorHandler({ requestId: true, onError() {} });
  const app = new Hono().use(honoRequestId({ headerName: '', generator: () => 'r7' })).onError(handler);
  app.get('/', fail).get('/own', () => Promise.reject(new HTTPException(401, { res: Response.json({}) })));
  assert.equal((await (await app.request('/')).json()).requestId, 'r7');
  assert.equal((await app.request('/own')).headers.get('x-request-id'), 'r7');
});

test("Koa: the id is pino-http's, and the event's copy has it without losing an upstream's", async (t) => {
  const copies = [];
  const app = new Koa().use(kit.koaErrorHandler({ requestId: true })).on('error', (err) => copies.push(err));
  const logRequest = pinoHttp({ level: 'silent' });
  app.use((ctx) => (logRequest(ctx.req, ctx.res), Promise.reject(E('m', { ...ctx.query }))));
  const origin = await serve(t, app.callback());
  for (const path of ['/', '/?requestId=upstream']) await ask(origin, path);
  assert.deepEqual(
    copies.map(({ requestId, stack }) => [requestId, stack.split('\n').pop()]),
    [
      ['1', 'request id: 1'],
      ['upstream', 'request id: 2'],
    ],
  );
});

test('Fastify: the entry has the id and errChain once, with or without pinoOptions', async () => {
  for (const [options, requestIdLogLabel] of [[{}], [kit.pinoOptions()], [{}, 'requestId']]) {
    const lines = [];
    const logger = { ...options, level: 'error', stream: { write: (line) => lines.push(line) } };
    const app = Fastify({ logger, logController: new Fastify.LogController({ requestIdLogLabel }) });
    await app
      .setErrorHandler(kit.fastifyErrorHandler({ requestId: true }))
      .get('/', fail)
      .inject('/');
    assert.deepEqual(
      lines
        .join()
        .match(/"(requestId|errChain)":".*?"/g)
        .sort(),
      ['"errChain":"PRIVATE: low"', '"requestId":"req-1"'],
    );
  }
});

const pinoHttpSetUps = [
  {},
  { quietReqLogger: true },
  { quietResLogger: true },
  { quietReqLogger: true, quietResLogger: true },
  { autoLogging: false },
];
for (const more of pinoHttpSetUps) {
  test(`pino-http with ${JSON.stringify(more)}: the id is in the line of the failure, and in no other request's`, async (t) => {
    const { entries, stream } = collector();
    const logRequest = pinoHttp({ ...kit.pinoOptions(), ...more }, stream);
    const handler = kit.expressErrorHandler({ requestId: (req) => req.path });
    const origin = await serve(t, express().use(logRequest, fail, handler));
    for (const path of ['/a', '/b']) await ask(origin, path);
    await until(() => entries.filter(({ errChain }) => errChain).length === 2);
    logRequest.logger.info('later');
    assert.deepEqual(
      entries.filter(({ requestId }) => requestId).map(({ requestId, errChain }) => [requestId, errChain]),
      [
        ['/a', 'PRIVATE: low'],
        ['/b', 'PRIVATE: low'],
      ],
    );
  });
}
