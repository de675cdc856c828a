// Prints masked data as short text.
import { shorten } from '../read/describe.js';
import { NO_MASKER } from '../secrets/masker.js';
import { isEmpty } from '../snapshot/node-fields.js';
import { truncateEnd } from '../snapshot/truncate.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import { isArray, isObject, isString, readText, type UnknownObject } from '../values/read.js';
import { sliceFrom } from '../values/unicode.js';

const MAX_MESSAGE_LENGTH = 10_000;

/** Each value of an object gets this many characters, however many there are. */
const MIN_SHARE = 100;

export const truncateMessage = (message: string): string => truncateEnd(NO_MASKER, message, MAX_MESSAGE_LENGTH);

/** A string as it is, a request as `GET /users`, and any other object as JSON, in about `max` characters. */
export const printValue = (data: unknown, max: number, key = ''): string => {
  if (isObject(data)) return printRequest(data) ?? printJson(data, max, key);
  return data === '' ? '""' : truncate(String(data).trimEnd(), max, key);
};

/** The output of a child process keeps its end. */
const truncate = (text: string, max: number, key: string): string =>
  (key === 'stdout' || key === 'stderr') && text.length > max
    ? '...' + sliceFrom(text, text.length - max)
    : shorten(text, max);

/** A large object loses the ends of its long strings and lists first. It loses keys only at twice `max`. */
const printJson = (data: unknown, max: number, key: string): string => {
  const whole = JSON.stringify(data);
  if (whole.length <= max) return whole;
  if (!isObject(data)) return JSON.stringify(truncate(String(data), max, key));

  const isList = isArray(data);
  const unit = isList ? 'items' : 'keys';
  const entries = Object.entries(data);
  const share = Math.max(isList ? max / 2 : findFairShare(entries, max), MIN_SHARE);
  const parts = [];
  let remaining = isList ? max : 2 * max;
  for (const [name, value] of entries) {
    if (remaining < 0) break;
    const part = isList ? printJson(value, share, key) : `${JSON.stringify(name)}:${printJson(value, share, name)}`;
    parts.push(part);
    remaining -= part.length;
  }
  const rest = entries.slice(parts.length).reduce((sum, [, value]) => sum + (parseOmittedCount(value, unit) || 1), 0);
  if (rest) parts.push(`... ${omittedMarker(rest, unit)}`);
  return isList ? `[${parts.join()}]` : `{${parts.join()}}`;
};

/** How many characters each long value gets, once the short ones have what they need. */
const findFairShare = (entries: [string, unknown][], max: number): number => {
  const lengths = entries.map((entry) => JSON.stringify(entry).length).sort((one, other) => other - one);
  let remaining = max;
  while (lengths.length > 1 && (lengths[lengths.length - 1] as number) <= remaining / lengths.length)
    remaining -= lengths.pop() as number;
  return Math.floor(remaining / lengths.length);
};

const METHOD = /^(get|head|post|put|patch|delete|options)$/i;

/** `GET /users` for the options of a request, with the other options if they are short. */
const printRequest = (options: UnknownObject): string | undefined => {
  if (!METHOD.test(readText(options, 'method'))) return undefined;
  const { method, url, baseURL = '', ...others } = options;
  if (!isString(url) || !isString(baseURL) || !isObject(others.headers) || others.status) return undefined;
  const address = baseURL && !url.includes('://') ? `${baseURL.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : url;
  const line = `${String(method).toUpperCase()} ${address}`;

  const rest = Object.entries(others).filter(([, value]) => !isEmpty(value));
  const json = JSON.stringify(Object.fromEntries(rest));
  if (!rest.length) return line;
  return json.length <= 2 * MIN_SHARE ? `${line} ${json}` : `${line} ... ${omittedMarker(rest.length, 'keys')}`;
};

/** Two long values, each from a little before the place where they start to differ. */
export const printDifference = (one: unknown, other: unknown, max: number): string[] | undefined => {
  const [first = '', second = ''] = [one, other].map((data) => printValue(data, Infinity));
  if (first.length <= max && second.length <= max) return undefined;
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = same > max / 2 ? same - max / 4 : 0;
  return [first, second].map((text) => (start ? '...' : '') + shorten(sliceFrom(text, start), max));
};
