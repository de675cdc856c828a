// A small API that throws low, adds context on the way up, and catches once at the top. client.mjs starts and calls it.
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

const onError = (err) => console.log('server:', formatError(err, { frames: false }));
const handleError = errorHandler({ onError });

export const server = createServer((req, res) => route(req, res).catch((err) => handleError(err, req, res)));
