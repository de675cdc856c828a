export { pinoOptions, type PinoOptions } from './pino/options.js';
export { type Exception, toException } from './to-exception.js';
export { winstonFormat, type WinstonFormat } from './winston/format.js';
