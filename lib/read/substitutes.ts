// Readable forms for the objects that JSON would empty, or would print at great length.
import { define } from '../values/define.js';
import { attempt, isFunction, read, typeTag, type UnknownObject } from '../values/read.js';
import { describe } from './describe.js';
import { eventFieldsOf, isEvent, isLiveKey, placeholderOf } from './guesses/live-objects.js';

const TEXT_KINDS = /^(RegExp|URL|String|Number|Boolean|BigInt)/;
const BINARY_KINDS = /.Array|Buffer|DataView|Blob|File/;
const MAP_KINDS = /^(Map|Headers|FormData)$/;

/** A string, array or plain object that stands for `value`, or `undefined` if it needs none. */
export const formOf = (value: UnknownObject): unknown =>
  attempt(() => {
    if (isPlainData(value)) return undefined;
    return builtInForm(value) ?? placeholderOf(value) ?? (isEvent(value) ? eventFieldsOf(value) : undefined);
  });

const isPlainData = (value: UnknownObject): boolean =>
  Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !Object.keys(value).some(isLiveKey));

/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export const jsonOf = (value: UnknownObject): unknown => {
  try {
    const toJSON = read(value, 'toJSON');
    return isFunction(toJSON) ? toJSON.call(value) : value;
  } catch {
    return value;
  }
};

const builtInForm = (value: UnknownObject): unknown => {
  const kind = typeTag(value);
  if (kind === 'Object') return undefined;
  if (kind === 'Date') return (value as unknown as Date).toJSON() || 'Invalid Date';
  if (kind === 'Set') return [...(value as unknown as Set<unknown>)];
  if (TEXT_KINDS.test(kind)) return (value as unknown as RegExp).toString();
  if (BINARY_KINDS.test(kind))
    return `[${value.constructor.name}: ${describe(value.byteLength ?? value.size ?? 0)} bytes]`;
  return MAP_KINDS.test(kind) ? entriesOf(value as unknown as Map<unknown, unknown>) : undefined;
};

/** Two keys may read the same. The later one then gets its index in front. */
const entriesOf = (map: Map<unknown, unknown>): UnknownObject => {
  const entries = Object.create(null) as UnknownObject;
  [...map].forEach(([key, item], index) => {
    const name = describe(key);
    define(entries, name in entries ? `${index} ${name}` : name, item, true);
  });
  return entries;
};
