// The body of a response and the output of a child process, which often hold the real reason for a failure.
import { mentions } from '../../values/quotes.js';
import { attempt, isObject, isString, listKeys, read, type UnknownObject } from '../../values/read.js';
import { readStatus } from '../status.js';
import { findPlaceholder } from './live-objects.js';
import { findReason } from './reason.js';

declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean },
) => { decode(bytes: unknown, options: { stream: boolean }): string };

/** Where clients keep a body that they have read, the parsed one first. */
export const BODY_KEYS: string[] = ['data', '_data', 'body', 'text', 'bodyAsText', 'payload'];

/** The response that an error carries. Any `data` may have a status, so under that key it must have headers. */
export const findResponse = (error: unknown): UnknownObject | undefined => {
  const response = read(error, 'response');
  if (isObject(response))
    return readStatus(response) || read(response, 'request') || read(response, 'headers') ? response : undefined;
  const data = read(error, 'data');
  return isObject(data) && isObject(read(data, 'headers')) && !read(data, 'method') ? data : undefined;
};

/** The body of a response, if the client has read it. */
export const findBody = (response: UnknownObject): unknown => {
  for (const key of BODY_KEYS) {
    const body = decodeText(read(response, key));
    const isData = isObject(body) && !ArrayBuffer.isView(body) && !findPlaceholder(body) && listKeys(body).length > 0;
    if (isData || (isString(body) && body)) return body;
  }
  return undefined;
};

/** `Forbidden`, `Unprocessable Entity`. */
const STATUS_PHRASE = /^([A-Z][a-z]+ ?){1,4}$/;

const MAX_PARSED_LENGTH = 64_000;

/** JSON text as data. Anything else stays as it is. */
export const parseBody = (body: unknown): unknown =>
  (isString(body) && body.length < MAX_PARSED_LENGTH && attempt((): unknown => JSON.parse(body))) || body;

/** The reason in the body that an error carries, if its message is about the status and does not give that reason. */
export const findBodyReason = (error: UnknownObject, message: string): string => {
  const response = findResponse(error);
  const kept = response && findBody(response);
  // Stored data has the body as a field, and a placeholder for the response or for its bytes.
  const isStored = !response || (isString(kept) && kept.endsWith(' bytes]'));
  const body = isStored ? (read(error, 'responseBody') ?? read(error, 'body')) : kept;
  if (!body) return '';
  const status = readStatus(response ?? read(error, 'response')) ?? readStatus(error);
  if (!status || !(mentions(message, String(status)) || STATUS_PHRASE.test(message))) return '';

  const reason = findReason(parseBody(body));
  // A client that has copied a long reason may have truncated it.
  return message.includes(reason.slice(0, 40)) ? '' : reason;
};

/** Whether a key holds the output of a child process, of which the end matters most. */
export const isOutputKey = (key: string): boolean => key === 'stdout' || key === 'stderr';

/** An ArrayBuffer or a view of one as text, if it is UTF-8 text. Anything else stays as it is. */
export const decodeText = (value: unknown): unknown => {
  if (read(value, 'byteLength') === undefined) return value;
  // As a stream, the bytes may end in the middle of a character.
  const text = attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(value, { stream: true }));
  return text === undefined || text.includes('\0') ? value : text;
};
