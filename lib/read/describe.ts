// Short text for any value that was thrown.
import { isSecretKey, REDACTED } from '../secrets/keys.js';
import {
  attempt,
  firstItems,
  isArray,
  isFunction,
  isObject,
  isString,
  read,
  readText,
  type UnknownObject,
} from '../values/read.js';
import { findReplyError } from './guesses/inner-errors.js';
import { eventFieldsOf, isEvent, responseLineOf } from './guesses/live-objects.js';
import { isError } from './is-error.js';

const MAX_LENGTH = 200;

const OBJECT = '[Object]';

export const shorten = (text: string, max: number = MAX_LENGTH): string =>
  text.length > max ? text.slice(0, max - 3) + '...' : text;

/** An error's message, which may be empty, or the description of any other value. A repeat is not described again. */
export const readMessage = (value: unknown, isRepeat = false): string => {
  const message = read(value, 'message');
  if (isString(message)) return message;
  if (isError(value)) return describe(message || '');
  return isRepeat ? OBJECT : describe(value);
};

/** A string as it is, what an object says in words, or else one level of its properties. */
export const describe = (value: unknown): string => {
  if (!isObject(value)) return describePlainly(value);
  const text = extractMessage(value) || readText(findReplyError(value), 'message') || responseLineOf(value);
  if (text || !isEvent(value)) return text || describePlainly(value);
  const [type = '', ...facts] = Object.values(eventFieldsOf(value)).map(describePlainly);
  return [`${type} event`, ...facts].join(', ');
};

/** The message of an object, in whatever form, or the title and the detail of a problem document. */
export const extractMessage = (value: UnknownObject): string => {
  const message = read(value, 'message');
  if (isString(message) && message) return message;
  if (isObject(message)) {
    const parts = isArray(message) ? firstItems(message, MAX_LENGTH) : [message];
    return parts.map((part) => readText(part, 'message') || describePlainly(part)).join('; ');
  }
  const texts = [readText(value, 'title'), readText(value, 'detail')].filter(Boolean);
  return texts.length > 1 || typeof read(value, 'status') === 'number' ? texts.join(': ') : '';
};

const describePlainly = (value: unknown): string => {
  if (isFunction(value)) return '[Function]';
  if (!isObject(value)) return String(value);
  return shorten(attempt(() => describeObject(value)) ?? OBJECT);
};

const describeObject = (value: UnknownObject): string => {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const start = Array.prototype.slice.call(value, 0, MAX_LENGTH);
    return `[${start.filter(isShown).map(describeItem).join()}]`;
  }
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Date, a URL or an id describes itself best
  const ownText = attempt(() => String(value));
  if (ownText !== undefined && !ownText.startsWith('[object ')) return ownText;

  let text = '';
  // Inherited keys count, since those of a platform's objects are getters on their prototypes.
  for (const key in value) {
    if (text.length > MAX_LENGTH) break;
    const item = isSecretKey(key) ? REDACTED : read(value, key);
    if (isShown(item)) text += `,${JSON.stringify(key)}:${describeItem(item)}`;
  }
  return `{${text.slice(1)}}`;
};

const isShown = (item: unknown): boolean => item !== undefined && !isFunction(item);

const describeItem = (item: unknown): string => {
  if (isObject(item)) return `"${OBJECT}"`;
  return isString(item) ? JSON.stringify(item) : String(item);
};
