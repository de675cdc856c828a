import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { ErrorWithCause, findCauseByCode, findCauseByReference, withContext } from 'causekit';
import { BadGatewayError, ensureOk, errorHandler, NotFoundError, ResponseError, toJSend } from 'causekit/http';
import { rejected } from '../support/errors.mjs';
import { ABORT, assertIs, TIMEOUT } from '../support/questions.mjs';
import { closedOrigin, serve } from '../support/loopback.mjs';

const failure = (body, headers, status = 400) => rejected(ensureOk(new Response(body, { status, headers })));
const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

test('a response that is ok comes back unread', async () => {
  const response = new Response('fine');
  assert.ok((await ensureOk(response)) === response && (await ensureOk(Promise.resolve(response))) === response);
  assert.equal(response.bodyUsed, false);
});

test("one service finds the code of another's error, and does not send its status on", async (t) => {
  const missing = new NotFoundError('No order 7', { code: 'ORDER_NOT_FOUND' });
  const orders = await serve(t, (req, res) => errorHandler()(missing, req, res));
  const seen = [];
  const handle = errorHandler({ trustStatus: true, onError: (err) => seen.push(err) });
  const shop = await serve(t, (req, res) =>
    withContext('could not show', ensureOk(fetch(`${orders}/orders/7?token=abc#a`))).catch((err) =>
      handle(err, req, res),
    ),
  );

  const before = timers();
  assert.equal((await fetch(shop)).status, 500);
  const error = findCauseByCode(seen[0], 'ORDER_NOT_FOUND');
  assert.ok(error instanceof ResponseError && error instanceof ErrorWithCause);
  assert.equal(String(error), `ResponseError: 404 Not Found from ${orders}/orders/7: No order 7`);
  assert.deepEqual([error.status, error.url, error.body.title], [404, `${orders}/orders/7`, 'Not Found']);
  assert.ok(timers() <= before);
});

const JSON_TYPE = { 'content-type': 'application/json' };
const jsend = (error) => JSON.stringify(toJSend(error));

/** The body, its headers, the reason in the message, and the code. */
const bodies = [
  ['{"detail":"a","message":"b","code":0}', JSON_TYPE, 'a', 0],
  ['{"detail":"","message":"b","code":{}}', JSON_TYPE, 'b'],
  ['{"error":"c"}', { 'content-type': 'text/html' }, 'c'],
  ['{"error":{"message":"d","code":"D"}}', JSON_TYPE, 'd', 'D'],
  ['{"errors":[{"detail":"e","code":"E"}]}', JSON_TYPE, 'e', 'E'],
  [jsend(new NotFoundError('f', { code: 'F' })), JSON_TYPE, 'f', 'F'],
  [jsend(new BadGatewayError('g', { code: 'G', expose: true })), JSON_TYPE, 'g', 'G'],
  ['{"code":"OWN","data":{"code":"INNER"}}', JSON_TYPE, undefined, 'OWN'],
  ['{"data":{"code":"INNER"}}', JSON_TYPE, undefined, 'INNER'],
  ['{"errors":[{"status":"400","title":"Too short"},{"title":"Taken"}]}', JSON_TYPE, 'Too short; Taken'],
  ['{"message":"ñ"}', { 'content-type': 'application/json; charset=iso-8859-1' }, 'ñ'],
  ['{"message":"ü"}', { 'content-type': 'text/plain; charset=utf-16' }, 'ü'],
  [Buffer.from('{"message":"ö"}', 'latin1'), { 'content-type': 'application/json; charset=latin1' }, 'ö'],
  ['{"message":["a","b"],"error":"Bad Request"}', JSON_TYPE, 'a; b'],
  ['{"detail":[{"loc":["id"],"msg":"a"},7]}', JSON_TYPE, 'a'],
  ['{"title":"Out of credit"}', JSON_TYPE, 'Out of credit'],
  ['{"title":"Bad Request"}', JSON_TYPE],
  ['No such order', { 'content-type': 'text/html' }, 'No such order'],
  ['{"error":"a","error_description":"b"}', JSON_TYPE, 'b'],
  ['a<b', {}, 'a<b'],
  ['a\ufffdb', {}, 'a\ufffdb'],
  ['"h"', JSON_TYPE, 'h'],
  [' too\n\x1b[31mmany\x07 ', {}, 'too many\\u0007'],
  ['x'.repeat(300), {}, `${'x'.repeat(197)}...`],
  [Buffer.from('café', 'latin1'), { 'content-type': 'text/plain; Charset="ISO-8859-1"' }, 'café'],
  [Buffer.from('{"message":"é"}', 'utf16le'), { 'content-type': 'application/json; charset=utf-16le' }, 'é'],
  ['\ufeff{"message":"i"}', { 'content-type': 'application/json; charset=nonsense' }, 'i'],
  ['{"message":', JSON_TYPE],
  ['null', { 'content-type': 'application/problem+json' }],
  ['Oops <b>', { 'content-type': 'text/html' }],
  ['<html>', {}],
  [Buffer.from([0x89, 0x50, 0, 1]), {}],
  ['', {}],
  [null, {}],
];
for (const [body, headers, reason, code] of bodies) {
  test(`the reason in ${JSON.stringify(String(body).slice(0, 40))}`, async () => {
    const error = await failure(body, headers);
    assert.deepEqual(
      [error.message, error.status, error.code],
      ['400 Bad Request' + (reason ? `: ${reason}` : ''), 400, code],
    );
  });
}

test('the body is parsed JSON or text, and sets no other property', async () => {
  const hostile = '{"status":200,"name":"X","stack":"s","cause":1,"expose":true,"url":"u","__proto__":{"a":1}}';
  const error = await failure(hostile);
  assert.deepEqual({ ...error }, { status: 400, url: '', body: JSON.parse(hostile) });
  assert.deepEqual([error.name, 'cause' in error, error.a], ['ResponseError', false, undefined]);
  assert.deepEqual([(await failure('<p>')).body, (await failure(Buffer.from([0, 1]))).body], ['<p>', undefined]);
});

test('retryAfter is in seconds, or absent', async () => {
  const secondsFor = async (value) => (await failure('', { 'retry-after': value }, 429)).retryAfter;
  assert.deepEqual(
    [await secondsFor('0'), await secondsFor('120'), await secondsFor(new Date(0).toUTCString())],
    [0, 120, 0],
  );
  assert.ok(Math.abs((await secondsFor(new Date(Date.now() + 60_000).toUTCString())) - 60) <= 2);
  for (const value of ['soon', '-1', '1.5', 'May 5', 'Mon, x GMT', '9'.repeat(400)])
    assert.equal(await secondsFor(value), undefined);
});

test('a body that was read already, or that breaks off, costs the body only', async (t) => {
  const used = new Response('gone', { status: 410 });
  await used.text();
  assert.deepEqual({ ...(await rejected(ensureOk(used))) }, { status: 410, url: '', body: undefined });
  const origin = await serve(t, (_, res) => res.writeHead(502).write('half', () => res.destroy()));
  assert.equal((await rejected(ensureOk(fetch(origin)))).status, 502);
});

test('an endless body is cut at 64 kB, a stalled one after 5 seconds, and their connections are closed', async (t) => {
  const closed = [];
  const origin = await serve(t, (req, res) => {
    closed.push(once(res, 'close'));
    res.writeHead(503).write('busy');
    const flood = () => res.write('x'.repeat(10_000), (error) => error || setImmediate(flood));
    if (req.url === '/endless') flood();
  });
  const [endless, stalled] = await Promise.all(
    ['/endless', '/'].map((path) => rejected(ensureOk(fetch(origin + path)))),
  );
  assert.deepEqual([endless.body.length, stalled.body], [64_000, 'busy']);
  await Promise.all(closed);
});

test("it reads a stream of Node's, and leaves the credentials out of the URL", async () => {
  const body = Readable.from([Buffer.from('mo'), Buffer.from('ved')]);
  const response = { ok: false, status: 304, url: 'https://me:pw@h.test/a@b?c', headers: new Headers(), body };
  assert.equal((await rejected(ensureOk(response))).message, '304 from https://h.test/a@b: moved');
});

test('a failed fetch is passed on, and what is no response is named', async () => {
  await assert.rejects(ensureOk(fetch(await closedOrigin())), /^TypeError: fetch failed/);
  await assert.rejects(
    ensureOk('/url'),
    /^TypeError: response must be a fetch Response, or a promise of one, got "\/url"/,
  );
});

test('a body in pieces is read up to 64 kB and then cancelled, with no character broken', async () => {
  const bytes = Buffer.from('é'.repeat(50_000));
  let [sent, isCancelled] = [0, false];
  const body = new ReadableStream({
    pull: (controller) =>
      sent < bytes.length ? controller.enqueue(bytes.subarray(sent, (sent += 999))) : controller.close(),
    cancel: () => (isCancelled = true),
  });
  assert.match((await failure(body)).body, /^é{32000,32768}$/);
  assert.ok(isCancelled);
});

test("the server's own phrase is used, and a date must be the whole of Retry-After", async () => {
  const error = await rejected(ensureOk(new Response('', { status: 400, statusText: 'Nope' })));
  assert.equal(error.message, '400 Nope');
  for (const value of ['a b, 06 Nov 2094 08:49:37 GMT', 'Sun, 06 Nov 2094 08:49:37 GMT+1'])
    assert.equal((await failure('', { 'retry-after': value })).retryAfter, undefined);
});

test("each of HTTP's three forms of a date counts in Retry-After, in any time zone", async (t) => {
  const zone = process.env.TZ;
  process.env.TZ = 'Asia/Tokyo';
  t.after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));
  t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2060, 10, 6, 8, 49, 7) });
  const dates = {
    'Sat, 06 Nov 2060 08:49:37 GMT': 30,
    'Saturday, 06-Nov-60 08:49:37 GMT': 30,
    'Sat Nov  6 08:49:37 2060': 30,
    'Tue Nov 16 08:49:07 2060': 864_000,
    'Sunday, 06-Nov-11 08:49:37 GMT': 0,
  };
  for (const [date, seconds] of Object.entries(dates))
    assert.equal((await failure('', { 'retry-after': date })).retryAfter, seconds, date);
});

test('a response with the status 0 has a message', async () => {
  const error = await rejected(ensureOk(Response.error()));
  assert.deepEqual([error.message, error.status], ['0 Unreadable Response (error)', 0]);
});

const reasons = [
  [undefined, 'AbortError'],
  [new DOMException('Too slow', 'TimeoutError'), 'TimeoutError'],
  [Object.freeze(new Error('the user left')), 'AbortError'],
  [Object.assign(new Error('stopping'), { code: 'SHUTDOWN' }), 'AbortError'],
  ['shutting down', 'AbortError'],
];
for (const [reason, name] of reasons) {
  test(`an abort while the body is read is thrown, with each call's own ResponseError: ${reason}`, async (t) => {
    const origin = await serve(t, (req, res) => res.writeHead(Number(req.url.slice(1))).write('busy'));
    const controller = new AbortController();
    const { signal } = controller;
    const responses = await Promise.all([429, 503].map((status) => fetch(`${origin}/${status}`, { signal })));
    const pending = Promise.all(responses.map((response) => rejected(ensureOk(response))));
    setImmediate(() => controller.abort(reason));
    const errors = await pending;
    const found = errors.map((error) => findCauseByReference(error, ResponseError));
    assert.deepEqual([...errors.map((error) => error.name), ...found.map((one) => one.status)], [name, name, 429, 503]);
    for (const error of errors) assertIs(error, name === 'AbortError' ? ABORT : TIMEOUT);
    assert.deepEqual([found[0].cause, signal.reason.cause], [signal.reason, undefined]);
  });
}
