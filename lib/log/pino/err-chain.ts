// Adds `errChain` to pino's entries.
import { formatErrChain } from '../../print/err-chain.js';
import { hasMessage } from '../../read/is-error.js';
import { createRedactor, readBinding, SERIALIZERS } from '../../values/pino.js';
import { attempt, isFunction, isPlainObject, read, type UnknownObject } from '../../values/read.js';
import { readSymbol } from '../../values/symbols.js';
import { shallowCopy } from '../copy.js';
import { findErrorKey } from '../search.js';
import { getErrorKey, interceptJson } from './logger.js';

/** The error that a child logger has as a binding, already serialized and redacted. */
export const readBoundError = (logger: unknown): unknown =>
  [readBinding(logger, 'err'), readBinding(logger, 'error')].find(hasMessage);

/** Returns a logger that adds `errChain`, unless the entry, the `mixin` or a binding has that key. */
export const withErrChain = (
  logger: UnknownObject,
  isMasked: (value: unknown) => boolean,
  serializer: unknown,
): UnknownObject =>
  interceptJson(logger, (entry) => {
    if (read(entry, 'errChain') !== undefined || readBinding(logger, 'errChain') !== undefined) return entry;
    const key = findErrorKey(entry, isMasked, getErrorKey(logger));
    // Under a `nestedKey`, it would be apart from a bound error, which pino writes at the top level.
    if (!key && readSymbol(logger, 'pino.nestedKey')) return entry;
    const errChain = key
      ? formatErrChain(applyCustomSerializer(logger, key, entry[key], serializer), createRedactor(logger, key))
      : formatErrChain(readBoundError(logger));
    // V8 is slow to add a property to a copy that was made by spreading.
    return errChain
      ? Object.assign(isPlainObject(entry) ? Object.assign({}, entry) : shallowCopy(entry), { errChain })
      : entry;
  });

/** The program's own serializer may hide messages, which `errChain` must not bring back. */
const applyCustomSerializer = (logger: UnknownObject, key: string, data: unknown, ours: unknown): unknown => {
  const serializer = read(logger[SERIALIZERS], key);
  return isFunction(serializer) && serializer !== ours ? attempt(() => serializer(data)) : data;
};
