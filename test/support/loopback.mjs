import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(t, listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** An origin on loopback that has just been closed. */
export async function closedOrigin() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  await once(server.close(), 'close');
  return origin;
}
