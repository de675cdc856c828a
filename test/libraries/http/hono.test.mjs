import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { bearerAuth } from 'hono/bearer-auth';
import { bodyLimit } from 'hono/body-limit';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { csrf } from 'hono/csrf';
import { HTTPException } from 'hono/http-exception';
import { jwt } from 'hono/jwt';
import { requestId } from 'hono/request-id';
import { secureHeaders } from 'hono/secure-headers';
import { timeout } from 'hono/timeout';
import { validator } from 'hono/validator';
import { honoErrorHandler, withContext } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { ask, ORIGIN, ROUTE_HEADERS, testAgainstDefault, testUnchanged, THROWN } from './compare.mjs';

const fail = (error) => Promise.reject(error);

class OutOfStock extends Error {
  getResponse() {
    return Response.json({ left: 0 }, { status: 409 });
  }
}
const withResponse = (body, headers) =>
  fail(new HTTPException(403, { message: 'PRIVATE', res: new Response(body, { headers }) }));

function start(t, options) {
  const app = new Hono()
    .use(cors({ origin: [ORIGIN] }), requestId({ generator: () => 'r1' }), secureHeaders())
    .use((c, next) => next(c.header('set-cookie', 'seen=1')))
    .use('/basic', basicAuth({ username: 'a', password: 'b' }))
    .use('/bearer', bearerAuth({ token: 'made-up' }))
    .use('/after', (c, next) => next().then(() => fail(new Error('PRIVATE'))))
    .get('/after', (c) => c.text('PRIVATE', 200, { ...ROUTE_HEADERS, 'content-length': '7' }))
    .get('/throw/:name', (c) => {
      for (const [name, value] of Object.entries(ROUTE_HEADERS)) c.header(name, value);
      throw THROWN[c.req.param('name')][0]();
    })
    .get('/exception', () => fail(new HTTPException(403, { message: 'Not yours' })))
    .get('/chosen', (c) => fail(c.status(409) ?? new Error('PRIVATE')))
    .get('/json', () => fail(new HTTPException(402, { res: Response.json({ plan: 'free' }) })))
    .get('/page', (c) => fail(new HTTPException(401, { res: c.html('<h1>Log in</h1>') })))
    .get('/proxy', async (c) => fail(new HTTPException(502, { res: await fetch(new URL('/basic', c.req.url)) })))
    .use('/jwt', jwt({ secret: 'made-up', alg: 'HS256', realm: 'shop' }))
    .use('/csrf', csrf())
    .use('/small', bodyLimit({ maxSize: 2 }))
    .get('/slow', timeout(1), () => new Promise(() => {}))
    .post(
      '/valid',
      validator('json', (body) => body),
      (c) => c.text('ok'),
    )
    .post('/parse', (c) => c.req.json())
    .get('/ok', (c) => c.json({ ok: true }))
    .get('/forgot', () => {})
    .get('/busy', () => fail(new HTTPException(503, { message: 'PRIVATE' })))
    .get('/text', () => withResponse('Ask your admin', { 'www-authenticate': 'Basic' }))
    .get('/empty', () => withResponse(null))
    .get('/xml', () => withResponse('<no/>', { 'content-type': 'application/xml', 'cache-control': 'max-age=9' }))
    .get('/zipped', () =>
      withResponse(gzipSync('{}'), { 'content-type': 'application/json', 'content-encoding': 'gzip' }),
    )
    .get('/class', () => fail(new OutOfStock('PRIVATE')))
    .get('/wrapped/:path', (c) =>
      withContext(
        'PRIVATE',
        c.req.param('path') === 'text'
          ? withResponse('Ask')
          : fail(new HTTPException(302, { res: c.redirect('/login') })),
      ),
    )
    .get('/leave', (c) => fail(new HTTPException(302, { res: c.redirect('/login') })))
    .get('/redirect', (c) => {
      setCookie(c, 'next', '1', { path: '' });
      throw new HTTPException(302, { res: new Response(null, { headers: { location: '/login' } }) });
    });
  if (options) app.onError(honoErrorHandler(options));
  return serve(t, getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

testAgainstDefault('Hono', start, [
  ['/basic', 401, { headers: { 'www-authenticate': /^Basic/ } }],
  ['/bearer', 401, { headers: { 'www-authenticate': /^Bearer/ } }],
  ['/exception', 403, { detail: /^Not yours$/ }],
  ['/chosen', 500],
  ['/slow', 504],
  ['/busy', 503],
  ['/forgot', 500],
  ['/valid', 400, { init: { method: 'POST', body: '{bad' }, detail: /^Malformed JSON/ }],
  ['/parse', 500, { init: { method: 'POST', body: '{bad' } }],
  ['/after', 500],
  ['/proxy', 502, { headers: { 'www-authenticate': null } }],
]);

testUnchanged('Hono', start, [
  ...['/ok', '/none', '/jwt', '/json', '/text', '/empty', '/xml', '/zipped', '/class', '/redirect'].map((path) => [
    path,
  ]),
  ['/text', { method: 'HEAD' }],
  ['/csrf', { method: 'POST', headers: { 'content-type': 'text/plain' } }],
  ['/small', { method: 'POST', body: 'long' }],
]);

test('Hono: added context changes neither a redirect nor a response of its own', async (t) => {
  const origin = await start(t, {});
  const [text, moved] = [await ask(origin, '/wrapped/text'), await ask(origin, '/wrapped/moved')];
  assert.deepEqual([text.status, text.text, moved.status, moved.headers.get('location')], [403, 'Ask', 302, '/login']);
});

test("Hono: a redirect stays one, and so does the app's own document", async (t) => {
  const origin = await start(t, {});
  const { status, headers } = await ask(origin, '/redirect');
  assert.deepEqual([status, headers.get('location'), headers.getSetCookie()], [302, '/login', ['seen=1', 'next=1']]);
  assert.deepEqual((await ask(origin, '/leave')).headers.getSetCookie(), ['seen=1']);
  assert.equal((await ask(origin, '/page')).text, '<h1>Log in</h1>');
  const own = await ask(origin, '/json');
  assert.deepEqual([own.status, own.text, own.headers.get('x-request-id')], [402, '{"plan":"free"}', 'r1']);
});
