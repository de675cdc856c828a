// Events. A native one keeps its facts in getters, and a framework's wraps a native one.
import { hasMethod, isString, listKeys, read, readOwn, type UnknownObject } from '../../values/read.js';

/** React's and jQuery's. Their own fields are internals, and copies of what was typed. */
const isFrameworkEvent = (value: unknown): boolean => hasMethod(value, 'isDefaultPrevented');

/** A native event inherits its `target` as a getter. A program's own class with that field is not an event. */
export const isEvent = (value: unknown): boolean =>
  isString(read(value, 'type')) &&
  (isFrameworkEvent(value) || (read(value, 'target') !== undefined && readOwn(value, 'target') === undefined));

const toNativeEvent = (event: unknown): unknown => read(event, 'nativeEvent') ?? read(event, 'originalEvent') ?? event;

export const isFailureType = (type: unknown): boolean => type === 'error' || type === 'abort';

/** IndexedDB, a FileReader and a media element leave the error on the event's target. */
export const readEventError = (event: unknown): unknown =>
  read(toNativeEvent(event), 'error') ??
  (isFailureType(read(event, 'type')) ? read(read(event, 'target'), 'error') : undefined);

/** Its `code` is the key that was typed. */
export const isKeyEvent = (value: unknown): boolean => hasMethod(value, 'getModifierState') && !!read(value, 'key');

const EVENT_GETTERS = ['message', 'code', 'reason', 'detail', 'filename', 'lineno', 'colno'];

/** The type of an event, its informative getters, and any fields that a program added to a native one. */
export const readEventFields = (event: UnknownObject): UnknownObject => {
  const getters = isKeyEvent(event) ? [] : EVENT_GETTERS.map((key) => [key, read(toNativeEvent(event), key)]);
  const facts = [['type', read(event, 'type')], ...getters, ['error', readEventError(event)]];
  const addedKeys = isFrameworkEvent(event) ? [] : listKeys(event).filter((key) => key !== 'isTrusted');
  const added = addedKeys.map((key) => [key, read(event, key)]);
  return Object.fromEntries([...facts.filter(([, fact]) => fact), ...added]) as UnknownObject;
};
