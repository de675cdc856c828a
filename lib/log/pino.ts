import { pinoStandIn } from '../serialize/for-pino.js';
import type { SerializeOptions } from '../serialize/options.js';
import { serializeError } from '../serialize/serialize-error.js';
import { STORED, unwrapped } from '../serialize/stored.js';
import { isError, isErrorLike, isErrorOrData } from '../values/is-error.js';
import { type Bag, isObject, isString, read } from '../values/read.js';
import {
  createRewriter,
  ERROR_KEYS,
  looseErrorsIn,
  needsRewriting,
  type Rewriter,
  toData,
  withErrors,
} from './entry.js';

/** What `pinoOptions` sets of pino's options. */
export interface PinoOptions {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Fastify's types ask for the shape of pino's own data
  serializers: Record<'err' | 'error', (value: unknown) => any>;
  hooks: { logMethod(this: unknown, args: unknown[], method: (...args: never[]) => void): void };
}

/**
 * Options for pino, pino-http and Fastify. Every error of an entry is logged with its whole chain, masked,
 * and so is any copy of its text. An entry with no error is left as it is.
 *
 * @example
 * const log = pino({ ...pinoOptions(), level: 'info' });
 * log.error({ err }, 'could not save');
 */
export const pinoOptions = (options: SerializeOptions = {}): PinoOptions => {
  // A wrong option is refused now, and not at the first failure.
  serializeError('', options);

  // The hook does not see the bindings of a child logger, and these do.
  const serialize = (given: unknown): unknown => {
    const value = unwrapped(given);
    return read(given, STORED) ?? (isErrorLike(value) ? toData(value, options) : value);
  };
  return {
    serializers: { err: serialize, error: serialize },
    hooks: {
      logMethod(args, method) {
        const rewritten = args.some(mayHoldError) ? rewriteCall(createRewriter(options), args) : args;
        method.apply(this, rewritten as never[]);
      },
    },
  };
};

const mayHoldError = (arg: unknown): boolean => isObject(arg) && needsRewriting(arg);

/** pino's arguments are an optional entry, then a message, then values for its placeholders. */
const rewriteCall = (rewriter: Rewriter, args: unknown[]): unknown[] => {
  const [first] = args;
  const hasEntry = first === undefined || typeof first === 'object';
  const rest = hasEntry ? args.slice(1) : args;
  const entry = rewriteEntry(rewriter, withLooseErrors(isObject(first) ? first : {}, rest));

  const values = rest.map((value) => {
    if (isError(value)) return rewriter.line(value);
    return isObject(value) && needsRewriting(value) ? rewriter.entry(value) : value;
  });
  return [entry, ...values.map((value) => (isString(value) ? rewriter.message(value) : value))];
};

const withLooseErrors = (entry: Bag, args: unknown[]): Bag => {
  const loose = looseErrorsIn(args).filter((error) => error !== entry);
  if (!loose.length) return entry;
  return withErrors(isError(entry) ? { err: entry } : entry, loose);
};

const rewriteEntry = (rewriter: Rewriter, entry: Bag): Bag => {
  if (isError(entry)) return pinoStandIn(rewriter.serialize(entry)) as unknown as Bag;
  const copy = rewriter.entry(entry);
  for (const key of ERROR_KEYS) {
    const value = read(entry, key);
    if (isErrorOrData(value)) copy[key] = pinoStandIn(rewriter.serialize(value));
  }
  return copy;
};
