// The same for the errors of real libraries. Each job handles all of them once, each in a wrapper.
import { inspect } from 'node:util';
import * as kit from 'causekit';
import { pinoOptions } from 'causekit/log';
import { errWithCause } from 'pino-std-serializers';
import { serializeError } from 'serialize-error';
import { cases } from '../test/libraries/load.mjs';
import { createLogger } from './logger.mjs';
import { madeUpSecrets } from './secrets.mjs';

const errors = [];
for (const { make } of Object.values(cases)) errors.push(new Error('the job failed', { cause: await make() }));

const all = (use) => () => errors.map((err) => use(err));
const secrets = madeUpSecrets(20);
const logs = {
  ours: createLogger(pinoOptions()),
  knowing: createLogger(pinoOptions({ secrets })),
  peer: createLogger({ serializers: { err: errWithCause } }),
};

export const rows = [
  [
    `${errors.length} real errors to unmasked data`,
    all((err) => kit.serializeError(err, { redact: false })),
    'serialize-error',
    all(serializeError),
  ],
  [`${errors.length} real errors to masked data`, all(kit.serializeError), 'serialize-error', all(serializeError)],
  [
    `${errors.length} real errors to masked pino lines`,
    all((err) => logs.ours.error({ err }, 'failed')),
    "pino's unmasked errWithCause",
    all((err) => logs.peer.error({ err }, 'failed')),
  ],
  [
    `The same, with ${secrets.length} known secrets`,
    all((err) => logs.knowing.error({ err }, 'failed')),
    'the same, with none',
    all((err) => logs.ours.error({ err }, 'failed')),
  ],
  [
    `${errors.length} real errors to reports`,
    all(kit.formatError),
    'util.inspect, depth 4',
    all((err) => inspect(err, { depth: 4 })),
  ],
];
