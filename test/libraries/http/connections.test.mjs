// Clients that leave, and clients that are still sending.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import axios from 'axios';
import { E, wrap } from '../../support/errors.mjs';
import { errorHandler, withContext } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { ask } from './compare.mjs';
import { onNode, servers, until, watchConsole, withToResponse } from './frameworks.mjs';

function post(t, origin, length, connection = 'keep-alive') {
  const socket = connect(new URL(origin).port, '127.0.0.1');
  t.after(() => socket.destroy());
  socket.write(
    `POST /a HTTP/1.1\r\nhost: a\r\ncontent-type: a/b\r\nconnection: ${connection}\r\ncontent-length: ${length}\r\n\r\n`,
  );
  return socket;
}

/** Sends half a request, leaves once the route has begun, and waits until that has failed. */
async function leave(t, start, work, options) {
  let [hasBegun, hasFailed] = [];
  const route = (given) => {
    hasBegun = true;
    return withContext('could not work', work(given)).finally(() => (hasFailed = true));
  };
  const socket = post(t, await start(t, route, options), 10);
  socket.write('12345');
  await until(() => hasBegun);
  socket.destroy();
  await until(() => hasFailed);
}

const afterLeaving =
  (fail) =>
  ({ signal }) =>
    once(signal, 'abort').then(() => Promise.reject(fail(signal)));
const sleep = ({ signal }) => setTimeout(1e6, 0, { signal });

/** Work that fails because the client has left. `silent` is a server that never answers. */
const aborted = (silent) => [
  sleep,
  ({ signal }) => fetch(silent, { signal }),
  ({ signal }) => axios.get(silent, { signal, proxy: false }),
  ({ req, raw }) => (raw ? raw.text() : text(req)),
  (given) => Promise.any([sleep(given), sleep(given)]),
];

const BUGS = [
  afterLeaving(() => new TypeError('bug')),
  afterLeaving(() => E('Command aborted due to connection close', { name: 'AbortError' })),
  afterLeaving(() => E('charged', { name: 'OrderCancelledError', cause: new TypeError('bug') })),
  afterLeaving(() => {
    const signal = AbortSignal.abort(new DOMException('m', 'TimeoutError'));
    return E('canceled', { name: 'CanceledError', code: 'ERR_CANCELED', config: { signal } });
  }),
  afterLeaving(() => E('the upstream failed', { code: 'ABORT_ERR', response: { status: 500 } })),
  afterLeaving(() => E('read ECONNRESET', { code: 'ECONNRESET' })),
  afterLeaving(() => E('m', { name: 'AbortError', cause: new DOMException('m', 'TimeoutError') })),
  afterLeaving((signal) => new AggregateError([wrap('a', signal.reason), new TypeError('bug')])),
];

for (const [name, start] of Object.entries(withToResponse)) {
  test(`${name}: onError sees 499 for a hang-up, and 500 for a bug after one`, async (t) => {
    const works = aborted(await serve(t, () => {}));
    const seen = [];
    for (const work of [...works, ...BUGS])
      await leave(t, start, work, { onError: (_, { status }) => seen.push(status) });
    assert.deepEqual(seen, [...works.map(() => 499), ...BUGS.map(() => 500)]);
  });
}

for (const [name, start] of Object.entries(servers)) {
  test(`${name}: a hang-up is not reported, but a bug after one is, and so is an abort while the client waits`, async (t) => {
    const printed = watchConsole(t);
    await leave(t, start, sleep);
    assert.deepEqual(printed, []);
    await leave(t, start, BUGS[0]);
    const origin = await start(t, () => sleep({ signal: AbortSignal.abort() }));
    assert.deepEqual([(await ask(origin, '/')).status, printed.length], [500, 2]);
  });
}

const full = () => new Writable({ write: (chunk, _, done) => setImmediate(done, E('disk full')) });
const UPLOADS = {
  pipe: ({ req }) => once(req.pipe(full()), 'finish'),
  pipeline: ({ req }) => pipeline(req, full()),
  pause: ({ req }) => once(req, 'data').then(() => Promise.reject(req.pause() && E('disk full'))),
  async loop({ req }) {
    for await (const chunk of req) throw E('disk full', { length: chunk.length });
  },
};

/** Sends all of a large body before it reads. */
async function upload(t, origin, connection) {
  const body = Buffer.alloc(16e6);
  const socket = post(t, origin, body.length, connection);
  await new Promise((resolve, reject) => socket.on('error', reject).write(body, (error) => error || resolve()));
  return connection === 'close' ? text(socket) : String(await once(socket, 'data'));
}

for (const [name, start] of Object.entries(onNode)) {
  test(`${name}: a client whose upload fails gets its answer, whether it sends the rest first or not`, async (t) => {
    const printed = watchConsole(t);
    for (const [way, work] of Object.entries(UPLOADS)) {
      const origin = await start(t, work);
      assert.match(await upload(t, origin), /^HTTP\/1.1 500/, way);
      const waiting = post(t, origin, 10);
      waiting.write('12345');
      assert.match(String(await once(waiting, 'data')), /^HTTP\/1.1 500/, way);
      assert.equal(printed.splice(0).length, 2, way);
    }
  });

  test(`${name}: an upstream that breaks off after a hang-up is a failure, and so is the server's own timeout`, async (t) => {
    const seen = [];
    const options = { onError: (_, { status }) => seen.push(status) };
    await leave(
      t,
      start,
      afterLeaving(() => E('aborted', { code: 'ECONNRESET' })),
      options,
    );
    const origin = await start(t, (given) => sleep(given, given.res.setTimeout(10)), options);
    await assert.rejects(fetch(origin));
    await until(() => seen.length > 1);
    assert.deepEqual(seen, [500, 500]);
  });

  test(`${name}: a download that the client leaves is a hang-up, and one whose source breaks off is a failure`, async (t) => {
    const seen = [];
    const options = { onError: (_, { status }) => seen.push(status) };
    const download = (source) => start(t, ({ res }) => pipeline(source, res), options);
    const [endless, broken] = [0, 1].map(() => new Readable({ read() {} }));
    for (const source of [endless, broken]) source.push('part');

    await (await fetch(await download(endless))).body.cancel();
    await until(() => seen.length);
    const response = await fetch(await download(broken));
    broken.destroy(E('aborted', { code: 'ECONNRESET' }));
    await assert.rejects(response.text());
    await until(() => seen.length > 1);
    assert.deepEqual(seen, [499, 500]);
  });
}

test('Express: a connection that closes with the response stays open until the upload has ended', async (t) => {
  watchConsole(t);
  assert.match(
    await upload(t, await onNode['Express 5'](t, UPLOADS.pipe), 'close'),
    /^HTTP\/1.1 500[^]*"status":500}$/,
  );
});

test('HTTP/2: a cancelled stream is a hang-up, and a failed upload is answered', async (t) => {
  const seen = [];
  const handle = errorHandler({ onError: (_, { status }) => seen.push(status) });
  const server = http2.createServer((req, res) => {
    const work =
      req.method === 'POST' ? UPLOADS.pipe({ req }) : pipeline(new Readable({ read() {} }), res.writeHead(200));
    work.catch((err) => handle(err, req, res));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  t.after(() => server.close(client.destroy()));

  const left = client.request();
  await once(left, 'response');
  left.close(http2.constants.NGHTTP2_CANCEL);
  await until(() => seen.length);
  const sent = client.request({ ':method': 'POST' }).end(Buffer.alloc(1e6));
  assert.deepEqual([JSON.parse(await text(sent)).status, seen], [500, [499, 500]]);
});
