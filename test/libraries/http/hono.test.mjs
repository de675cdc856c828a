import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { bearerAuth } from 'hono/bearer-auth';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { requestId } from 'hono/request-id';
import { honoErrorHandler } from '../../support/kit.mjs';
import { serve } from '../../support/servers.mjs';
import { ask, ORIGIN, ROUTE_HEADERS, testAgainstDefault, THROWN } from './compare.mjs';

const fail = (error) => Promise.reject(error);

function start(t, options) {
  const app = new Hono()
    .use(cors({ origin: [ORIGIN] }), requestId({ generator: () => 'r1' }))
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
  ['/chosen', 409, { theirs: 500 }],
  ['/after', 500],
  ['/proxy', 502, { headers: { 'www-authenticate': null } }],
]);

test("Hono: a redirect stays one, and so does the app's own document", async (t) => {
  const origin = await start(t, {});
  const { status, headers } = await ask(origin, '/redirect');
  assert.deepEqual([status, headers.get('location'), headers.getSetCookie()], [302, '/login', ['seen=1', 'next=1']]);
  assert.deepEqual((await ask(origin, '/leave')).headers.getSetCookie(), ['seen=1']);
  assert.equal((await ask(origin, '/page')).text, '<h1>Log in</h1>');
  const own = await ask(origin, '/json');
  assert.deepEqual([own.status, own.text, own.headers.get('x-request-id')], [402, '{"plan":"free"}', 'r1']);
});
