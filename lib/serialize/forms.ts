// Readable forms for the objects that JSON would empty, or would print at great length.
import { define } from '../values/define.js';
import { describe } from '../values/describe.js';
import { attempt, type Bag, isFunction, readText } from '../values/read.js';

/** A string, array or plain object that stands for `value`, or `undefined` if it needs none. */
export const formOf = (value: Bag): unknown =>
  attempt(() => (value.constructor !== Object && builtInForm(value)) || placeholder(value));

const builtInForm = (value: Bag): unknown => {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Date') return (value as unknown as Date).toJSON() || 'Invalid Date';
  if (/^(RegExp|URL|String|Number|Boolean|BigInt)/.test(kind)) return (value as unknown as RegExp).toString();
  if (/.Array|Buffer|DataView|Blob|File/.test(kind))
    return `[${value.constructor.name}: ${describe(value.byteLength || value.size || 0)} bytes]`;
  if (kind === 'Set') return [...(value as unknown as Set<unknown>)];
  if (!/^(Map|Headers|FormData)$/.test(kind)) return undefined;

  const entries = {};
  let index = 0;
  for (const [key, item] of value as unknown as Map<unknown, unknown>) {
    const name = describe(key);
    define(entries, name in entries ? `${index} ${name}` : name, item, true);
    index++;
  }
  return entries;
};

/** Connections and messages are known by shape, since a `toJSON` may have flattened them into plain objects. */
const placeholder = (value: Bag): string | undefined => {
  const isStream =
    isFunction(value.pipe) || isFunction(value.getReader) || value._readableState || value._writableState;
  if (isStream || isFunction(value.arrayBuffer) || (value.request && value.config && value.headers)) {
    const status = value.statusCode || value.status;
    const method = readText(value, 'method');
    return typeof status === 'number' ? `[Response ${status}]` : method ? `[Request ${method}]` : '[Stream]';
  }
  return value.sockets && value.requests ? '[Agent]' : undefined;
};
