// Live objects: connections, requests, responses and events. Their own keys say nothing, or far too much.
import {
  hasMethod,
  isObject,
  isString,
  listKeys,
  read,
  readOwn,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import { readStatus, responsePlaceholder } from '../status.js';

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
export const placeholderOf = (value: UnknownObject): string | undefined => {
  const isLive =
    ['pipe', 'getReader', 'arrayBuffer'].some((key) => hasMethod(value, key)) ||
    ['_readableState', '_writableState'].some((key) => isObject(read(value, key)));
  if (!isLive) return AGENT_KEYS.every((key) => isObject(read(value, key))) ? '[Agent]' : undefined;

  const status = readStatus(value);
  if (status !== undefined) return responsePlaceholder(status);
  const method = readText(value, 'method');
  return method ? `[Request ${method}]` : '[Stream]';
};

/** `404 Not Found from https://h.test/a` for a response of `fetch`, and `''` for any other value. */
export const responseLineOf = (value: UnknownObject): string => {
  const status = hasMethod(value, 'arrayBuffer') ? readStatus(value) : undefined;
  if (status === undefined) return '';
  const url = stripUrlSecrets(readText(value, 'url'));
  return `${status} ${readText(value, 'statusText') || 'response'}${url && ' from ' + url}`;
};

/** A URL without its query and its credentials. */
export const stripUrlSecrets = (url: string): string => url.replace(/[?#][^]*/, '').replace(/\/\/[^/]*@/, '//');

/** An event inherits its `target` as a getter. A program's own class with that field is no event. */
export const isEvent = (value: unknown): boolean =>
  read(value, 'target') !== undefined && readOwn(value, 'target') === undefined && isString(read(value, 'type'));

const EVENT_GETTERS = ['type', 'code', 'reason', 'detail', 'error'];

/** The getters of an event that tell something, and any fields that a program gave it. */
export const eventFieldsOf = (event: UnknownObject): UnknownObject => {
  const told = EVENT_GETTERS.filter((key) => read(event, key));
  const keys = [...told, ...listKeys(event).filter((key) => key !== 'isTrusted')];
  return Object.fromEntries(keys.map((key) => [key, read(event, key)]));
};
