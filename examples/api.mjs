// A small API that throws low, adds context on the way up, and catches once at the top. It asks itself twice, and
// prints what the log and the client each get. Run `npm start` once to build, then `node examples/api.mjs`.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { defineError, formatError, withContext } from 'causekit';
import { errorHandler, NotFoundError } from 'causekit/http';

const OrderNotFound = defineError('OrderNotFound', {
  base: NotFoundError,
  code: 'ORDER_NOT_FOUND',
  message: ({ id }) => `No order ${id}`,
  details: ({ id }) => ({ id }),
});

async function findOrder(id) {
  if (id !== '1') throw new OrderNotFound({ id, table: 'orders' });
  return withContext('could not read the order store', readFile('no-such-store.json'));
}

async function route(req, res) {
  const id = req.url.split('/').pop();
  res.end(await withContext(`could not show order ${id}`, findOrder(id)));
}

const handleError = errorHandler({ onError: (err) => console.log('log:', formatError(err, { frames: false })) });
const server = createServer((req, res) => route(req, res).catch((err) => handleError(err, req, res)));
await once(server.listen(0, '127.0.0.1'), 'listening');

for (const id of [812, 1]) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/orders/${id}`);
  console.log('client:', await response.text(), '\n');
}
server.close();
