// What a program pays. Each row is one job, done by causekit and by a peer: [job, ours, the peer's name, the peer's].
import { inspect } from 'node:util';
import * as kit from 'causekit';
import { httpErrorFor, NotFoundError } from 'causekit/http';
import { pinoOptions } from 'causekit/log';
import * as mini from 'causekit/mini';
import OurVError from 'causekit/verror';
import { parse } from 'error-stack-parser-es';
import createError from 'http-errors';
import { errWithCause } from 'pino-std-serializers';
import * as pony from 'pony-cause';
import VError from 'verror';
import { createLogger } from './logger.mjs';

/** Calls `make` under enough frames to fill a ten-frame stack, as in a real program. */
function deep(make, frames = 10) {
  return frames ? deep(make, frames - 1) : make();
}

function threeLinks() {
  const refused = new RangeError('connect ECONNREFUSED 127.0.0.1:5432');
  Object.assign(refused, { code: 'ECONNREFUSED', address: '127.0.0.1', port: 5432 });
  const failed = Object.assign(new Error('query failed', { cause: refused }), { table: 'orders' });
  return new Error('could not load the order', { cause: failed });
}

/** A job that makes a new chain each time, and then uses it. */
const fresh = (use) => () => use(deep(threeLinks));

const caught = deep(threeLinks);
const cause = new Error('refused');
const logs = {
  ours: createLogger(pinoOptions()),
  peer: createLogger({ serializers: { err: errWithCause } }),
};

class HandWritten extends Error {
  constructor(info, options) {
    super(`No user ${info.id}`, options);
    this.name = 'HandWritten';
    this.code = 'USER_NOT_FOUND';
    this.info = info;
  }
}
const definition = { code: 'USER_NOT_FOUND', message: ({ id }) => `No user ${id}` };
const Defined = kit.defineError('Defined', definition);
const Stackless = kit.defineError('Stackless', { ...definition, stack: false });

const work = async (id) => id;
async function handWritten(id) {
  try {
    return await work(id);
  } catch (cause) {
    throw new Error('could not work', { cause });
  }
}
const wrapped = kit.wrapErrors(work, 'could not work');
const withContext = (id) => kit.withContext('could not work', () => work(id));

/** A job that awaits a thousand calls, one after another. */
const awaiting = (call) => async () => {
  for (let id = 0; id < 1000; id++) await call(id);
};

export const rows = [
  [
    'A fresh chain to a masked pino line',
    fresh((err) => logs.ours.error({ err }, 'failed')),
    "pino's unmasked errWithCause",
    fresh((err) => logs.peer.error({ err }, 'failed')),
  ],
  ['A fresh chain to a report', fresh(kit.formatError), 'util.inspect', fresh((err) => inspect(err))],
  ['A fresh chain to the line', fresh(kit.messageWithCauses), 'pony-cause', fresh(pony.messageWithCauses)],
  ['A fresh chain to its stacks', fresh(kit.stackWithCauses), 'pony-cause', fresh(pony.stackWithCauses)],
  ['mini: a fresh chain to the line', fresh(mini.messageWithCauses), 'pony-cause', fresh(pony.messageWithCauses)],
  ['mini: a fresh chain to its stacks', fresh(mini.stackWithCauses), 'pony-cause', fresh(pony.stackWithCauses)],
  [
    'mini: findCauseByReference in a fresh chain',
    fresh((err) => mini.findCauseByReference(err, RangeError)),
    'pony-cause',
    fresh((err) => pony.findCauseByReference(err, RangeError)),
  ],
  [
    'findCauseByReference in a caught chain',
    () => kit.findCauseByReference(caught, RangeError),
    'pony-cause',
    () => pony.findCauseByReference(caught, RangeError),
  ],
  ['withContext, 1,000 async calls that succeed', awaiting(withContext), 'try, await, catch', awaiting(handWritten)],
  ['wrapErrors, the same', awaiting(wrapped), 'try, await, catch', awaiting(handWritten)],
  ['parseStack', () => kit.parseStack(caught), 'error-stack-parser-es', () => parse(caught)],
  [
    'new ErrorWithCause',
    () => new kit.ErrorWithCause('m', { cause }),
    'pony-cause',
    () => new pony.ErrorWithCause('m', { cause }),
  ],
  [
    'A defined error',
    () => new Defined({ id: 7 }, { cause }),
    'a hand-written subclass',
    () => new HandWritten({ id: 7 }, { cause }),
  ],
  ['A defined error, stack: false', () => new Stackless({ id: 7 }), 'new Error', () => new Error('No user 7')],
  ['new NotFoundError', () => new NotFoundError('m'), 'http-errors', () => new createError.NotFound('m')],
  ['httpErrorFor', () => httpErrorFor(404, 'm'), 'http-errors', () => createError(404, 'm')],
  ['new VError', () => new OurVError(cause, 'user %d', 7), 'verror', () => new VError(cause, 'user %d', 7)],
];
