import { createRequire } from 'node:module';

const pino = createRequire(new URL('../test/libraries/', import.meta.url))('pino');

/** A pino logger that writes nowhere. It makes the line flat first, as any real destination must. */
export const createLogger = (options) => pino({ ...options }, { write: (line) => Buffer.byteLength(line) });

/** A function that logs an error through a new logger with these options. */
export function createErrorLogger(options) {
  const log = createLogger(options);
  return (err) => log.error({ err }, 'failed');
}
