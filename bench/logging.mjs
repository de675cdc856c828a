// What a logger's lines pay for the set-up, in the form of cases.mjs.
import { serializeError } from 'causekit';
import { pinoOptions } from 'causekit/log';
import { createLogger } from './logger.mjs';

const ours = createLogger(pinoOptions());
const plain = createLogger();
const serializing = createLogger({ serializers: { err: serializeError } });

const entry = () => ({ orderId: 812, user: { id: 7, plan: 'free' }, tags: ['web', 'eu'], ms: 12.5 });

function withCycle() {
  const order = entry();
  order.user.orders = [order];
  return order;
}

const refused = Object.assign(new RangeError('connect ECONNREFUSED 127.0.0.1:5432'), { code: 'ECONNREFUSED' });
const err = new Error('could not load the order', { cause: new Error('query failed', { cause: refused }) });

export const rows = [
  [
    'A pino line with no error',
    () => ours.info(entry(), 'order placed'),
    'plain pino',
    () => plain.info(entry(), 'order placed'),
  ],
  [
    'A pino line with a cycle',
    () => ours.info(withCycle(), 'order placed'),
    'plain pino',
    () => plain.info(withCycle(), 'order placed'),
  ],
  [
    'A caught chain to a masked pino line',
    () => ours.error({ err }, 'failed'),
    'serializeError as the serializer',
    () => serializing.error({ err }, 'failed'),
  ],
];
