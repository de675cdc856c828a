export { pinoOptions, type PinoOptions } from './pino.js';
export { type Exception, toException } from './to-exception.js';
export { winstonFormat, type WinstonFormat } from './winston.js';
