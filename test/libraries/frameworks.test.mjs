// The recipes that earlier releases taught, as written, on real servers.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { HttpError, UnauthorizedError } from '../support/kit.mjs';
import express from 'express';
import { basicAuth } from 'hono/basic-auth';
import createError from 'http-errors';
import { createDocsProject, recipe, testExamples } from '../support/docs.mjs';
import { wrap } from '../support/errors.mjs';
import { serve } from '../support/loopback.mjs';

const project = createDocsProject();
const RELEASED_RECIPES = 'test/fixtures/released-recipes.md';
let count = 0;

testExamples(project, (text) => !text.includes('export const app'), [RELEASED_RECIPES]);

async function load(heading, edit = (text) => text) {
  const name = `recipe-${count++}.mjs`;
  project.write(name, edit(recipe(RELEASED_RECIPES, heading)));
  return (await import(pathToFileURL(join(project.dir, name)))).app;
}

const failWith = (error) => () => {
  throw error;
};
const upstream = failWith(Object.assign(new Error('PRIVATE'), { status: 401, statusCode: 401 }));
const wrapped = failWith(wrap('PRIVATE', new UnauthorizedError('Log in')));

async function ask(origin, path, body = '{"count":1}') {
  const response = await fetch(origin + path, {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json' },
  });
  const text = await response.text();
  assert.doesNotMatch(text, /PRIVATE/);
  assert.deepEqual(
    [response.headers.get('content-type'), JSON.parse(text).status],
    ['application/problem+json', response.status],
  );
  return { ...JSON.parse(text), headers: response.headers };
}

async function assertStatuses(t, origin, cases) {
  t.mock.method(console, 'error', () => {});
  assert.equal((await ask(origin, '/orders/7')).detail, 'No order 7');
  for (const [status, path, body] of [[400, '/orders/7', '{bad'], ...cases])
    assert.equal((await ask(origin, path, body)).status, status, `${path} ${body}`);
}

const OURS = [
  [500, '/upstream'],
  [401, '/wrapped'],
];

for (const name of ['express', 'express4']) {
  test(name, async (t) => {
    globalThis.addRoutes = (app) =>
      app
        .post('/upstream', upstream)
        .post('/wrapped', wrapped)
        .post('/login', failWith(createError(401)));
    const app = await load('Express', (text) =>
      text.replace("'express'", `'${name}'`).replace('app.use(errorHandler', 'addRoutes(app);\n$&'),
    );
    await assertStatuses(t, await serve(t, app), [
      ...OURS,
      [400, '/orders/%E0%A4%A'],
      [413, '/orders/7', `"${'x'.repeat(2e5)}"`],
      [401, '/login'],
    ]);
  });
}

test('node:http', async (t) => {
  await assertStatuses(t, await serve(t, await load('node:http')), []);
});

test('Fastify', async (t) => {
  const app = await load('Fastify');
  app.post('/upstream', upstream).post('/wrapped', wrapped);
  app.post('/zipped', (_, reply) => upstream(reply.header('content-encoding', 'gzip')));
  t.after(() => app.close());
  await assertStatuses(t, await app.listen({ port: 0, host: '127.0.0.1' }), [
    ...OURS,
    [400, '/orders/%E0%A4%A'],
    [400, '/orders/7', '{}'],
    [500, '/zipped'],
  ]);
});

test('Hono', async (t) => {
  const app = await load('Hono');
  app
    .post('/upstream', upstream)
    .post('/wrapped', wrapped)
    .use('/login', basicAuth({ username: 'a', password: 'b' }));
  const origin = await serve(t, getRequestListener(app.fetch));
  await assertStatuses(t, origin, [...OURS, [404, '/orders/%E0%A4%A'], [401, '/login']]);
  assert.match((await ask(origin, '/login')).headers.get('www-authenticate'), /^Basic/);
});

test("an HttpError gives its status and headers under Express's own handler", async (t) => {
  const app = express().set('env', 'test');
  app.use((req, res, next) => next(new HttpError(429, 'm', { headers: { 'Retry-After': '1' } })));
  const response = await fetch(await serve(t, app));
  assert.deepEqual([response.status, response.headers.get('retry-after')], [429, '1']);
});
