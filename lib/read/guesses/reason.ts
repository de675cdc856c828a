// The reason that the parsed body of a failed response gives.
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

/** The first text that stands where servers put a reason, or `''`. */
export const findReason = (body: unknown): string => readPaths(body, REASON_PATHS).map(textIn).find(Boolean) ?? '';

/** A text, or the texts of a list of issues. */
const textIn = (value: unknown): string => {
  if (!isArray(value)) return isString(value) ? value : '';
  const textOf = (item: unknown): unknown => (isString(item) ? item : readPaths(item, ITEM_KEYS).find(isString));
  return firstItems(value, MAX_ITEMS).map(textOf).filter(Boolean).join('; ');
};

/** What stands at paths such as `error.code`, without empty texts. */
export const readPaths = (body: unknown, paths: string[]): unknown[] =>
  paths.map((path) => path.split('.').reduce(read, body)).filter((value) => value !== '');
