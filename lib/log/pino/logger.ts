// Access to the internals of the pino logger that calls our `logMethod` hook.
import { isStandardSerializer, SERIALIZERS } from '../../values/pino.js';
import { hasMethod, isObject, read, type UnknownObject } from '../../values/read.js';

/** Two keys of `pino.symbols`, which differ in each installed copy of pino. */
interface Symbols {
  readonly write: symbol;
  readonly errorKey: symbol;
}

let cachedSymbols: Symbols | undefined;

const getSymbols = (logger: UnknownObject): Symbols => {
  if (cachedSymbols && logger[cachedSymbols.write]) return cachedSymbols;
  cachedSymbols = { write: findSymbol(logger, 'pino.write'), errorKey: findSymbol(logger, 'pino.errorKey') };
  return cachedSymbols;
};

/** Searches the prototype chain, as child loggers inherit from their parent. Falls back to an unused symbol. */
const findSymbol = (logger: UnknownObject, description: string): symbol => {
  for (let owner: unknown = logger; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description);
    if (found) return found;
  }
  return Symbol(description);
};

export const getErrorKey = (logger: UnknownObject): string =>
  (logger[getSymbols(logger).errorKey] as string | undefined) ?? 'err';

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
  const { write } = getSymbols(logger);
  return inherit(logger, {
    [write](entry: unknown, message: unknown, level: number) {
      (logger[write] as (...args: unknown[]) => void).call(logger, ...transform(entry, message), level);
    },
  });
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
    return inherit(logger, { [SERIALIZERS]: replaced, [getSymbols(logger).errorKey]: getErrorKey(logger) });
  };
};
