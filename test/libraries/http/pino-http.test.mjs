import assert from 'node:assert/strict';
import { test } from 'node:test';
import express from 'express';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { E } from '../../support/errors.mjs';
import { errorHandler, expressErrorHandler, NotFoundError, pinoOptions } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { collector } from '../log/loggers.mjs';
import { ask } from './compare.mjs';
import { importRecipe, serveNest } from './nest.mjs';
import { until, watchConsole } from './frameworks.mjs';

const failure = () => E('could not save token=ZQX', { cause: E('refused', { code: 'ECONNREFUSED' }) });

const routes = {
  ok: (req, res) => void res.end(),
  missing: () => Promise.reject(new NotFoundError()),
  fail: (req, res) => Promise.reject(res.setHeader('set-cookie', 'id=ZQX') && failure()),
  begun: (req, res) => new Promise((_, reject) => res.write('part', () => reject(failure()))),
  ended: (req, res) => new Promise((_, reject) => res.end(() => reject(failure()))),
};
const route = async (req, res) => routes[req.url.slice(1)](req, res);

/** Each is `(t, logRequest, options) => origin`, without our handler if there are no options. */
const apps = {
  Express: (t, logRequest, options) =>
    serve(t, express().use(logRequest, route, options ? expressErrorHandler(options) : [])),
  Nest: (t, logRequest, options) => serveNest(t, [[':name', route]], options, logRequest),
  'node:http': (t, logRequest, options) =>
    serve(t, (req, res) =>
      logRequest(req, res, () => route(req, res).catch((err) => errorHandler(options)(err, req, res))),
    ),
};

/** What is logged for one request. A last one, which always gets a line, shows that nothing more is to come. */
async function linesFor(t, start, path, createLogger, options = {}) {
  const { entries, stream } = collector();
  const logRequest = createLogger(stream);
  const isLast = (req) => req.headers.last;
  const origin = await start(t, (req, res, next) => (isLast(req) ? res.end() : logRequest(req, res, next)), options);
  await ask(origin, path).catch(() => {});
  await ask(origin, '/', { headers: { last: '1' } });
  return entries;
}
const withOurs = (more) => (stream) => pinoHttp({ ...pinoOptions(), ...more }, stream);

test('the recipe has the chain in the line of the request, and no secret of its headers', async (t) => {
  const printed = watchConsole(t);
  const { entries, stream } = collector();
  const edit = (text) => text.replace('\n});', '\n}, given.stream);').replace(/\/\/ Your.*/, 'app.use(given.route);');
  const { app } = await importRecipe('pino-http', edit, { stream, route }, 'docs/logging.md');
  await ask(await serve(t, app), '/fail', { headers: { authorization: 'Bearer ZQX', cookie: 'id=ZQX' } });
  await until(() => entries.length);
  assert.deepEqual([entries.map(({ level, err }) => [level, err.cause.code]), printed], [[[50, 'ECONNREFUSED']], []]);
  assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
});

/** The set-up of pino-http, the path, and the message of the one line that has the chain. */
const REQUESTS_LINE = /^request errored$/;
const OWN_LINE = /^could not save token=\[redacted\]$/;
const cases = {
  'pinoOptions()': [withOurs(), '/fail', REQUESTS_LINE],
  'a logger with pinoOptions()': [
    (stream) => pinoHttp({ logger: pino(pinoOptions(), stream) }),
    '/fail',
    REQUESTS_LINE,
  ],
  'no options': [(stream) => pinoHttp({}, stream), '/fail', REQUESTS_LINE],
  'a level for failures': [withOurs({ level: 'warn', customLogLevel: () => 'error' }), '/fail', REQUESTS_LINE],
  'a quiet request logger': [withOurs({ quietReqLogger: true }), '/fail', REQUESTS_LINE],
  'a response that has begun': [withOurs(), '/begun', REQUESTS_LINE],
  'a response that has ended': [withOurs(), '/ended', OWN_LINE],
  'a level above that of the line': [withOurs({ level: 'warn' }), '/fail', OWN_LINE],
  'a message that prints the error, for a line that is off': [
    withOurs({ level: 'warn', customErrorMessage: (req, res, err) => `failed: ${err}` }),
    '/fail',
    OWN_LINE,
  ],
  'a silenced line': [withOurs({ customLogLevel: () => 'silent' }), '/fail', OWN_LINE],
  'no autoLogging': [withOurs({ autoLogging: false }), '/fail', OWN_LINE],
  'an ignored request': [withOurs({ autoLogging: { ignore: () => true } }), '/fail', OWN_LINE],
};

for (const [app, start] of Object.entries(apps)) {
  for (const [name, [createLogger, path, message]] of Object.entries(cases)) {
    test(`${app} and pino-http, with ${name}: the chain is in one line, masked, and nowhere else`, async (t) => {
      const printed = watchConsole(t);
      const [line, ...others] = (await linesFor(t, start, path, createLogger)).filter(({ err }) => err);
      assert.deepEqual([line.req.url, others, printed], [path, [], []]);
      assert.match(line.msg, message);
      assert.match(JSON.stringify(line.err), /could not save token=\[redacted\].*refused/);
      assert.doesNotMatch(JSON.stringify([line.err, line.msg]), /ZQX/);
    });
  }

  test(`${app} and pino-http: a silent logger leaves the failure to the console`, async (t) => {
    const printed = watchConsole(t);
    assert.deepEqual([await linesFor(t, start, '/fail', withOurs({ level: 'silent' })), printed.length], [[], 1]);
  });
}

test('but for the error, the lines are those of pino-http without causekit', async (t) => {
  watchConsole(t);
  const options = { customProps: () => ({ app: 'shop' }), customAttributeKeys: { err: 'error', req: 'request' } };
  const outline = ({ level, msg, app, request, res, error }) => [level, msg, app, request.url, res.statusCode, !error];
  for (const path of ['/ok', '/missing', '/fail']) {
    const ours = await linesFor(t, apps.Express, path, withOurs(options));
    const theirs = await linesFor(t, apps.Express, path, (stream) => pinoHttp(options, stream), null);
    assert.deepEqual(ours.map(outline), theirs.map(outline));
    assert.equal(ours.length, 1);
  }
});

test('onError can put the chain into the line itself', async (t) => {
  const onError = (err, problem, req) => (req.res.err = err);
  const lines = await linesFor(t, apps.Express, '/fail', withOurs(), { onError });
  assert.deepEqual(
    lines.map(({ err }) => err.cause.code),
    ['ECONNREFUSED'],
  );
});
