// What holds whichever framework a handler is for.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import createFastifyError from '@fastify/error';
import * as Boom from '@hapi/boom';
import { NotFoundException } from '@nestjs/common';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import Koa from 'koa';
import { cycle, E, endless, withThrowing } from '../../support/errors.mjs';
import { koaErrorHandler, withContext } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { ask } from './compare.mjs';
import { onNode, servers, until, watchConsole, withToResponse } from './frameworks.mjs';

const EXCEPTIONS = [
  () => new NotFoundException('No order'),
  () => Boom.notFound('No order'),
  () => new HTTPException(404, { message: 'No order' }),
  () => new (createFastifyError('NO_ORDER', 'No order', 404))(),
  () => createError(404, 'No order'),
  () => new Koa().context.throw(404, 'No order'),
];

for (const [name, start] of Object.entries(withToResponse)) {
  test(`${name}: onError gets the framework's own request`, async (t) => {
    const seen = [];
    const work = async ({ request }) => Promise.reject(E('PRIVATE', { index: seen.push(request) }));
    await ask(await start(t, work, { onError: (err, problem, request) => seen.push(request) }), '/');
    assert.ok(seen.length === 2 && seen[0] === seen[1]);
  });

  test(`${name}: any framework's 4xx exception decides through added context`, async (t) => {
    let make;
    const origin = await start(t, () => withContext('PRIVATE', async () => Promise.reject(make())));
    for (make of EXCEPTIONS) {
      const { status, text } = await ask(origin, '/');
      assert.deepEqual([status, JSON.parse(text).detail], [404, 'No order'], String(make));
    }
  });

  test(`${name}: the app's own 401 may name a content type`, async (t) => {
    const headers = { 'content-type': 'text/html', 'www-authenticate': 'Basic' };
    const answer = await ask(await start(t, () => Promise.reject(E('PRIVATE', { status: 401, headers }))), '/');
    assert.deepEqual([JSON.parse(answer.text).status, answer.headers.get('www-authenticate')], [401, 'Basic']);
  });
}

for (const [name, start] of Object.entries(servers)) {
  const status = /Express|Fastify|node/.test(name) ? 404 : 500;
  test(`${name}: a route that sets 404 and then has a bug sends ${status}, and is reported`, async (t) => {
    const printed = watchConsole(t);
    const origin = await start(t, async ({ setStatus, setHeader, none }) => {
      setHeader('cache-control', 'private, max-age=0');
      setStatus(404);
      return none.length;
    });
    const answer = await ask(origin, '/');
    assert.deepEqual([answer.status, answer.headers.get('cache-control')], [status, 'private, max-age=0']);
    assert.deepEqual(
      printed.map((text) => text.slice(0, 22)),
      ['TypeError: Cannot read'],
    );
  });

  test(`${name}: redact, secrets and omit hold for the report`, async (t) => {
    const printed = watchConsole(t);
    const work = () => Promise.reject(E('refused pin=ZQX1 -pZQX444', { pin: 'ZQX2', sql: 'ZQX3' }));
    const secrets = { DB_PASSWORD: 'ZQX444' };
    const origin = await start(t, work, { redact: ['pin'], secrets, omit: ['sql'] });
    // It was read at set-up.
    delete secrets.DB_PASSWORD;
    await ask(origin, '/');
    assert.match(printed.join(), /^Error: refused pin=\[redacted\] -p\[redacted\]/);
    assert.doesNotMatch(printed.join(), /ZQX/);
  });

  test(`${name}: an error that is hard to read is answered, and reported once`, async (t) => {
    const printed = watchConsole(t);
    const keys = ['stack', 'name', 'status', 'headers', 'cause', 'getResponse', 'data', 'expose', 'output'];
    const errors = [
      cycle(),
      Object.freeze(E('PRIVATE')),
      E('PRIVATE', { cause: endless() }),
      withThrowing(E('PRIVATE'), ...keys),
      E('PRIVATE', { getResponse: () => JSON.parse('') }),
      E('PRIVATE', { status: 503, headers: { 'retry-after': '1\n2' } }),
    ];
    let error;
    const origin = await start(t, () => Promise.reject(error));
    for (error of errors) {
      const { status, text } = await ask(origin, '/');
      assert.deepEqual([status >= 500, Object.keys(JSON.parse(text)).length, printed.splice(0).length], [true, 3, 1]);
    }
  });
}

for (const [name, start] of Object.entries(onNode)) {
  test(`${name}: with onError, a failure in the middle of a response goes there alone`, async (t) => {
    const seen = watchConsole(t);
    const work = ({ res }) => new Promise((_, reject) => res.write('part', () => reject(E('PRIVATE'))));
    await assert.rejects(ask(await start(t, work, { onError: () => seen.push('onError') }), '/'));
    assert.deepEqual(seen, ['onError']);
  });
}

// Fastify gives no handler a failure that comes after the end.
for (const name of Object.keys(onNode).filter((one) => one !== 'Fastify')) {
  test(`${name}: a failure after the response has ended is reported, and the response arrives whole`, async (t) => {
    const printed = watchConsole(t);
    const origin = await onNode[name](t, async ({ res }) => Promise.reject(res.end('x'.repeat(8e6)) && E('late')));
    assert.equal((await ask(origin, '/')).text.length, 8e6);
    await until(() => printed.length);
    assert.match(printed.join(), /^Error: late/);
  });
}

test("the copy that Koa's listeners get has the fields, masked by the options", async (t) => {
  const copies = [];
  const app = new Koa().use(koaErrorHandler({ redact: ['pin'], omit: ['sql'] })).on('error', (err) => copies.push(err));
  app.use(() => Promise.reject(E('m', { id: 7, pin: 'ZQX', sql: 'ZQX' })));
  await ask(await serve(t, app.callback()), '/');
  assert.equal(copies[0].id, 7);
  assert.doesNotMatch(inspect(copies), /ZQX/);
});
