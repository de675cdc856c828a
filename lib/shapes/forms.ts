// Readable forms for the objects that JSON would empty, or would print at great length.
import { define } from '../values/define.js';
import {
  attempt,
  type Bag,
  hasMethod,
  isArray,
  isFunction,
  isObject,
  isString,
  read,
  readText,
} from '../values/read.js';
import { describe } from './describe.js';
import { eventFieldsOf } from './events.js';

const TEXT_KINDS = /^(RegExp|URL|String|Number|Boolean|BigInt)/;
const BINARY_KINDS = /.Array|Buffer|DataView|Blob|File/;
const MAP_KINDS = /^(Map|Headers|FormData)$/;

/** A string, array or plain object that stands for `value`, or `undefined` if it needs none. */
export const formOf = (value: Bag): unknown =>
  isArray(value) ? undefined : attempt(() => builtInForm(value) || placeholderOf(value) || eventFieldsOf(value));

/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export const jsonOf = (value: Bag): unknown => {
  try {
    const toJSON = read(value, 'toJSON');
    return isFunction(toJSON) ? toJSON.call(value) : value;
  } catch {
    return value;
  }
};

/** `GET /users` for the settings of a request, of which only the method and the URL matter to a reader. */
export const requestLineOf = (settings: Bag): string | undefined => {
  const { method, url, headers, status } = settings;
  const isRequest = isString(method) && isString(url) && headers && !status;
  return isRequest ? `${method.toUpperCase()} ${joinUrl(readText(settings, 'baseURL'), url)}` : undefined;
};

const joinUrl = (base: string, url: string): string =>
  base && !url.includes('://') ? `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : url;

const builtInForm = (value: Bag): unknown => {
  if (read(value, 'constructor') === Object) return undefined;
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object') return undefined;
  if (kind === 'Date') return (value as unknown as Date).toJSON() || 'Invalid Date';
  if (kind === 'Set') return [...(value as unknown as Set<unknown>)];
  if (TEXT_KINDS.test(kind)) return (value as unknown as RegExp).toString();
  if (BINARY_KINDS.test(kind))
    return `[${value.constructor.name}: ${describe(value.byteLength ?? value.size ?? 0)} bytes]`;
  return MAP_KINDS.test(kind) ? entriesOf(value as unknown as Map<unknown, unknown>) : undefined;
};

/** Two keys may read the same. The later one then gets its index in front. */
const entriesOf = (map: Map<unknown, unknown>): Bag => {
  const entries = Object.create(null) as Bag;
  [...map].forEach(([key, item], index) => {
    const name = describe(key);
    define(entries, name in entries ? `${index} ${name}` : name, item, true);
  });
  return entries;
};

/** Connections and messages are known by shape, since a `toJSON` may have flattened them into plain objects. */
const placeholderOf = (value: Bag): string | undefined => {
  const has = (key: string): boolean => !!read(value, key);
  const isStream =
    hasMethod(value, 'pipe') || hasMethod(value, 'getReader') || has('_readableState') || has('_writableState');
  const isMessage = hasMethod(value, 'arrayBuffer') || (has('request') && has('config') && has('headers'));
  if (!isStream && !isMessage)
    return isObject(read(value, 'sockets')) && isObject(value.requests) ? '[Agent]' : undefined;

  const status = value.statusCode || value.status;
  if (typeof status === 'number') return `[Response ${status}]`;
  const method = readText(value, 'method');
  return method ? `[Request ${method}]` : '[Stream]';
};
