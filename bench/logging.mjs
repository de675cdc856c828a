// What causekit's set-up adds to a logger's lines. See rows.mjs for the form of a row.
import { errWithCause } from 'pino-std-serializers';
import { onFreshChain } from './inputs.mjs';
import { createErrorLogger, createLogger } from './logger.mjs';

const entry = () => ({ orderId: 812, user: { id: 7, plan: 'free' }, tags: ['web', 'eu'], ms: 12.5 });

function entryWithCycle() {
  const order = entry();
  order.user.orders = [order];
  return order;
}

const refused = Object.assign(new RangeError('connect ECONNREFUSED 127.0.0.1:5432'), { code: 'ECONNREFUSED' });
const caught = new Error('could not load the order', { cause: new Error('query failed', { cause: refused }) });

const onCaughtChain = (use) => () => use(caught);

/** A job that logs a new entry through a logger with these options. */
function logging(makeEntry, options) {
  const log = createLogger(options);
  return () => log.info(makeEntry(), 'order placed');
}

export const rows = [
  {
    name: 'A fresh chain to a masked pino line',
    ours: (kit) => onFreshChain(createErrorLogger(kit.pinoOptions())),
    peerName: "pino's unmasked errWithCause",
    peer: () => onFreshChain(createErrorLogger({ serializers: { err: errWithCause } })),
  },
  {
    name: 'A pino line with no error',
    ours: (kit) => logging(entry, kit.pinoOptions()),
    peerName: 'plain pino',
    peer: () => logging(entry),
  },
  {
    name: 'A pino line with a cycle',
    ours: (kit) => logging(entryWithCycle, kit.pinoOptions()),
    peerName: 'plain pino',
    peer: () => logging(entryWithCycle),
  },
  {
    name: 'A pino line with errChain',
    ours: (kit) => onCaughtChain(createErrorLogger(kit.pinoOptions())),
    peerName: 'the same line with a ready errChain',
    peer(kit) {
      const log = createLogger(kit.pinoOptions()).child({ errChain: kit.maskSecrets(caught) });
      return () => log.error({ err: caught }, 'failed');
    },
    inRelease: false,
  },
  {
    name: 'A caught chain to a masked pino line',
    ours: (kit) => onCaughtChain(createErrorLogger(kit.pinoOptions())),
    peerName: 'serializeError as the serializer',
    peer: (kit) => onCaughtChain(createErrorLogger({ serializers: { err: kit.serializeError } })),
  },
];
