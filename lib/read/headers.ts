import { callMethod, hasMethod, read } from '../values/read.js';

/** One header, from the Fetch API's `Headers` or from an object whose names are in lower case. */
export const readHeader = (headers: unknown, name: string): unknown =>
  hasMethod(headers, 'get') ? callMethod(headers, 'get', name) : read(headers, name);
