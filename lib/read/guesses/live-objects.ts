// Live objects: connections, requests and responses. Their own keys are either empty or huge internals.
import { hasMethod, isObject, read, readText, type UnknownObject } from '../../values/read.js';
import { readStatus, responsePlaceholder } from '../status.js';

/** Whether a key suggests that a plain object is a live object, or a shallow copy of one. */
export const isLiveKey = (key: string): boolean =>
  key === 'pipe' ||
  key === 'getReader' ||
  key === 'arrayBuffer' ||
  key === '_readableState' ||
  key === '_writableState' ||
  key === 'freeSockets';

const AGENT_KEYS = ['freeSockets', 'sockets', 'requests', 'options'];

/** The placeholder for a stream, a request, a response or an agent, or `undefined` for any other value. */
export const findPlaceholder = (value: UnknownObject): string | undefined => {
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
export const describeResponse = (value: UnknownObject): string => {
  const status = hasMethod(value, 'arrayBuffer') ? readStatus(value) : undefined;
  if (status === undefined) return '';
  const url = stripUrlSecrets(readText(value, 'url'));
  return `${status} ${readText(value, 'statusText') || 'response'}${url && ' from ' + url}`;
};

/** A URL without its query and its credentials. */
export const stripUrlSecrets = (url: string): string => url.replace(/[?#][^]*/, '').replace(/\/\/[^/]*@/, '//');
