// What the hook asks of the pino logger that calls it.
import { isStandardSerializer, SERIALIZERS } from '../../values/pino.js';
import { hasMethod, isObject, read, type UnknownObject } from '../../values/read.js';

/** Two keys of `pino.symbols`, which differ in each installed copy of pino. */
interface Symbols {
  readonly write: symbol;
  readonly errorKey: symbol;
}

let lastSymbols: Symbols | undefined;

const symbolsOf = (logger: UnknownObject): Symbols =>
  lastSymbols && logger[lastSymbols.write]
    ? lastSymbols
    : (lastSymbols = { write: findSymbol(logger, 'pino.write'), errorKey: findSymbol(logger, 'pino.errorKey') });

/** A child inherits from its parent. Where nothing has the symbol, any other will do. */
const findSymbol = (logger: UnknownObject, description: string): symbol => {
  for (let owner: unknown = logger; isObject(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description);
    if (found) return found;
  }
  return Symbol(description);
};

export const errorKeyOf = (logger: UnknownObject): string =>
  (logger[symbolsOf(logger).errorKey] as string | undefined) ?? 'err';

/** Whether pino takes a first argument for a request or a response, of which it logs only a summary. */
export const isHttpMessage = (value: unknown): boolean =>
  !!(read(value, 'method') && read(value, 'headers') && read(value, 'socket')) || hasMethod(value, 'setHeader');

/** The logger for one call, made as pino makes a child. The logger itself is not changed. */
const childWith = (logger: UnknownObject, changes: UnknownObject): UnknownObject =>
  Object.assign(Object.create(logger) as UnknownObject, changes);

/** The logger with a last step, after pino has summed up a request and filled the placeholders. */
export const withLastStep = (
  logger: UnknownObject,
  step: (entry: unknown, message: unknown) => [unknown, unknown],
): UnknownObject => {
  const { write } = symbolsOf(logger);
  return childWith(logger, {
    [write](entry: unknown, message: unknown, level: number) {
      (logger[write] as (...args: unknown[]) => void).call(logger, ...step(entry, message), level);
    },
  });
};

/**
 * Makes a function that gives a logger with `serializer` in place of pino's own, which would flatten the chain.
 * pino-http puts that one back on a logger that it is given. A serializer of the user's stays.
 */
export const replacingOwnSerializer = (
  serializer: (value: unknown) => unknown,
): ((logger: UnknownObject) => UnknownObject) => {
  const known = new WeakMap<UnknownObject, UnknownObject>();
  const replace = (serializers: UnknownObject): UnknownObject => {
    const keys = Object.keys(serializers).filter((key) => isStandardSerializer(serializers[key]));
    return keys.length ? childWith(serializers, Object.fromEntries(keys.map((key) => [key, serializer]))) : serializers;
  };
  return (logger) => {
    const serializers = logger[SERIALIZERS];
    if (!isObject(serializers)) return logger;
    if (!known.has(serializers)) known.set(serializers, replace(serializers));
    const replaced = known.get(serializers);
    if (replaced === serializers) return logger;
    // An integration may seek the error's key among the logger's own properties.
    return childWith(logger, { [SERIALIZERS]: replaced, [symbolsOf(logger).errorKey]: errorKeyOf(logger) });
  };
};
