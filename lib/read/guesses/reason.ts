// Finds the reason in the parsed body of a failed response.
import { firstItems, isArray, isString, read } from '../../values/read.js';

/** RFC 9457, the usual objects, JSend and JSON:API. */
const REASON_PATHS = [
  'detail',
  'message',
  'error_description',
  'error',
  'error.message',
  'data.message',
  'errors',
  'title',
];

const ITEM_KEYS = ['message', 'msg', 'detail', 'title'];

const MAX_ITEMS = 100;

/** The first text at one of the paths where servers put a reason, or `''`. */
export const findReason = (body: unknown): string => readPaths(body, REASON_PATHS).map(toText).find(Boolean) ?? '';

/** A string as it is, or the messages of a list of issues. */
const toText = (value: unknown): string => {
  if (!isArray(value)) return isString(value) ? value : '';
  const readItemText = (item: unknown): unknown => (isString(item) ? item : readPaths(item, ITEM_KEYS).find(isString));
  return firstItems(value, MAX_ITEMS).map(readItemText).filter(Boolean).join('; ');
};

/** The values at paths such as `error.code`, except empty strings. */
export const readPaths = (body: unknown, paths: string[]): unknown[] =>
  paths.map((path) => path.split('.').reduce(read, body)).filter((value) => value !== '');
