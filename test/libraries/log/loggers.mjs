// Real loggers that write to a list.
import { Writable } from 'node:stream';
import pino from 'pino';
import winston from 'winston';
import { pinoOptions, winstonFormat } from '../../support/kit.mjs';

export function collector() {
  const entries = [];
  const stream = new Writable({ write: (line, _, done) => done(void entries.push(JSON.parse(line))) });
  return { entries, stream };
}

export function createPino(options = pinoOptions()) {
  const { entries, stream } = collector();
  return { entries, log: pino({ base: null, timestamp: false, ...options }, stream) };
}

export function createWinston(formats = [winstonFormat()], options = {}) {
  const { entries, stream } = collector();
  const format = winston.format.combine(...formats, winston.format.json());
  return {
    entries,
    log: winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })], ...options }),
  };
}

/** Has no secret, and `%s` prints its line with any logger. */
class Failure extends Error {
  code = 'MARKED';
  toString() {
    return 'boom: low';
  }
}

export const harmlessError = () => new Failure('boom', { cause: new Error('low') });

/** A copy of logged data in which a harmless error is `<error>`, in whatever form it was written, without `errChain`. */
export const outsideErrors = (data) =>
  JSON.parse(JSON.stringify(data), (key, value) => {
    if (key === 'errChain' && value.startsWith('boom')) return undefined;
    return key && value?.code === 'MARKED' ? '<error>' : value;
  });

export class Account {
  #id = 7;
  plan = 'free';
  constructor(fields) {
    Object.assign(this, fields);
  }
  get id() {
    return this.#id;
  }
}

export function inCycle(fields) {
  const entry = { job: { ...fields } };
  entry.job.owner = entry;
  return entry;
}
