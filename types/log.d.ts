import { SerializeOptions } from './index.js';

/** What `pinoOptions` sets of pino's options. */
interface PinoOptions {
    serializers: Record<'err' | 'error', (value: unknown) => any>;
    hooks: {
        logMethod(this: unknown, args: unknown[], method: (...args: never[]) => void): void;
    };
}
/**
 * Options for pino, pino-http and Fastify. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An entry with no error is left as it is.
 *
 * @example
 * const log = pino({ ...pinoOptions(), level: 'info' });
 * log.error({ err }, 'could not save');
 */
declare const pinoOptions: (options?: SerializeOptions) => PinoOptions;

interface Exception {
    /** The class of the error. */
    name: string;
    /** The masked line of the whole chain. */
    message: string;
    /** The masked stacks of the whole tree, starting with `name: `. Each error's `code` is below its header. */
    stack: string;
}
/**
 * An error for OpenTelemetry, and for other trackers that read three strings. It has no `code` of its own, which
 * OpenTelemetry would take for the exception's type.
 *
 * @example
 * span.recordException(toException(err));
 */
declare const toException: (err: unknown, options?: SerializeOptions) => Exception;

/** A format of winston's. */
interface WinstonFormat {
    transform<Info extends object>(info: Info): Info;
}
/**
 * A format for winston, to put before the others. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An error that is passed directly goes under `err`, and its stacks under `stack`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
declare const winstonFormat: (options?: SerializeOptions) => WinstonFormat;

export { pinoOptions, toException, winstonFormat };
export type { Exception, PinoOptions, WinstonFormat };
