import { isString, readText } from '../values/read.js';

/** Whether a `Response` came from `fetch`. One that the program constructed has no URL. */
export const isFetchedResponse = (response: unknown): boolean => !!readText(response, 'url');

export const isErrorCode = (code: unknown): code is string | number => isString(code) || Number.isFinite(code);
