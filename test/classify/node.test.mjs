// Real failures of Node's own clients, timers, streams and children.
import { execFile, execFileSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { get } from 'node:http';
import { connect } from 'node:net';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { ensureOk } from 'causekit/http';
import { caught, rejected, wrap } from '../support/errors.mjs';
import { abortSoon, fail } from '../support/failing-server.mjs';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';
import { closedOrigin, serve } from '../support/loopback.mjs';

const clients = {
  fetch: async (url, signal) => (await fetch(url, { signal })).text(),
  'node:http': async (url, signal) => text((await once(get(url, { signal }), 'response'))[0]),
};

for (const [name, call] of Object.entries(clients)) {
  test(`${name} against a server that refuses, resets, breaks off and stalls`, async (t) => {
    const origin = await serve(t, fail);
    for (const url of [await closedOrigin(), `${origin}/reset`, `${origin}/cut`])
      assertIs(await rejected(call(url)), TRANSIENT);
    assertIs(await rejected(call(`${origin}/stall`, abortSoon())), ABORT);
    assertIs(await rejected(call(`${origin}/stall`, AbortSignal.timeout(30))), TIMEOUT);
    for (const url of ['no url', 'gopher://127.0.0.1/']) assertIs(await rejected(call(url)), NONE);
  });
}

test('TLS against a server that speaks none is not transient', async (t) => {
  assertIs(await rejected(fetch((await serve(t, fail)).replace('http', 'https'))), NONE);
});

test('a status decides, from ensureOk or from a Response that is the cause', async (t) => {
  const origin = await serve(t, fail);
  const statuses = { [TIMEOUT]: [408, 504], [TRANSIENT]: [425, 429, 502, 503], [NONE]: [400, 401, 404, 409, 500, 501] };
  for (const [expected, list] of Object.entries(statuses)) {
    for (const status of list) {
      assertIs(await rejected(ensureOk(await fetch(`${origin}/${status}`))), expected);
      assertIs(wrap('could not load', await fetch(`${origin}/${status}`)), expected);
    }
  }
});

test('a host whose every address refuses is transient', async () => {
  const lookup = (_, __, done) =>
    done(
      null,
      ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 })),
    );
  const { port } = new URL(await closedOrigin());
  const [error] = await once(connect({ host: 'two.test', port, lookup, autoSelectFamily: true }), 'error');
  assertIs(error, TRANSIENT);
});

const WAIT = [process.execPath, ['-e', 'setTimeout(() => {}, 60_000)']];
const run = promisify(execFile);
const cancellable = {
  'a timer': (signal) => sleep(60_000, undefined, { signal }),
  'an event': (signal) => once(new EventEmitter(), 'never', { signal }),
  'a pipeline': (signal) => pipeline(new PassThrough(), new PassThrough(), { signal }),
  'a child': (signal) => run(...WAIT, { signal }),
};

for (const [name, start] of Object.entries(cancellable)) {
  test(`${name} is aborted whatever the reason, unless that is a timeout`, async (t) => {
    // The timer of AbortSignal.timeout does not keep the process alive.
    await serve(t, fail);
    const refused = await rejected(fetch(await closedOrigin()));
    for (const reason of [undefined, 'left the page', refused])
      assertIs(await rejected(start(abortSoon(reason))), ABORT);
    assertIs(await rejected(start(AbortSignal.timeout(30))), TIMEOUT);
  });
}

test('a child that Ctrl-C ended is an abort, and no other kill or exit is', async () => {
  for (const [signal, expected] of [
    ['SIGINT', ABORT],
    ['SIGKILL', NONE],
  ]) {
    const running = run(...WAIT);
    running.child.kill(signal);
    assertIs(await rejected(running), expected);
  }
  assertIs(await rejected(run(...WAIT, { timeout: 30 })), NONE);
  for (const code of [1, 4, 14]) assertIs(await rejected(run(process.execPath, ['-e', `process.exit(${code})`])), NONE);
});

test('a synchronous child and a script that run out of time are timeouts', () => {
  assertIs(
    caught(() => execFileSync(...WAIT, { timeout: 30 })),
    TIMEOUT,
  );
  assertIs(
    caught(() => runInNewContext('for (;;);', {}, { timeout: 10 })),
    TIMEOUT,
  );
});

test('a bug, a missing file and a wrong timeout are nothing', async () => {
  for (const action of [() => null.id, () => JSON.parse('{'), () => AbortSignal.timeout(-1)])
    assertIs(caught(action), NONE);
  assertIs(await rejected(readFile('no-such-file')), NONE);
});
