import { cases } from '../load.mjs';
import { after, test } from 'node:test';
import { execa } from 'execa';
import { rejected } from '../../support/errors.mjs';
import { abortSoon } from '../../support/failing-server.mjs';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';

// The servers of the cases keep listening.
after(() => setTimeout(() => process.exit(), 1000).unref());

const LOST_CONNECTION = /(refused|_reset|_signed|_cluster|ws_errorEvent)$/;

/** kafkajs says `retriable: false`, and redis holds the program's "gave up" beside the reason. */
const NOT_TOLD = ['kafkajs_refused', 'redis_refused'];

function expectedOf(name) {
  if (/timeout/i.test(name)) return TIMEOUT;
  if (/abort/i.test(name)) return ABORT;
  // Boom makes the caught error itself a 502, which leaves no cause to ask.
  if (name === 'boom_wrap') return TRANSIENT;
  return LOST_CONNECTION.test(name) && !NOT_TOLD.includes(name) ? TRANSIENT : NONE;
}

for (const [name, { make }] of Object.entries(cases)) {
  const expected = expectedOf(name);
  test(`${name} is ${expected}`, async () => assertIs(await make(), expected));
}

test("execa's timeout, cancel and Ctrl-C", async () => {
  const wait = (options) => execa(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], options);
  assertIs(await rejected(wait({ timeout: 30 })), TIMEOUT);
  assertIs(await rejected(wait({ cancelSignal: AbortSignal.timeout(30) })), TIMEOUT);
  assertIs(await rejected(wait({ cancelSignal: abortSoon('left') })), ABORT);
  const child = wait();
  child.kill('SIGINT');
  assertIs(await rejected(child), ABORT);
});
