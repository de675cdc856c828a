// What another program answered, which is often the real reason: the body of a response, and a child's output.
import { mentions } from '../../values/quotes.js';
import { attempt, isObject, isString, listKeys, read, type UnknownObject } from '../../values/read.js';
import { readStatus } from '../status.js';
import { placeholderOf } from './live-objects.js';
import { findReason } from './reason.js';

declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean },
) => { decode(bytes: unknown, options: { stream: boolean }): string };

/** Where clients keep a body that they have read, the parsed one first. */
const BODY_KEYS = ['data', '_data', 'body', 'text', 'bodyAsText', 'payload'];

/** The response that an error carries. Under `data` anything may have a status, so there it takes headers to be sure. */
export const responseOf = (error: unknown): UnknownObject | undefined => {
  const response = read(error, 'response');
  if (isObject(response))
    return readStatus(response) || read(response, 'request') || read(response, 'headers') ? response : undefined;
  const data = read(error, 'data');
  return isObject(data) && isObject(read(data, 'headers')) && !read(data, 'method') ? data : undefined;
};

/** The body of a response, if the client has read it. */
export const bodyOf = (response: UnknownObject): unknown => {
  for (const key of BODY_KEYS) {
    const body = decoded(read(response, key));
    const isData = isObject(body) && !ArrayBuffer.isView(body) && !placeholderOf(body) && listKeys(body).length > 0;
    if (isData || (isString(body) && body)) return body;
  }
  return undefined;
};

/** `Forbidden`, `Unprocessable Entity`. */
const STATUS_PHRASE = /^([A-Z][a-z]+ ?){1,4}$/;

const MAX_PARSED = 64_000;

/** The reason in the body that an error carries, if its message is about the status and does not give that reason. */
export const bodyReasonOf = (error: UnknownObject, message: string): string => {
  const response = responseOf(error);
  // Stored data has the body as a field, and a placeholder for the response.
  const body = response ? bodyOf(response) : (read(error, 'responseBody') ?? read(error, 'body'));
  if (!body) return '';
  const status = readStatus(response ?? read(error, 'response')) ?? readStatus(error);
  if (!status || !(mentions(message, String(status)) || STATUS_PHRASE.test(message))) return '';

  const data = isString(body) && body.length < MAX_PARSED ? attempt((): unknown => JSON.parse(body)) : body;
  const reason = findReason(data);
  // A client that has copied a long reason may have cut it.
  return message.includes(reason.slice(0, 40)) ? '' : reason;
};

/** Whether a key holds a child's output. There the end says the most. */
export const isOutputKey = (key: string): boolean => key === 'stdout' || key === 'stderr';

/** Bytes as text, if they are UTF-8 text. Anything else stays as it is. */
export const decoded = (value: unknown): unknown => {
  if (!ArrayBuffer.isView(value)) return value;
  // As a stream, the bytes may end in the middle of a character.
  const text = attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(value, { stream: true }));
  return text === undefined || text.includes('\0') ? value : text;
};
