// The internals of pino that both `log/` and `http/` use.
import { attempt, callMethod, isFunction, isObject, isString, read, readText } from './read.js';
import { readSymbol } from './symbols.js';

/** Where a logger keeps its serializers. */
export const SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for('pino.serializers');

/** Whether this is pino's own serializer for errors, from any installed copy of pino. */
export const isStandardSerializer = (serializer: unknown): boolean => readText(serializer, 'name') === 'errSerializer';

/** A function that applies pino's own `redact` paths to the data under an entry's `key`, if any path can match. */
export const createRedactor = (logger: unknown, key: string): ((data: unknown) => unknown) | undefined => {
  const redactors = readSymbol(logger, 'pino.stringifiers');
  // With any `redact` path, the object also has a redactor under a symbol.
  if (!isObject(redactors) || !Object.getOwnPropertySymbols(redactors).length) return undefined;
  const redact = redactors[key] ?? readSymbol(redactors, 'pino.wildcardFirst');
  return isFunction(redact) ? (data) => attempt((): unknown => JSON.parse(redact(data) as string)) : undefined;
};

/** The value of a child logger's binding. pino keeps the bindings as JSON, which is parsed only if it has the key. */
export const readBinding = (logger: unknown, key: string): unknown => {
  const json = readSymbol(logger, 'pino.chindings');
  return isString(json) && json.includes(`"${key}":`) ? read(callMethod(logger, 'bindings'), key) : undefined;
};
