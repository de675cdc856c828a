import '../load.mjs';
import { test } from 'node:test';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../../support/questions.mjs';
import { closedOrigin } from '../../support/loopback.mjs';

const same = (bytes) => bytes;

async function listen(t, handle) {
  const server = new grpc.Server();
  server.register('/users/Get', (call, done) => handle(done, server), same, same, 'unary');
  t.after(() => server.forceShutdown());
  return promisify(server.bindAsync).call(server, 'ipv4:127.0.0.1:0', grpc.ServerCredentials.createInsecure());
}

/** The error of one call. `onCall` gets the call while it is under way. */
function failureOf(port, { deadline, onCall, limits } = {}) {
  const client = new grpc.Client(`ipv4:127.0.0.1:${port}`, grpc.credentials.createInsecure(), limits);
  return new Promise((resolve) => {
    const call = client.makeUnaryRequest('/users/Get', same, same, Buffer.alloc(0), { deadline }, resolve);
    onCall?.(call);
  }).finally(() => client.close());
}

test("a deadline is a timeout, and the client's own cancel an abort", async (t) => {
  const port = await listen(t, () => {});
  assertIs(await failureOf(port, { deadline: Date.now() + 50 }), TIMEOUT);
  assertIs(await failureOf(port, { onCall: (call) => call.cancel() }), ABORT);
});

test('CANCELLED from a server that shuts down is nothing', async (t) => {
  assertIs(await failureOf(await listen(t, (_, server) => server.forceShutdown())), NONE);
});

test('a refused connection is transient', async () => {
  assertIs(await failureOf(new URL(await closedOrigin()).port), TRANSIENT);
});

test("of a server's statuses, throttling, a conflict and UNAVAILABLE are transient", async (t) => {
  const answers = {
    RESOURCE_EXHAUSTED: TRANSIENT,
    ABORTED: TRANSIENT,
    UNAVAILABLE: TRANSIENT,
    DEADLINE_EXCEEDED: TIMEOUT,
  };
  for (const [name, code] of Object.entries(grpc.status).filter(
    ([, value]) => value > 0 && typeof value === 'number',
  )) {
    const port = await listen(t, (done) => done({ code, details: 'no' }));
    assertIs(await failureOf(port), answers[name] ?? NONE);
  }
});

test('too large a message is not transient', async (t) => {
  const port = await listen(t, (done) => done(null, Buffer.alloc(100)));
  assertIs(await failureOf(port, { limits: { 'grpc.max_receive_message_length': 10 } }), NONE);
});
