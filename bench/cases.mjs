// Each case is one job, done by causekit and by a peer. `target` is the least speed-up that we hold ourselves to.
import { inspect } from 'node:util';
import * as kit from 'causekit';
import { NotFoundError, httpErrorFor } from 'causekit/http';
import OurVError from 'causekit/verror';
import { parse } from 'error-stack-parser-es';
import createError from 'http-errors';
import { errWithCause } from 'pino-std-serializers';
import * as pony from 'pony-cause';
import { serializeError } from 'serialize-error';
import VError from 'verror';

/** Calls `make` under enough frames to fill a ten-frame stack, as in a real program. */
function deep(make, frames = 10) {
  return frames ? deep(make, frames - 1) : make();
}

function fiveLinks(fields) {
  let error = Object.assign(new RangeError('connect ECONNREFUSED 127.0.0.1:5432'), fields(0));
  ['could not open a connection', 'query failed', 'could not load the order', 'checkout failed'].forEach(
    (message, index) => {
      error = Object.assign(new Error(message, { cause: error }), fields(index + 1));
    },
  );
  return error;
}

const plain = deep(() => fiveLinks(() => ({})));
const withFields = deep(() => fiveLinks((index) => ({ code: `E_STEP_${index}`, attempt: index, table: 'orders' })));
const withInfo = deep(() =>
  fiveLinks((index) => ({ code: `E_STEP_${index}`, info: { attempt: index, table: 'orders' } })),
);
const cause = new Error('refused');
const unmasked = { redact: false };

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

const rows = [
  [
    'findCauseByReference',
    () => kit.findCauseByReference(plain, RangeError),
    'pony-cause',
    () => pony.findCauseByReference(plain, RangeError),
    3,
  ],
  ['messageWithCauses', () => kit.messageWithCauses(plain), 'pony-cause', () => pony.messageWithCauses(plain), 1],
  ['stackWithCauses', () => kit.stackWithCauses(plain), 'pony-cause', () => pony.stackWithCauses(plain), 1],
  [
    'new ErrorWithCause',
    () => new kit.ErrorWithCause('m', { cause }),
    'pony-cause',
    () => new pony.ErrorWithCause('m', { cause }),
    1,
  ],
  ['serializeError', () => kit.serializeError(withFields), 'serialize-error', () => serializeError(withFields), 5],
  [
    'serializeError, redact: false',
    () => kit.serializeError(withFields, unmasked),
    'pino errWithCause',
    () => errWithCause(withFields),
    1,
  ],
  ['serializeError', () => kit.serializeError(withFields), 'pino errWithCause', () => errWithCause(withFields)],
  [
    'serializeError, redact: false, nested fields',
    () => kit.serializeError(withInfo, unmasked),
    'pino errWithCause',
    () => errWithCause(withInfo),
  ],
  ['parseStack', () => kit.parseStack(plain), 'error-stack-parser-es', () => parse(plain), 1.5],
  ['formatError', () => kit.formatError(withFields), 'util.inspect', () => inspect(withFields, { depth: null }), 1],
  [
    'a defined error',
    () => new Defined({ id: 7 }, { cause }),
    'a hand-written subclass',
    () => new HandWritten({ id: 7 }, { cause }),
    0.8,
  ],
  ['a defined error, stack: false', () => new Stackless({ id: 7 }), 'new Error', () => new Error('No user 7'), 4],
  ['new NotFoundError', () => new NotFoundError('m'), 'http-errors', () => new createError.NotFound('m'), 2],
  ['httpErrorFor', () => httpErrorFor(404, 'm'), 'http-errors', () => createError(404, 'm')],
  ['new VError', () => new OurVError(cause, 'user %d', 7), 'verror', () => new VError(cause, 'user %d', 7), 2],
];

export const cases = rows.map(([name, ours, peerName, peer, target]) => ({ name, ours, peerName, peer, target }));
