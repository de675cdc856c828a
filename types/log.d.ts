import { SerializeOptions } from './index.js';

/** The pino options that `pinoOptions` sets. */
interface PinoOptions {
    serializers: Record<'err' | 'error', (value: unknown) => any>;
    hooks: {
        logMethod(this: unknown, args: unknown[], method: (...args: never[]) => void): void;
    };
}
/**
 * Options for pino, pino-http and Fastify. Logs every error in an entry with its whole cause chain, masked. Copies of
 * the error's message or stack are masked too. An entry whose error has causes gets their messages on one line, as
 * `errChain`. Entries with no error are left unchanged.
 *
 * @example
 * const log = pino({ ...pinoOptions(), level: 'info' });
 * log.error({ err }, 'could not save');
 */
declare const pinoOptions: (options?: SerializeOptions) => PinoOptions;

interface Exception {
    /** The class of the error. */
    name: string;
    /** The masked messages of the error and its causes, on one line. */
    message: string;
    /** The masked stacks of the error and its causes, starting with `name: `. Each `code` is below its message. */
    stack: string;
}
/**
 * An error as three masked strings, for OpenTelemetry and similar trackers. It has no `code` of its own, which
 * OpenTelemetry would use as the exception's type.
 *
 * @example
 * span.recordException(toException(err));
 */
declare const toException: (err: unknown, options?: SerializeOptions) => Exception;

/** A winston format. */
interface WinstonFormat {
    transform<Info extends object>(info: Info): Info;
}
/**
 * A winston format. Put it before the others. Logs every error in an entry with its whole cause chain, masked, and
 * masks copies of its message or stack. An error logged directly goes under `err`, and its stacks under `stack`.
 * An entry whose error has causes gets their messages on one line, as `errChain`.
 *
 * @example
 * const format = winston.format.combine(winstonFormat(), winston.format.json());
 */
declare const winstonFormat: (options?: SerializeOptions) => WinstonFormat;

export { pinoOptions, toException, winstonFormat };
export type { Exception, PinoOptions, WinstonFormat };
