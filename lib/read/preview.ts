// Predicts what is left of an error's fields after serializing, so that `readFields` can add what would be lost.
import { attempt, hasMethod, isFunction, isInstance, isObject, type UnknownObject } from '../values/read.js';
import { findPlaceholder } from './guesses/live-objects.js';

/** The keys that lead to a status or to headers. */
const HOLDER_KEY = /^\$?(response|meta|metadata)$|^(data|output|headers|responseHeaders|rawResponse)$/;

/** As deep as `meta.response.headers`. */
const MAX_DEPTH = 3;

/**
 * The fields as an object, without the live objects, methods and inherited getters on the way to a status or a header.
 *
 * @example
 * previewFields([['response', new Response(null, { status: 503 })]]); // { response: '[Response 503]' }
 */
export const previewFields = (fields: Iterable<[string, unknown]>, depth = 1): UnknownObject => {
  const preview = Object.create(null) as UnknownObject;
  for (const [key, value] of fields) {
    const isHolder = isObject(value) && depth <= MAX_DEPTH && HOLDER_KEY.test(key);
    if (!isFunction(value)) preview[key] = isHolder ? previewObject(value, depth) : value;
  }
  return preview;
};

/** A `toJSON` may leave out anything, and is not called to find out. */
const previewObject = (value: UnknownObject, depth: number): unknown =>
  attempt(() => {
    const placeholder = findPlaceholder(value);
    if (placeholder || hasMethod(value, 'toJSON')) return placeholder ?? {};
    if (isInstance(value, Map) || value[Symbol.toStringTag] === 'Headers') return value;
    return previewFields(Object.entries(value), depth + 1);
  });
