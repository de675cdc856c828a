// The root entry, mini and verror. See rows.mjs for the form of a row.
import { inspect } from 'node:util';
import { parse } from 'error-stack-parser-es';
import * as pony from 'pony-cause';
import VError from 'verror';
import { makeChain, onFreshChain } from './inputs.mjs';

const caught = makeChain();
const cause = new Error('refused');

/** An error whose `rows` come to about 2 MB of JSON. */
function makeErrorWithRows() {
  const rows = Array.from({ length: 100 }, (_, id) => ({
    id,
    terms: 'word '.repeat(2000),
    notes: 'text '.repeat(2000),
  }));
  return Object.assign(new Error('could not insert the orders', { cause }), { rows });
}

class HandWritten extends Error {
  constructor(info, options) {
    super(`No user ${info.id}`, options);
    this.name = 'HandWritten';
    this.code = 'USER_NOT_FOUND';
    this.info = info;
  }
}
const definition = { code: 'USER_NOT_FOUND', message: ({ id }) => `No user ${id}` };

const work = async (id) => id;
async function handWritten(id) {
  try {
    return await work(id);
  } catch (cause) {
    throw new Error('could not work', { cause });
  }
}

/** A job that awaits a thousand calls, one after another. */
const awaiting = (call) => async () => {
  for (let id = 0; id < 1000; id++) await call(id);
};

export const rows = [
  {
    name: 'serializeError of an error with 2 MB of rows',
    ours(kit) {
      const err = makeErrorWithRows();
      return () => kit.serializeError(err);
    },
  },
  {
    name: 'A fresh chain to a report',
    ours: (kit) => onFreshChain(kit.formatError),
    peerName: 'util.inspect',
    peer: () => onFreshChain(inspect),
  },
  {
    name: 'A fresh chain to its messages',
    ours: (kit) => onFreshChain(kit.messageWithCauses),
    peerName: 'pony-cause',
    peer: () => onFreshChain(pony.messageWithCauses),
  },
  {
    name: 'A fresh chain to its stacks',
    ours: (kit) => onFreshChain(kit.stackWithCauses),
    peerName: 'pony-cause',
    peer: () => onFreshChain(pony.stackWithCauses),
  },
  {
    name: 'mini: a fresh chain to its messages',
    ours: ({ mini }) => onFreshChain(mini.messageWithCauses),
    peerName: 'pony-cause',
    peer: () => onFreshChain(pony.messageWithCauses),
  },
  {
    name: 'mini: a fresh chain to its stacks',
    ours: ({ mini }) => onFreshChain(mini.stackWithCauses),
    peerName: 'pony-cause',
    peer: () => onFreshChain(pony.stackWithCauses),
  },
  {
    name: 'mini: findCauseByReference in a fresh chain',
    ours: ({ mini }) => onFreshChain((err) => mini.findCauseByReference(err, RangeError)),
    peerName: 'pony-cause',
    peer: () => onFreshChain((err) => pony.findCauseByReference(err, RangeError)),
  },
  {
    name: 'findCauseByReference in a caught chain',
    ours: (kit) => () => kit.findCauseByReference(caught, RangeError),
    peerName: 'pony-cause',
    peer: () => () => pony.findCauseByReference(caught, RangeError),
  },
  {
    name: 'withContext, 1,000 async calls that succeed',
    ours: (kit) => awaiting((id) => kit.withContext('could not work', () => work(id))),
    peerName: 'try, await, catch',
    peer: () => awaiting(handWritten),
  },
  {
    name: 'wrapErrors, 1,000 async calls that succeed',
    ours: (kit) => awaiting(kit.wrapErrors(work, 'could not work')),
    peerName: 'try, await, catch',
    peer: () => awaiting(handWritten),
  },
  {
    name: 'parseStack',
    ours: (kit) => () => kit.parseStack(caught),
    peerName: 'error-stack-parser-es',
    peer: () => () => parse(caught),
  },
  {
    name: 'new ErrorWithCause',
    ours: (kit) => () => new kit.ErrorWithCause('m', { cause }),
    peerName: 'pony-cause',
    peer: () => () => new pony.ErrorWithCause('m', { cause }),
  },
  {
    name: 'A defined error',
    ours(kit) {
      const Defined = kit.defineError('Defined', definition);
      return () => new Defined({ id: 7 }, { cause });
    },
    peerName: 'a hand-written subclass',
    peer: () => () => new HandWritten({ id: 7 }, { cause }),
  },
  {
    name: 'A defined error, stack: false',
    ours(kit) {
      const Stackless = kit.defineError('Stackless', { ...definition, stack: false });
      return () => new Stackless({ id: 7 });
    },
    peerName: 'new Error',
    peer: () => () => new Error('No user 7'),
  },
  {
    name: 'new VError',
    ours: (kit) => () => new kit.VError(cause, 'user %d', 7),
    peerName: 'verror',
    peer: () => () => new VError(cause, 'user %d', 7),
  },
];
