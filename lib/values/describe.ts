import { type Bag, isFunction, isObject, isString, read, readText } from './read.js';
import { isSecretKey, REDACTED } from './secrets.js';

const MAX_LENGTH = 200;

export const clip = (text: string): string => (text.length > MAX_LENGTH ? text.slice(0, MAX_LENGTH - 3) + '...' : text);

/** Short text for any value: a string as it is, an object's `message`, or else one level of its properties. */
export const describe = (value: unknown): string => {
  try {
    return isObject(value)
      ? readText(value, 'message') || clip(describeObject(value))
      : isFunction(value)
        ? '[Function]'
        : String(value);
  } catch {
    return '[Object]';
  }
};

const describeObject = (value: Bag): string => {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  let text = '';
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Date, a URL or an id describes itself best
    if (!isList && !String(value).startsWith('[object ')) return String(value);
  } catch {
    // Then its properties must do.
  }
  const shown: object = isList ? [].slice.call(value, 0, MAX_LENGTH) : value;
  // Inherited keys count, since those of a Response or an Event are getters on its prototype.
  for (const key in shown) {
    const item = isSecretKey(key) ? REDACTED : read(value, key);
    if (item !== undefined && !isFunction(item) && text.length <= MAX_LENGTH) {
      text += `,${isList ? '' : JSON.stringify(key) + ':'}${isObject(item) ? '"[Object]"' : isString(item) ? JSON.stringify(item) : describe(item)}`;
    }
  }
  return isList ? `[${text.slice(1)}]` : `{${text.slice(1)}}`;
};

/** `Name: message`, as the first line of a stack has it. */
export const headerOf = (error: unknown): string => {
  const message = readText(error, 'message');
  return (readText(error, 'name') || 'Error') + (message && ': ' + message);
};
