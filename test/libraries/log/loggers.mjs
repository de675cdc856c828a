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
