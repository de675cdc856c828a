// Masked data as short text.
import { shorten } from '../read/describe.js';
import { isOutputKey } from '../read/guesses/body.js';
import { omittedMarker, parseOmittedCount } from '../values/marker.js';
import { isArray, isObject, isString, readText, type UnknownObject } from '../values/read.js';

/** Each value of an object gets this much, however many there are. */
const MIN_SHARE = 100;

export const isEmpty = (data: unknown): boolean =>
  data == null || data === '' || (isObject(data) && !Object.keys(data).length);

/** A text as it is, a request as its line, and any other object as JSON. */
export const show = (data: unknown, room: number, key = ''): string => {
  if (isObject(data)) return requestLineOf(data) ?? toJson(data, room, key);
  return data === '' ? '""' : cut(String(data).trimEnd(), room, key);
};

const cut = (text: string, room: number, key: string): string =>
  isOutputKey(key) && text.length > room ? '...' + text.slice(-room) : shorten(text, room);

/** A large object loses the ends of its long strings and lists first. It loses keys only at twice its room. */
const toJson = (data: unknown, room: number, key: string): string => {
  const whole = JSON.stringify(data);
  if (whole.length <= room) return whole;
  if (!isObject(data)) return JSON.stringify(cut(String(data), room, key));

  const isList = isArray(data);
  const entries = Object.entries(data);
  const share = Math.max(isList ? room / 2 : fairShare(entries, room), MIN_SHARE);
  const parts = [];
  let left = isList ? room : 2 * room;
  for (const [name, value] of entries) {
    if (left < 0) break;
    const part = isList ? toJson(value, share, key) : `${JSON.stringify(name)}:${toJson(value, share, name)}`;
    parts.push(part);
    left -= part.length;
  }
  const rest = entries.slice(parts.length).reduce((sum, [, value]) => sum + parseOmittedCount(value), 0);
  if (rest) parts.push(`... ${omittedMarker(rest, isList ? 'items' : 'keys')}`);
  return isList ? `[${parts.join()}]` : `{${parts.join()}}`;
};

/** What is left for each long value, once the short ones have what they need. */
const fairShare = (entries: [string, unknown][], room: number): number => {
  const lengths = entries.map((entry) => JSON.stringify(entry).length).sort((one, other) => other - one);
  let left = room;
  while (lengths.length > 1 && (lengths[lengths.length - 1] as number) <= left / lengths.length)
    left -= lengths.pop() as number;
  return Math.floor(left / lengths.length);
};

const METHOD = /^(get|head|post|put|patch|delete|options)$/i;

/** `GET /users` for the settings of a request, with the other settings if they are short. */
const requestLineOf = (settings: UnknownObject): string | undefined => {
  if (!METHOD.test(readText(settings, 'method'))) return undefined;
  const { method, url, baseURL = '', ...others } = settings;
  if (!isString(url) || !isString(baseURL) || !isObject(others.headers) || others.status) return undefined;
  const address = baseURL && !url.includes('://') ? `${baseURL.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : url;
  const line = `${String(method).toUpperCase()} ${address}`;

  const rest = Object.entries(others).filter(([, value]) => !isEmpty(value));
  const json = JSON.stringify(Object.fromEntries(rest));
  if (!rest.length) return line;
  return json.length <= 2 * MIN_SHARE ? `${line} ${json}` : `${line} ... ${omittedMarker(rest.length, 'keys')}`;
};

/** Two long values, each from a little before the place where they start to differ. */
export const showDifference = (one: unknown, other: unknown, room: number): string[] | undefined => {
  const [first = '', second = ''] = [one, other].map((data) => show(data, Infinity));
  if (first.length <= room && second.length <= room) return undefined;
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = same > room / 2 ? same - room / 4 : 0;
  return [first, second].map((text) => (start ? '...' : '') + shorten(text.slice(start), room));
};
