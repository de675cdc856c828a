// Access to the internals of the pino logger that calls our `logMethod` hook.
import { isStandardSerializer, SERIALIZERS } from '../../values/pino.js';
import { hasMethod, isObject, read, type UnknownObject } from '../../values/read.js';
import { findSymbol, readSymbol } from '../../values/symbols.js';

export const getErrorKey = (logger: unknown): string =>
  (readSymbol(logger, 'pino.errorKey') as string | undefined) ?? 'err';

/** Whether pino treats this first argument as a request or a response, and so logs only a summary of it. */
export const isHttpMessage = (value: unknown): boolean =>
  !!(read(value, 'method') && read(value, 'headers') && read(value, 'socket')) || hasMethod(value, 'setHeader');

/** Overrides properties by inheritance, as pino does for a child logger. The original is not changed. */
const inherit = (parent: UnknownObject, overrides: UnknownObject): UnknownObject =>
  Object.assign(Object.create(parent) as UnknownObject, overrides);

/** Returns a logger that runs `transform` last, after pino has summarized a request and filled the placeholders. */
export const interceptWrite = (
  logger: UnknownObject,
  transform: (entry: unknown, message: unknown) => [unknown, unknown],
): UnknownObject => {
  const write = findSymbol(logger, 'pino.write');
  return inherit(logger, {
    [write](entry: unknown, message: unknown, level: number) {
      (logger[write] as (...args: unknown[]) => void).call(logger, ...transform(entry, message), level);
    },
  });
};

/** Returns a logger that runs `transform` on an entry just before it becomes JSON, after the `mixin` is merged in. */
export const interceptJson = (logger: UnknownObject, transform: (entry: UnknownObject) => unknown): UnknownObject => {
  const asJson = findSymbol(logger, 'pino.asJson');
  const derived = Object.create(logger) as UnknownObject;
  derived[asJson] = (entry: UnknownObject, ...rest: unknown[]) =>
    (logger[asJson] as (...args: unknown[]) => unknown).call(logger, transform(entry), ...rest);
  return derived;
};

/**
 * Returns a function that derives a logger with `serializer` in place of pino's standard one, which flattens the cause
 * chain. Needed because pino-http reinstalls the standard one on a logger it is given. Custom ones are kept.
 */
export const createSerializerOverride = (
  serializer: (value: unknown) => unknown,
): ((logger: UnknownObject) => UnknownObject) => {
  const cache = new WeakMap<UnknownObject, UnknownObject>();
  const replace = (serializers: UnknownObject): UnknownObject => {
    const keys = Object.keys(serializers).filter((key) => isStandardSerializer(serializers[key]));
    return keys.length ? inherit(serializers, Object.fromEntries(keys.map((key) => [key, serializer]))) : serializers;
  };
  return (logger) => {
    const serializers = logger[SERIALIZERS];
    if (!isObject(serializers)) return logger;
    if (!cache.has(serializers)) cache.set(serializers, replace(serializers));
    const replaced = cache.get(serializers);
    if (replaced === serializers) return logger;
    // Copy the error key too, because integrations may look for it among the logger's own properties.
    return inherit(logger, { [SERIALIZERS]: replaced, [findSymbol(logger, 'pino.errorKey')]: getErrorKey(logger) });
  };
};
