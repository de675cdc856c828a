// Three things that really fail, wrapped on the way up, and what causekit finds in them. Then one retry.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import {
  ErrorWithCause,
  findCauseByCode,
  findCauseByReference,
  formatError,
  isTransient,
  messageWithCauses,
  serializeError,
} from 'causekit';
import { ensureOk } from 'causekit/http';

// A loopback port that was open a moment ago, and now refuses.
const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}/charge`;
await once(server.close(), 'close');

async function charge() {
  try {
    return await fetch(url);
  } catch (cause) {
    throw new ErrorWithCause('could not charge the card', { cause, info: { orderId: 812 } });
  }
}

async function loadPrices() {
  try {
    return await readFile('no-such-prices.json');
  } catch (cause) {
    throw new ErrorWithCause('could not load prices', { cause });
  }
}

async function quote() {
  try {
    return await Promise.any([loadPrices(), charge()]);
  } catch (cause) {
    throw new ErrorWithCause('could not get a quote', { cause });
  }
}

let last;
for (const job of [charge, loadPrices, quote]) {
  try {
    await job();
  } catch (err) {
    console.log('err.message           ', err.message);
    console.log('messageWithCauses     ', messageWithCauses(err));
    console.log('findCauseByCode       ', findCauseByCode(err, ['ECONNREFUSED', 'ENOENT'])?.code);
    console.log('findCauseByReference  ', findCauseByReference(err, TypeError)?.message ?? '(no TypeError)');
    console.log('serializeError        ', JSON.stringify(serializeError(err, { stack: false })), '\n');
    last = err;
  }
}

// The server is starting: it answers 503 once. A missing file will not come back, so that gets no second try.
let requests = 0;
const starting = createServer((request, response) => response.writeHead(requests++ ? 200 : 503).end('1.08'));
await once(starting.listen(0, '127.0.0.1'), 'listening');

async function loadRate() {
  const response = await ensureOk(await fetch(`http://127.0.0.1:${starting.address().port}/rate`));
  return response.text();
}

for (const job of [loadRate, loadPrices]) {
  await job().catch(async (err) => {
    console.log('messageWithCauses     ', messageWithCauses(err));
    console.log(
      'isTransient           ',
      isTransient(err) ? `true: the retry gives ${await job()}` : 'false: no retry',
      '\n',
    );
  });
}
starting.close().closeAllConnections();

const color = process.stdout.isTTY || Boolean(process.env.FORCE_COLOR);
const root = new URL('..', import.meta.url).href;
console.log(formatError(last, { color, root, source: (file) => readFileSync(file, 'utf8') }));
