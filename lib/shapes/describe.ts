// Short text for any value that was thrown.
import { isSecretKey, REDACTED } from '../secrets/keys.js';
import { hasMessage, isError } from '../values/is-error.js';
import { attempt, type Bag, isFunction, isObject, isString, ownValue, read, readText } from '../values/read.js';
import { eventFieldsOf } from './events.js';

const MAX_LENGTH = 200;

const OBJECT = '[Object]';

export const clip = (text: string, max: number = MAX_LENGTH): string =>
  text.length > max ? text.slice(0, max - 3) + '...' : text;

/** An error's message, which may be empty, or the description of any other value. A repeat is not described again. */
export const messageOf = (value: unknown, isRepeat = false): string => {
  const message = read(value, 'message');
  if (isString(message)) return message;
  if (isError(value)) return describe(message || '');
  return isRepeat ? OBJECT : describe(value);
};

/** A string as it is, an object's `message`, or else one level of its properties. */
export const describe = (value: unknown): string => {
  if (!isObject(value)) return describePlainly(value);
  const message = readText(replyOf(value) ?? value, 'message');
  if (message) return message;
  const event = eventFieldsOf(value);
  if (!event) return describePlainly(value);
  const [type = 'an', ...facts] = Object.values(event).filter(Boolean).map(describePlainly);
  return [`${type} event`, ...facts].join(', ');
};

const describePlainly = (value: unknown): string => {
  if (isFunction(value)) return '[Function]';
  if (!isObject(value)) return String(value);
  return clip(attempt(() => describeObject(value)) ?? OBJECT);
};

/** The `error` of an error event, or of a reply such as `{ error: { message } }` that has no message itself. */
export const replyOf = (value: Bag): Bag | undefined => {
  if (isError(value)) return undefined;
  const reply = eventFieldsOf(value)?.error ?? (readText(value, 'message') ? undefined : ownValue(value, 'error'));
  return hasMessage(reply) ? (reply as Bag) : undefined;
};

const describeObject = (value: Bag): string => {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const start = Array.prototype.slice.call(value, 0, MAX_LENGTH);
    return `[${start.filter(isShown).map(describeItem).join()}]`;
  }
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Date, a URL or an id describes itself best
  const ownText = attempt(() => String(value));
  if (ownText !== undefined && !ownText.startsWith('[object ')) return ownText;

  let text = '';
  // Inherited keys count, since those of a Response are getters on its prototype.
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
