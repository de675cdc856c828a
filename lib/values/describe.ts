import { attempt, isFunction, isObject, isString, read, readText } from './read.js';
import { isSecretKey, REDACTED } from './secrets.js';

const MAX_LENGTH = 200;

export function clip(text: string): string {
  return text.length > MAX_LENGTH ? text.slice(0, MAX_LENGTH - 3) + '...' : text;
}

/** Short text for any value: a string as it is, an object's `message`, or else one level of its properties. */
export function describe(value: unknown): string {
  if (!isObject(value)) return isFunction(value) ? '[Function]' : String(value);
  return readText(value, 'message') || clip(attempt(() => describeObject(value)) || '[Object]');
}

function describeObject(value: object): string {
  const isList = 'length' in value;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Date, a URL or an id describes itself best
  let text = isList ? '' : attempt(() => String(value));
  if (text && !text.startsWith('[object ')) return text;

  text = '';
  // Inherited keys count, since those of a Response or an Event are getters on its prototype.
  for (const key in value) {
    const item = isSecretKey(key) ? REDACTED : read(value, key);
    if (item === undefined || isFunction(item) || text.length > MAX_LENGTH) continue;
    const shown = isObject(item) ? '[Object]' : item;
    text += `,${isList ? '' : JSON.stringify(key) + ':'}${isString(shown) ? JSON.stringify(shown) : describe(shown)}`;
  }
  return isList ? `[${text.slice(1)}]` : `{${text.slice(1)}}`;
}

/** `Name: message`, as the first line of a stack has it. */
export function headerOf(error: unknown): string {
  const message = readText(error, 'message');
  return (readText(error, 'name') || 'Error') + (message && ': ' + message);
}
