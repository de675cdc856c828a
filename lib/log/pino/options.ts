import { unwrapPinoError } from '../../json/stored.js';
import { toLogData } from '../../json/to-data.js';
import { hasMessage, isError, isErrorLike } from '../../read/is-error.js';
import { compileOptions, type SerializeOptions } from '../../snapshot/options.js';
import { attempt, isArray, isObject, isString, type UnknownObject } from '../../values/read.js';
import { createRewriter, findArgumentErrors, type Rewriter, withErrors } from '../rewriter.js';
import { isClearlyErrorFree, needsRewriting } from '../search.js';
import { readBoundError, withErrChain } from './err-chain.js';
import { createSerializerOverride, getErrorKey, interceptWrite, isHttpMessage } from './logger.js';

/** The pino options that `pinoOptions` sets. */
export interface PinoOptions {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Fastify's types ask for the shape of pino's own data
  serializers: Record<'err' | 'error', (value: unknown) => any>;
  hooks: { logMethod(this: unknown, args: unknown[], method: (...args: never[]) => void): void };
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
export const pinoOptions = (options: SerializeOptions = {}): PinoOptions => {
  const compiled = compileOptions(options);
  // Marks the errors that the hook has already masked, so that the serializer skips them.
  const maskedPrototype = Object.create(Error.prototype) as object;
  const isMasked = (value: unknown): boolean => !!attempt(() => Object.getPrototypeOf(value) === maskedPrototype);
  // Until the serializer has met an error by itself, no logger has one as a binding, and the hook need not look.
  let mayHaveBoundError = false;

  // Handles errors in a child logger's bindings and in a mixin's result, which the hook does not see.
  const serializer = (given: unknown): unknown => {
    const value = unwrapPinoError(given);
    if (isMasked(value) || !isErrorLike(value)) return value;
    mayHaveBoundError = true;
    return toLogData(value, compiled);
  };

  const withOurSerializer = createSerializerOverride(serializer);

  const withBoundErrChain = (logger: unknown): unknown =>
    mayHaveBoundError && readBoundError(logger) ? withErrChain(logger as UnknownObject, isMasked, serializer) : logger;

  const rewriteAndLog = (logger: UnknownObject, args: unknown[], method: (...args: never[]) => void): void => {
    const errorKey = getErrorKey(logger);
    if (!args.some((arg) => needsRewriting(arg, errorKey))) {
      method.apply(withBoundErrChain(logger), args as never[]);
      return;
    }
    const rewriter = createRewriter(compiled, errorKey);
    const call = rewriteCall(withErrChain(withOurSerializer(logger), isMasked, serializer), args, rewriter, errorKey);
    for (const data of rewriter.serialized.values()) setErrorPrototypes(data, maskedPrototype);
    method.apply(call.logger, call.args as never[]);
  };

  return {
    serializers: { err: serializer, error: serializer },
    hooks: {
      logMethod(args, method) {
        if (args.every(isClearlyErrorFree)) method.apply(withBoundErrChain(this), args as never[]);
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
  const errors = findArgumentErrors(rest, errorKey).filter((error) => error !== first);

  let given = isObject(first) && !isHttp ? first : {};
  if (errors.length) given = withErrors(isError(given) ? { [errorKey]: given } : given, errors, errorKey);
  const entry = isError(given) ? rewriter.serialize(given) : rewriter.rewriteEntry(given);
  if (!isHttp && !values.length) return { logger, args: [entry, ...rest.map(rewriter.rewriteValue)] };

  // Mask the message only after its placeholders are filled, because masking could remove a placeholder.
  const maskingLogger = interceptWrite(logger, (written, text) => [
    isHttp ? { ...(written as UnknownObject), ...entry } : written,
    isString(text) ? rewriter.maskText(text) : text,
  ]);
  const format = isString(message) ? message : rewriter.rewriteValue(message);
  return { logger: maskingLogger, args: [isHttp ? first : entry, format, ...values.map(rewriter.rewriteValue)] };
};

/** Makes a serialized tree pass `instanceof Error`, for mixins, formatters and trackers. Its JSON is unchanged. */
const setErrorPrototypes = (data: unknown, prototype: object): void => {
  const links = [data];
  for (const link of links) {
    if (!hasMessage(link)) continue;
    const { cause, errors } = Object.setPrototypeOf(link, prototype) as UnknownObject;
    links.push(cause);
    if (isArray(errors)) for (const member of errors) links.push(member);
  }
};
