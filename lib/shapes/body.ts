import { read } from '../values/read.js';

/** What an HTTP client got back, which is often the real reason. It is kept on a response that knows its request. */
export const bodyOf = (error: unknown): unknown => {
  const response = read(error, 'response');
  if (!read(response, 'request')) return undefined;
  return read(response, 'data') || read(response, 'body');
};
