// Three things that really fail, wrapped on the way up, and what causekit finds in them.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { ErrorWithCause, findCauseByCode, findCauseByReference, formatError, messageWithCauses } from 'causekit';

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
    console.log('findCauseByReference  ', findCauseByReference(err, TypeError)?.message ?? '(no TypeError)', '\n');
    last = err;
  }
}

const color = process.stdout.isTTY || Boolean(process.env.FORCE_COLOR);
const root = new URL('..', import.meta.url).href;
console.log(formatError(last, { color, root, source: (file) => readFileSync(file, 'utf8') }));
