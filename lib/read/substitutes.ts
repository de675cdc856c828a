// Substitutes for the objects that `JSON.stringify` would write as `{}`, or at great length.
import { define } from '../values/define.js';
import { attempt, hasMethod, isArray, typeTag, type UnknownObject } from '../values/read.js';
import { callToString, describe } from './describe.js';
import { isEvent, isKeyEvent, readEventFields } from './guesses/events.js';
import { describeResponse, findPlaceholder, isLiveKey } from './guesses/live-objects.js';
import { findPagePlaceholder, isNodeCollection, isVirtualNode } from './guesses/page-objects.js';
import { hasMessage, isError } from './is-error.js';
import { readStatus } from './status.js';

const TEXT_TAGS = /^(RegExp|URL|String|Number|Boolean|BigInt)/;
const BINARY_TAGS = /.Array|Buffer|DataView|Blob|File/;
const MAP_TAGS = /^(Map|Headers|FormData)$/;

/** A string, array or plain object to write in place of `value`, or `undefined` if it needs none. */
export const toJsonSubstitute = (value: UnknownObject): unknown =>
  attempt(() => {
    if (Array.isArray(value)) return undefined;
    // Vue 3's instances and nodes look like plain data.
    const placeholder = findPagePlaceholder(value) ?? (isVirtualNode(value) ? '[VirtualNode]' : undefined);
    if (placeholder || isPlainData(value)) return placeholder;
    if (isNodeCollection(value)) return [...(value as unknown as Iterable<unknown>)];
    // A ref of Vue's also lists the components that use it. Its `value` getter would add to that list.
    if (value.__v_isRef) return { value: value._value };
    return substituteBuiltIn(value) ?? findPlaceholder(value) ?? (isEvent(value) ? readEventFields(value) : undefined);
  });

const isPlainData = (value: UnknownObject): boolean =>
  Object.getPrototypeOf(value) === Object.prototype && !Object.keys(value).some(isLiveKey);

/** Replaces a cause or a member whose `message`, `code` or `errors` may be what a user typed. */
export const replacePageObject = (value: unknown): unknown =>
  isKeyEvent(value) ? readEventFields(value as UnknownObject) : (findPagePlaceholder(value) ?? value);

/** The same for a cause or a member. If describing it needs the live object, the description becomes its `message`. */
export const toLinkSubstitute = (value: UnknownObject): unknown => {
  if (isError(value)) return undefined;
  if (hasMessage(value)) return isEvent(value) ? readEventFields(value) : undefined;
  const response = describeResponse(value);
  if (response) return { message: response, status: readStatus(value) };
  const substitute = toJsonSubstitute(value);
  if (substitute !== undefined || isArray(value) || hasMethod(value, 'toJSON')) return substitute;
  const message = callToString(value);
  return message ? attempt(() => ({ message, ...value })) : undefined;
};

const substituteBuiltIn = (value: UnknownObject): unknown => {
  const tag = typeTag(value);
  if (tag === 'Object') return undefined;
  if (tag === 'Date') return (value as unknown as Date).toJSON() || 'Invalid Date';
  if (tag === 'Set') return [...(value as unknown as Set<unknown>)];
  if (TEXT_TAGS.test(tag)) return (value as unknown as RegExp).toString();
  if (BINARY_TAGS.test(tag))
    return `[${value.constructor.name}: ${describe(value.byteLength ?? value.size ?? 0)} bytes]`;
  return MAP_TAGS.test(tag) ? mapToObject(value as unknown as Map<unknown, unknown>) : undefined;
};

/** If two keys have the same description, the later one is prefixed with its index. */
const mapToObject = (map: Map<unknown, unknown>): UnknownObject => {
  const entries = Object.create(null) as UnknownObject;
  [...map].forEach(([key, item], index) => {
    const name = describe(key);
    define(entries, name in entries ? `${index} ${name}` : name, item, true);
  });
  return entries;
};
