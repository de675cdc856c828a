import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { test } from 'node:test';
import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import Koa from 'koa';
import { koaErrorHandler } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import {
  ask,
  MIDDLEWARE_HEADERS,
  ORIGIN,
  ROUTE_HEADERS,
  testAgainstDefault,
  testLateFailure,
  testUnchanged,
  THROWN,
} from './compare.mjs';

const routes = {
  throw(ctx, name) {
    ctx.set(ROUTE_HEADERS);
    throw THROWN[name][0]();
  },
  assert: (ctx) => ctx.throw(403, 'Not yours'),
  chosen(ctx) {
    Object.assign(ctx, { status: 409, body: { half: 'PRIVATE' }, respond: false });
    throw new Error('PRIVATE');
  },
  ok: (ctx) => (ctx.body = { ok: true }),
  none() {},
  redirect: (ctx) => ctx.redirect('/ok'),
  moved: (ctx) => ctx.throw(302, { headers: { location: '/ok' } }),
  fresh: (ctx) => ctx.throw(304),
  bigint: (ctx) => (ctx.body = { id: 1n }),
  ended(ctx) {
    ctx.res.writeHead(200).end('x'.repeat(8e6));
    throw new Error('PRIVATE');
  },
  login: (ctx) => ctx.assert(false, 401, 'Log in', { headers: { 'www-authenticate': 'Basic' } }),
  busy: (ctx) => ctx.throw(503, 'PRIVATE', { headers: { 'retry-after': '9' } }),
  shown: (ctx) => ctx.throw(503, 'Back at noon', { expose: true }),
  text: () => Promise.reject('PRIVATE'),
  cookie: (ctx) => ctx.cookies.set('a', '1', { signed: true }),
  file(ctx) {
    ctx.attachment('a.txt');
    ctx.body = createReadStream('package.json');
    throw new Error('PRIVATE');
  },
  async late(ctx) {
    await new Promise((resolve) => ctx.res.write('part', resolve));
    throw THROWN.plain[0]();
  },
};

function start(t, options) {
  const app = new Koa();
  if (options) app.use(koaErrorHandler(options));
  app.use(cors({ origin: ORIGIN })).use((ctx, next) => next(ctx.set(MIDDLEWARE_HEADERS)));
  app.use(bodyParser({ jsonLimit: 100 })).use((ctx) => {
    const [, route, name] = ctx.path.split('/');
    return routes[route](ctx, name);
  });
  return serve(t, app.callback());
}

testAgainstDefault('Koa', start, [
  ['/bad-json', 400, { init: { method: 'POST', body: '{bad' } }],
  ['/too-large', 413, { init: { method: 'POST', body: `["${'x'.repeat(200)}"]` }, detail: /too large/ }],
  ['/assert', 403, { detail: /^Not yours$/ }],
  ['/chosen', 500],
  ['/login', 401, { detail: /^Log in$/ }],
  ['/busy', 503, { headers: { 'retry-after': '9' } }],
  ['/shown', 503, { detail: /^Back at noon$/ }],
  ['/text', 500],
  ['/cookie', 500],
  ['/file', 500],
]);
testUnchanged('Koa', start, [
  ['/ok'],
  ['/ok', { method: 'HEAD' }],
  ['/none'],
  ['/redirect'],
  ['/moved'],
  ['/fresh'],
  ['/bigint'],
  ['/ended'],
]);
testLateFailure('Koa', start);

test('Koa: a listener gets the copy and the context, and one that fails costs neither the answer nor the report', async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  const app = new Koa().use(koaErrorHandler()).use(() => Promise.reject(THROWN.plain[0]()));
  app.on('error', (err, ctx) => assert.fail(`${ctx.path} ${err.cause.message}`));
  assert.equal(JSON.parse((await ask(await serve(t, app.callback()), '/orders')).text).status, 500);
  assert.match(
    printed.mock.calls.map((call) => call.arguments).join(),
    /failed: .*\/orders low[^]*PRIVATE token=\[redacted/,
  );
});

test('Koa: a pipeline into the response that fails is emitted once', async (t) => {
  const emitted = [];
  const source = new Readable({ read() {} });
  const app = new Koa().on('error', (err) => emitted.push(err.message));
  const done = new Promise((resolve) => app.use((ctx, next) => next().finally(resolve)));
  app.use(koaErrorHandler()).use((ctx) => pipeline(source, ctx.res));
  source.push('part');
  const response = await fetch(await serve(t, app.callback()));
  source.destroy(new Error('disk gone'));
  await Promise.all([assert.rejects(response.text()), done]);
  assert.deepEqual(emitted, ['disk gone']);
});
