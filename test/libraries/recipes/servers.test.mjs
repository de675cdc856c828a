// The recipes for servers, on loopback. The one for Nest is run by ../http/nest.test.mjs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { toJavaScript } from '../../support/docs.mjs';
import { E } from '../../support/errors.mjs';
import { BadGatewayError, ConflictError, NotFoundError } from '../../support/kit.mjs';
import { closedOrigin, serve } from '../../support/loopback.mjs';
import { importRecipe, project, recipeBlocks } from '../../support/recipes.mjs';

function captureErrors(t) {
  const printed = [];
  t.mock.method(console, 'error', (text) => printed.push(text));
  return printed;
}

test("the customer's reference leads to the shop's entry, and that to the root cause", () => {
  project.write('services.mjs', toJavaScript(recipeBlocks('From a 500 to its log line')[0]));
  const lines = project.run(process.execPath, 'services.mjs').trim().split('\n');
  const [, reference] = /Reference: ([\da-f-]{36})$/.exec(lines.pop());
  const search = (id) => lines.filter((line) => line.includes(id)).map((line) => JSON.parse(line));

  const [shop, ...others] = search(reference);
  assert.deepEqual([shop.name, others], ['shop', []]);
  const payments = search(shop.err.cause.requestId).find(({ name }) => name === 'payments');
  assert.equal(payments.err.cause.code, 'ENOENT');
  assert.doesNotMatch(JSON.stringify(shop.err.cause.body), /ENOENT|rates/);
});

test("a validator's issues become a 400 that is not logged", async (t) => {
  const printed = captureErrors(t);
  const origin = await serve(t, (await importRecipe('Validation errors in a form')).app);
  const response = await fetch(`${origin}/signup`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'ada', password: 'ZQXshort' }),
  });
  assert.deepEqual([response.status, printed], [400, []]);
  assert.deepEqual(await response.json(), {
    type: 'about:blank',
    title: 'Bad Request',
    status: 400,
    detail: 'Check the form',
    errors: [
      { path: 'email', message: 'Enter an email address' },
      { path: 'password', message: 'Use at least 12 characters' },
    ],
  });
});

test('the recipe for a 503', async (t) => {
  const { createApp } = await importRecipe('A 503 for a transient failure');
  const upstream = (status, headers) => (t) => serve(t, (_, res) => res.writeHead(status, headers).end('{}'));
  const ask = async (t, app) => {
    const { status, headers } = await fetch(`${await serve(t, app)}/prices`);
    return [status, headers.get('retry-after')];
  };

  for (const [name, start, expected] of [
    ['a refused connection is a 503', closedOrigin, [503, '5']],
    ["an upstream's 429 is a 503 with the same delay", upstream(429, { 'retry-after': 30 }), [503, '30']],
    ["an upstream's 401 stays a 500", upstream(401), [500, null]],
  ]) {
    await t.test(`${name}, and is logged`, async (t) => {
      const printed = captureErrors(t);
      assert.deepEqual(await ask(t, createApp(await start(t))), expected);
      assert.equal(printed.length, 1);
      assert.match(printed[0], /could not load the prices[^]*caused by/);
    });
  }

  const cause = E('reset', { code: 'ECONNRESET' });
  for (const [name, err, status] of [
    ['an HttpError keeps its status', new NotFoundError({ cause }), 404],
    ['an error with `retryable: false` stays a 500', E('unconfirmed', { cause, retryable: false }), 500],
  ]) {
    await t.test(name, async (t) => {
      captureErrors(t);
      const app = createApp(await upstream(200)(t));
      app.response.json = () => {
        throw err;
      };
      assert.deepEqual(await ask(t, app), [status, null]);
    });
  }
});

test('the recipe for tRPC', async (t) => {
  const { createHandler } = await importRecipe('tRPC');

  async function query(t, input, findOrder) {
    const printed = captureErrors(t);
    const origin = await serve(t, createHandler(findOrder));
    const response = await fetch(`${origin}/order?input=${encodeURIComponent(JSON.stringify(input))}`);
    return { status: response.status, printed, ...(await response.json()) };
  }

  await t.test('sends a result', async (t) => {
    assert.deepEqual((await query(t, { id: 7 }, async (id) => ({ id }))).result, { data: { id: 7 } });
  });

  await t.test('sends a wrapped HttpError with its status and message, and logs nothing', async (t) => {
    const { status, error, printed } = await query(t, { id: 7 }, async () => undefined);
    assert.deepEqual([status, printed], [404, []]);
    assert.deepEqual(error, {
      message: 'No order 7',
      code: -32004,
      data: { code: 'NOT_FOUND', httpStatus: 404, path: 'order', issues: [] },
    });
    const unlisted = await query(t, { id: 7 }, () => Promise.reject(new ConflictError('Locked')));
    assert.deepEqual(
      [unlisted.status, unlisted.error.message, unlisted.error.data.code],
      [409, 'Locked', 'BAD_REQUEST'],
    );
  });

  await t.test('lists the issues of invalid input', async (t) => {
    const { status, error, printed } = await query(t, { id: 'seven' });
    assert.deepEqual([status, error.data.issues.map(({ path }) => path), printed], [400, ['id'], []]);
    assert.equal(error.data.stack, undefined);
  });

  for (const [name, err, expected] of [
    ['an unexpected error', E('private: postgres://me:ZQX@db'), [500, 'Internal Server Error']],
    ['a 5xx HttpError', new BadGatewayError('private'), [502, 'Bad Gateway']],
    ['invalid data of its own', z.string('private').safeParse(7).error, [500, 'Internal Server Error']],
  ]) {
    await t.test(`logs ${name}, masked, and sends only the title`, async (t) => {
      const { status, error, printed } = await query(t, { id: 7 }, () => Promise.reject(err));
      assert.deepEqual([status, error.message], expected);
      assert.doesNotMatch(JSON.stringify(error), /private|could not|stack/);
      assert.equal(printed.length, 1);
      assert.match(printed[0], /could not show the order[^]*private/);
      assert.doesNotMatch(printed[0], /ZQX/);
    });
  }
});
