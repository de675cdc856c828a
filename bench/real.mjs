// The errors of real libraries. A row gives the time for all of them. See rows.mjs for the form of a row.
import { inspect } from 'node:util';
import { scrub } from '@zapier/secret-scrubber';
import { errWithCause } from 'pino-std-serializers';
import createRedactor from 'redact-secrets';
import { serializeError } from 'serialize-error';
import { onRealErrors } from './inputs.mjs';
import { createErrorLogger } from './logger.mjs';
import { madeUpSecrets } from './secrets.mjs';

const secrets = madeUpSecrets(20);
const redactor = createRedactor('[redacted]');
const serializeAndRedact = (err) => redactor.map(serializeError(err));

/** redact-secrets throws on a few errors that hold a `URL`. Both sides of its row leave those out. */
function peerCanRedact(err) {
  try {
    serializeAndRedact(err);
    return true;
  } catch {
    return false;
  }
}

export const rows = [
  {
    name: 'Real errors to unmasked data',
    ours: (kit) => onRealErrors((err) => kit.serializeError(err, { redact: false })),
    peerName: 'serialize-error',
    peer: () => onRealErrors(serializeError),
  },
  {
    name: 'Real errors to masked data, against no masking',
    ours: (kit) => onRealErrors(kit.serializeError),
    peerName: 'serialize-error',
    peer: () => onRealErrors(serializeError),
  },
  {
    name: 'Real errors to masked data, against masking',
    ours: (kit) => onRealErrors(kit.serializeError, peerCanRedact),
    peerName: 'serialize-error and redact-secrets',
    peer: () => onRealErrors(serializeAndRedact, peerCanRedact),
  },
  {
    name: `Real errors to data, with ${secrets.length} known secrets`,
    ours: (kit) => onRealErrors((err) => kit.serializeError(err, { secrets })),
    peerName: 'serialize-error and @zapier/secret-scrubber',
    peer: () => onRealErrors((err) => scrub(serializeError(err), secrets)),
  },
  {
    name: 'Real errors to masked pino lines',
    ours: (kit) => onRealErrors(createErrorLogger(kit.pinoOptions())),
    peerName: "pino's unmasked errWithCause",
    peer: () => onRealErrors(createErrorLogger({ serializers: { err: errWithCause } })),
  },
  {
    name: `Real errors to pino lines, with ${secrets.length} known secrets`,
    ours: (kit) => onRealErrors(createErrorLogger(kit.pinoOptions({ secrets }))),
    peerName: 'the same, with none',
    peer: (kit) => onRealErrors(createErrorLogger(kit.pinoOptions())),
  },
  {
    name: 'Real errors to reports',
    ours: (kit) => onRealErrors(kit.formatError),
    peerName: 'util.inspect, depth 4',
    peer: () => onRealErrors((err) => inspect(err, { depth: 4 })),
  },
  { name: 'maskSecrets of the real errors', ours: (kit) => onRealErrors(kit.maskSecrets) },
  { name: 'toException of the real errors', ours: (kit) => onRealErrors(kit.toException) },
];
