// Live objects: connections, requests, responses and events. Their own keys say nothing, or far too much.
import { type Bag, hasMethod, isObject, isString, keysOf, ownValue, read, readText } from '../../values/read.js';

/** The keys that show a plain object to be live, or the flattened copy of a live one. */
export const isLiveKey = (key: string): boolean =>
  key === 'pipe' ||
  key === 'getReader' ||
  key === 'arrayBuffer' ||
  key === '_readableState' ||
  key === '_writableState' ||
  key === 'freeSockets';

const AGENT_KEYS = ['freeSockets', 'sockets', 'requests', 'options'];

/** What stands for a stream, a message or an agent, or `undefined` for any other value. */
export const placeholderOf = (value: Bag): string | undefined => {
  const isLive =
    ['pipe', 'getReader', 'arrayBuffer'].some((key) => hasMethod(value, key)) ||
    ['_readableState', '_writableState'].some((key) => isObject(read(value, key)));
  if (!isLive) return AGENT_KEYS.every((key) => isObject(read(value, key))) ? '[Agent]' : undefined;

  const status = statusOf(value);
  if (status !== undefined) return responsePlaceholder(status);
  const method = readText(value, 'method');
  return method ? `[Request ${method}]` : '[Stream]';
};

export const responsePlaceholder = (status: number): string => `[Response ${status}]`;

/** The HTTP status of a response, of its placeholder, or of an error that has copied it. */
export const statusOf = (value: unknown): number | undefined => {
  if (isString(value)) return Number(/^\[Response (\d+)\]$/.exec(value)?.[1]) || undefined;
  const status = read(value, 'statusCode') || read(value, 'status');
  return typeof status === 'number' ? status : undefined;
};

/** `404 Not Found from https://h.test/a` for a response of `fetch`, and `''` for any other value. */
export const responseLineOf = (value: Bag): string => {
  const status = hasMethod(value, 'arrayBuffer') ? statusOf(value) : undefined;
  if (status === undefined) return '';
  const url = bareUrl(readText(value, 'url'));
  return `${status} ${readText(value, 'statusText') || 'response'}${url && ' from ' + url}`;
};

/** A URL without its query and its credentials. */
export const bareUrl = (url: string): string => url.replace(/[?#][^]*/, '').replace(/\/\/[^/]*@/, '//');

/** An event inherits its `target` as a getter. A program's own class with that field is no event. */
export const isEvent = (value: unknown): boolean =>
  read(value, 'target') !== undefined && ownValue(value, 'target') === undefined && isString(read(value, 'type'));

const EVENT_GETTERS = ['type', 'code', 'reason', 'detail', 'error'];

/** The getters of an event that tell something, and any fields that a program gave it. */
export const eventFieldsOf = (event: Bag): Bag => {
  const told = EVENT_GETTERS.filter((key) => read(event, key));
  const keys = [...told, ...keysOf(event).filter((key) => key !== 'isTrusted')];
  return Object.fromEntries(keys.map((key) => [key, read(event, key)]));
};
