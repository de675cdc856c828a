// What another program answered, which is often the real reason: the body of a response, and a child's output.
import { attempt, isObject, isString, keysOf, read } from '../values/read.js';
import { formOf } from './forms.js';

declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean },
) => { decode(bytes: unknown, options: { stream: boolean }): string };

/** Where clients keep a body that they have read, the parsed one first. */
const BODY_KEYS = ['data', '_data', 'body', 'text', 'bodyAsText', 'payload'];

const RESPONSE_SIGNS = ['status', 'statusCode', 'request', 'headers'];

/** The body of the response that an error carries, if the client has read it. */
export const bodyOf = (error: unknown): unknown => {
  const response = responseOf(error);
  return response ? BODY_KEYS.map((key) => decoded(read(response, key))).find(isContent) : undefined;
};

/** Under `data` anything may have a status, so there it takes headers to be sure. */
const responseOf = (error: unknown): unknown => {
  const response = read(error, 'response');
  if (isObject(response)) return RESPONSE_SIGNS.some((key) => read(response, key)) && response;
  const data = read(error, 'data');
  return isObject(read(data, 'headers')) && !read(data, 'method') && data;
};

const isContent = (body: unknown): boolean =>
  isObject(body) ? !formOf(body) && keysOf(body).length > 0 : isString(body) && body !== '';

/** Whether a key holds a child's output. There the end says the most. */
export const isOutputKey = (key: string): boolean => key === 'stdout' || key === 'stderr';

/** Bytes as text, if they are UTF-8 text. Anything else stays as it is. */
export const decoded = (value: unknown): unknown => {
  if (!ArrayBuffer.isView(value)) return value;
  // As a stream, the bytes may end in the middle of a character.
  const text = attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(value, { stream: true }));
  return text === undefined || text.includes('\0') ? value : text;
};
