// Asks the same app twice: with the framework's own error handler, and with ours.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { E, wrap } from '../../support/errors.mjs';
import { NotFoundError } from '../../support/kit.mjs';

export const ORIGIN = 'https://shop.test';

/** What a route says of the response that it meant to send, and what middleware sets for any. */
export const ROUTE_HEADERS = {
  etag: '"1"',
  'cache-control': 'max-age=99',
  'cdn-cache-control': 'max-age=99',
  'surrogate-control': 'max-age=99',
  'content-disposition': 'attachment',
  location: '/done',
};
export const MIDDLEWARE_HEADERS = { 'x-request-id': 'r1', 'set-cookie': 'seen=1' };

/** What the route `/throw/:name` of every app throws, and the status that it must get. */
export const THROWN = {
  plain: [() => E('PRIVATE token=ZQX', { cause: E('low') }), 500],
  wrapped: [() => wrap('PRIVATE', new NotFoundError('No order')), 404],
  status: [() => E('PRIVATE', { status: 404, statusCode: 404 }), 404],
  upstream: [() => E('PRIVATE', { status: 404, statusCode: 404, response: {}, headers: { 'retry-after': '1' } }), 500],
  sdk: [() => E('PRIVATE', { status: 401, responseHeaders: { 'www-authenticate': 'Bearer' } }), 500],
  called: [() => E('PRIVATE', { statusCode: 401, url: 'https://api.test/a', method: 'GET' }), 500],
  refused: [() => E('ECONNREFUSED', { status: 400, details: 'connect ECONNREFUSED PRIVATE' }), 500],
};

export async function ask(origin, path, init = {}) {
  const headers = { origin: ORIGIN, 'content-type': 'application/json', ...init.headers };
  const response = await fetch(origin + path, { redirect: 'manual', ...init, headers });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

/** The headers that belong to the error's own document, to the connection or to the moment. */
const OF_THE_ERROR =
  /^(content-(type|length|security-policy)|transfer-encoding|connection|keep-alive|vary|date|etag|x-ratelimit-reset)$/;

/**
 * `start(t, options)` serves the app, with our handler if there are options, and gives its origin. Each failure is
 * `[path, status, { init, headers, detail, members, theirs, isBug }]`. `theirs` is the framework's status, where the docs
 * name a difference. `isBug` means that a 4xx is reported, as each 5xx is.
 */
export function testAgainstDefault(name, start, failures) {
  const thrown = Object.entries(THROWN).map(([key, [, status]]) => [`/throw/${key}`, status, { isCommon: true }]);
  for (const [path, status, row = {}] of [...thrown, ...failures]) {
    const { init, headers = {}, detail, members = {}, theirs = status, isCommon, isBug } = row;
    test(`${name}: ${path} gives ${status}`, async (t) => {
      const printed = t.mock.method(console, 'error', () => {});
      const [ours, own] = [await start(t, {}), await start(t)];
      for (const method of init?.method ? [init.method] : ['GET', 'HEAD']) {
        const ownAnswer = await ask(own, path, { method, ...init });
        // Express prints a moment later.
        await setImmediate();
        printed.mock.resetCalls();
        const answer = await ask(ours, path, { method, ...init });
        assert.deepEqual([answer.status, isCommon ? theirs : ownAnswer.status], [status, theirs]);
        assert.equal(printed.mock.callCount(), status >= 500 || isBug ? 1 : 0);
        assert.equal(answer.headers.get('content-type'), 'application/problem+json');
        assert.doesNotMatch(answer.text, /PRIVATE|ZQX|node_modules/);
        if (method !== 'HEAD') {
          const problem = JSON.parse(answer.text);
          assert.match(problem.detail ?? '', detail ?? /^(No order)?$/);
          assert.deepEqual(problem, { ...problem, ...members });
        }

        const expected = {
          ...Object.fromEntries([...ownAnswer.headers].filter(([key]) => !OF_THE_ERROR.test(key))),
          ...Object.fromEntries([...Object.keys(ROUTE_HEADERS), 'retry-after'].map((key) => [key, null])),
          ...MIDDLEWARE_HEADERS,
          'access-control-allow-origin': ORIGIN,
          vary: /^(Origin, Accept|Accept, Origin)$/,
          ...headers,
        };
        for (const [key, value] of Object.entries(expected))
          (value?.exec ? assert.match : assert.equal)(answer.headers.get(key), value, key);
      }
    });
  }

  test(`${name}: onError takes the place of the report, and trustStatus can be turned off`, async (t) => {
    const printed = t.mock.method(console, 'error', () => {});
    const seen = [];
    const origin = await start(t, { trustStatus: false, onError: (_, problem) => seen.push(problem.status) });
    assert.deepEqual([(await ask(origin, '/throw/status')).status, seen, printed.mock.callCount()], [500, [500], 0]);
  });

  test(`${name}: a 5xx is reported once, masked, with its cause, and a 4xx is not`, async (t) => {
    const printed = [];
    t.mock.method(console, 'error', (text) => printed.push(text));
    const origin = await start(t, {});
    for (const key of ['wrapped', 'status', 'plain', 'upstream']) await ask(origin, `/throw/${key}`);
    assert.equal(printed.length, 2);
    assert.match(printed[0], /PRIVATE token=\[redacted\][^]*caused by:? Error: low/);
  });
}

/** Requests, as `[path, init]`, whose responses are the same with our handler as without: status, headers and body. */
export function testUnchanged(name, start, requests) {
  for (const [path, init] of requests) {
    test(`${name}: ${init?.method ?? 'GET'} ${path} is answered as without causekit`, async (t) => {
      t.mock.method(console, 'error', () => {});
      const answerOf = async (origin) => {
        const { status, headers, text } = await ask(origin, path, init);
        return [status, [...headers].filter(([key]) => key !== 'date'), text];
      };
      assert.deepEqual(await answerOf(await start(t, {})), await answerOf(await start(t)));
      await setImmediate();
    });
  }
}

/** The route `/late` writes a part of its body, and then throws the plain error. */
export function testLateFailure(name, start) {
  test(`${name}: after the headers are sent, the connection breaks and the failure is reported, masked`, async (t) => {
    const reported = new Promise((resolve) => t.mock.method(console, 'error', resolve));
    await assert.rejects(ask(await start(t, {}), '/late'));
    assert.match(inspect(await reported), /PRIVATE token=\[redacted\]/);
  });
}
