import { unwrapPinoError } from '../../json/stored.js';
import { toLogData } from '../../json/to-data.js';
import { hasMessage, isError, isErrorLike } from '../../read/is-error.js';
import { compileOptions, type SerializeOptions } from '../../snapshot/options.js';
import { attempt, isArray, isObject, isString, type UnknownObject } from '../../values/read.js';
import { createRewriter, looseErrorsIn, type Rewriter, withErrors } from '../entry.js';
import { isOrdinary, needsRewriting } from '../search.js';
import { errorKeyOf, isHttpMessage, replacingOwnSerializer, withLastStep } from './logger.js';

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
  const kept = compileOptions(options);
  // The prototype of the errors that the hook has masked.
  const masked = Object.create(Error.prototype) as object;

  // The hook does not see the bindings of a child logger or the result of a mixin, and this does.
  const serializer = (given: unknown): unknown => {
    const value = unwrapPinoError(given);
    const isMasked = attempt(() => Object.getPrototypeOf(value) === masked);
    return isMasked || !isErrorLike(value) ? value : toLogData(value, kept);
  };

  const withOurSerializer = replacingOwnSerializer(serializer);

  const rewriteAndLog = (logger: UnknownObject, args: unknown[], method: (...args: never[]) => void): void => {
    const errorKey = errorKeyOf(logger);
    if (!args.some((arg) => needsRewriting(arg, errorKey))) {
      method.apply(logger, args as never[]);
      return;
    }
    const rewriter = createRewriter(kept, errorKey);
    const call = rewriteCall(withOurSerializer(logger), args, rewriter, errorKey);
    for (const data of rewriter.dataOf.values()) makeErrors(data, masked);
    method.apply(call.logger, call.args as never[]);
  };

  return {
    serializers: { err: serializer, error: serializer },
    hooks: {
      logMethod(args, method) {
        if (args.every(isOrdinary)) method.apply(this, args as never[]);
        else rewriteAndLog((this ?? {}) as UnknownObject, args, method);
      },
    },
  };
};

/** pino's arguments are an optional entry, then a message, then values for its placeholders. */
const rewriteCall = (logger: UnknownObject, args: unknown[], rewriter: Rewriter, errorKey: string) => {
  const [first] = args;
  const rest = first === undefined || typeof first === 'object' ? args.slice(1) : args;
  const [message, ...values] = rest;
  const isHttp = !isError(first) && isHttpMessage(first);
  const loose = looseErrorsIn(rest, errorKey).filter((error) => error !== first);

  let given = isObject(first) && !isHttp ? first : {};
  if (loose.length) given = withErrors(isError(given) ? { [errorKey]: given } : given, loose, errorKey);
  const entry = isError(given) ? rewriter.serialize(given) : rewriter.entry(given);
  if (!isHttp && !values.length) return { logger, args: [entry, ...rest.map(rewriter.placeholder)] };

  // A format is masked only once it is filled, since a mask could take a placeholder with it.
  const filled = withLastStep(logger, (written, text) => [
    isHttp ? { ...(written as UnknownObject), ...entry } : written,
    isString(text) ? rewriter.text(text) : text,
  ]);
  const format = isString(message) ? message : rewriter.placeholder(message);
  return { logger: filled, args: [isHttp ? first : entry, format, ...values.map(rewriter.placeholder)] };
};

/** Makes errors of data and its links, for a mixin, a formatter or a tracker to read. Their JSON stays the same. */
const makeErrors = (data: unknown, prototype: object): void => {
  const links = [data];
  for (const link of links) {
    if (!hasMessage(link)) continue;
    const { cause, errors } = Object.setPrototypeOf(link, prototype) as UnknownObject;
    links.push(cause);
    if (isArray(errors)) for (const member of errors) links.push(member);
  }
};
