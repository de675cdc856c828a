// The internals of pino that both `log/` and `http/` use.
import { attempt, callMethod, isFunction, isString, read, readText } from './read.js';
import { readSymbol } from './symbols.js';

/** Where a logger keeps its serializers. */
export const SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for('pino.serializers');

/** Whether this is pino's own serializer for errors, from any installed copy of pino. */
export const isStandardSerializer = (serializer: unknown): boolean => readText(serializer, 'name') === 'errSerializer';

/** Returns a function that applies pino's own `redact` paths to the data under an entry's `key`. */
export const createRedactor =
  (logger: unknown, key: string): ((data: unknown) => unknown) =>
  (data: unknown): unknown => {
    const redactors = readSymbol(logger, 'pino.stringifiers');
    const redact = read(redactors, key) ?? readSymbol(redactors, 'pino.wildcardFirst');
    return isFunction(redact) ? attempt((): unknown => JSON.parse(redact(data) as string)) : data;
  };

/** The value of a child logger's binding. pino keeps the bindings as JSON, which is parsed only if it has the key. */
export const readBinding = (logger: unknown, key: string): unknown => {
  const json = readSymbol(logger, 'pino.chindings');
  return isString(json) && json.includes(`"${key}":`) ? read(callMethod(logger, 'bindings'), key) : undefined;
};
