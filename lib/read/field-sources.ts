// `readFields` adds some fields that it makes from others. `omit` and `redact` must follow a value to its new key.
import { read, readAtPath, type UnknownObject } from '../values/read.js';
import { BODY_KEYS, findResponse } from './guesses/body.js';
import { ABORT_REASON } from './guesses/inner-errors.js';
import { HEADER_PATHS, REQUEST_ID_HEADERS } from './response-headers.js';

/** The keys that an added field may have been read from. A field that the error has itself has none. */
export const listSourceKeys = (error: UnknownObject, key: string, value: unknown): string[] => {
  if (value === read(error, key)) return [];
  if (key === 'body' || key === 'responseBody') return listBodyKeys(error);
  if (key === ABORT_REASON) return ['config', 'options', 'request', 'signal', 'reason'];
  if (key === 'httpStatusCode') return ['response', 'meta', '$metadata', 'status', 'statusCode'];
  if (key === 'retryAfterMs') return [...listHeaderKeys(error), 'retry-after', 'retry-after-ms'];
  return key === 'requestId' ? [...listHeaderKeys(error), ...REQUEST_ID_HEADERS] : [];
};

const listHeaderKeys = (error: UnknownObject): string[] =>
  HEADER_PATHS.filter((path) => readAtPath(error, path)).flat();

/** A client may keep one body under several keys, parsed and as text. */
const listBodyKeys = (error: UnknownObject): string[] => {
  const response = findResponse(error);
  const bodyKeys = BODY_KEYS.filter((key) => read(response, key) !== undefined);
  return response ? [response === read(error, 'response') ? 'response' : 'data', ...bodyKeys] : [];
};
