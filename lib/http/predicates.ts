import { isRequestId } from '../read/response-headers.js';
import { isString, readText } from '../values/read.js';

/** Whether a `Response` came from `fetch`. One that the program constructed has no URL. */
export const isFetchedResponse = (response: unknown): boolean => !!readText(response, 'url');

export const isErrorCode = (code: unknown): code is string | number => isString(code) || Number.isFinite(code);

/** A string or a number as a request id, if it would be accepted in a header: short, and printable ASCII. */
export const toRequestId = (value: unknown): string | undefined => {
  const text = isString(value) || Number.isFinite(value) ? String(value).trim() : '';
  return isRequestId(text) ? text : undefined;
};
