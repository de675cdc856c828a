// A short description of any thrown value.
import { isLikelySecret, REDACTED } from '../secrets/keys.js';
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
import { sliceBefore } from '../values/unicode.js';
import { isEvent, readEventFields } from './guesses/events.js';
import { findReplyError } from './guesses/inner-errors.js';
import { describeResponse } from './guesses/live-objects.js';
import { findPagePlaceholder } from './guesses/page-objects.js';
import { isError } from './is-error.js';
import { FUNCTION } from './placeholders.js';

const MAX_LENGTH = 200;

const OBJECT = '[Object]';

/** Objects that a snapshot has masked according to the user's options. A description masks the secret keys of any other. */
export const maskedObjects: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export const shorten = (text: string, max: number = MAX_LENGTH): string =>
  text.length > max ? sliceBefore(text, max - 3) + '...' : text;

/** An error's message, which may be empty, or the description of any other value. A repeated object is not described again. */
export const readMessage = (value: unknown, isRepeat = false): string => {
  const message = findPagePlaceholder(value) ?? read(value, 'message');
  if (isString(message)) return message;
  if (isError(value)) return describe(message || '');
  return isRepeat ? OBJECT : describe(value);
};

/** A string as it is, the message of an object, or else one level of its properties. */
export const describe = (value: unknown): string => {
  if (!isObject(value) || findPagePlaceholder(value)) return describeData(value);
  const text = extractMessage(value) || readText(findReplyError(value), 'message') || describeResponse(value);
  if (text || !isEvent(value)) return text || describeData(value);
  const [type = '', ...details] = Object.values(readEventFields(value)).map(describeData);
  return [`${type} event`, ...details].join(', ');
};

/** The message of an object, in whatever form, or the title and the detail of a problem document. */
export const extractMessage = (value: UnknownObject): string => {
  const message = read(value, 'message');
  if (isString(message) && message) return message;
  if (isObject(message)) {
    const parts = isArray(message) ? firstItems(message, MAX_LENGTH) : [message];
    return parts.map((part) => readText(part, 'message') || describeData(part)).join('; ');
  }
  const texts = [readText(value, 'title'), readText(value, 'detail')].filter(Boolean);
  return texts.length > 1 || typeof read(value, 'status') === 'number' ? texts.join(': ') : '';
};

const describeData = (value: unknown): string => {
  if (isFunction(value)) return FUNCTION;
  if (!isObject(value)) return String(value);
  return findPagePlaceholder(value) ?? shorten(attempt(() => describeObject(value)) ?? OBJECT);
};

/** The result of an object's own `toString`, such as that of a Date or an id, or `undefined` if it has none. */
export const callToString = (value: UnknownObject): string | undefined => {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default result is rejected below
  const text = attempt(() => String(value));
  return text?.startsWith('[object ') ? undefined : text;
};

const describeObject = (value: UnknownObject): string => {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const start = Array.prototype.slice.call(value, 0, MAX_LENGTH);
    return `[${start.filter(isShown).map(describeItem).join()}]`;
  }
  const ownText = callToString(value);
  if (ownText !== undefined) return ownText;

  let text = '';
  // Inherited keys count, since those of a platform's objects are getters on their prototypes.
  for (const key in value) {
    if (text.length > MAX_LENGTH) break;
    const isSecret = !maskedObjects.has(value) && isLikelySecret(key, read(value, key));
    const item = isSecret ? REDACTED : read(value, key);
    if (isShown(item)) text += `,${JSON.stringify(key)}:${describeItem(item)}`;
  }
  return `{${text.slice(1)}}`;
};

const isShown = (item: unknown): boolean => item !== undefined && item !== FUNCTION && !isFunction(item);

const describeItem = (item: unknown): string => {
  if (isObject(item)) return `"${OBJECT}"`;
  return isString(item) ? JSON.stringify(item) : String(item);
};
