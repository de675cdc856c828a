// The fields of an error or of an issue that are worth printing: those that are neither empty nor a repeat.
import { isHeaderKey } from '../read/fields.js';
import { isOutputKey } from '../read/guesses/body.js';
import { type ErrorSet } from '../read/guesses/same-error.js';
import { isErrorOrData } from '../read/is-error.js';
import { isLinkKey } from '../read/links.js';
import { isDOMExceptionCode } from '../read/name.js';
import { CIRCULAR, FUNCTION, isPlaceholder } from '../read/placeholders.js';
import { readStatus } from '../read/status.js';
import { setOwn } from '../values/define.js';
import { countOmittedItems } from '../values/marker.js';
import { mentions } from '../values/quotes.js';
import { isObject, isString, read } from '../values/read.js';
import { isContainer, type Json, type JsonObject } from './types.js';

export interface Field {
  readonly key: string;
  /** `body` is what another program answered, or lines of source. `output` is what a child process wrote. */
  readonly role: 'data' | 'body' | 'output';
  readonly value: Json;
}

/** The error or issue that has the fields, and what is printed of it elsewhere. */
export interface Owner {
  readonly name: string;
  readonly message: string;
  /** Its links, and the records of its issues. */
  readonly printed: ErrorSet;
}

/** A shorter text may equal another by chance, so it does not count as a repeat. */
export const MIN_REPEAT_LENGTH = 16;

const MAX_PRINTED_DEPTH = 20;

const BODY_KEY = /body|frame$|^(response|data|error|snippet)$/i;

/** The entries of an error beside its name, message, stack and declared links. */
export const listOwnEntries = (error: JsonObject): [string, Json][] =>
  Object.keys(error)
    .filter((key) => !isHeaderKey(error, key) && !isLinkKey(error, key))
    .map((key) => [key, error[key] as Json]);

export const isEmpty = (data: unknown): boolean =>
  data == null || data === '' || (isObject(data) && !Object.keys(data).length);

/** `entries` are those of `all` that may be printed. */
export const listFields = (all: JsonObject, entries: [string, Json][], owner: Owner): Field[] => {
  const fields: Field[] = [];
  for (const [key, original] of entries) {
    const value = isRedundant(key, original, all, owner) ? undefined : dropRepeats(original, owner);
    if (value === undefined || isEmpty(value)) continue;
    // The keys of `info`, and of a child process's result, are printed as fields of the error itself.
    const isExpanded = isContainer(value) && (key === 'info' || isString(read(original, 'stderr')));
    if (isExpanded) fields.push(...expand(key, value, owner));
    else fields.push(toField(key, value));
  }
  return fields;
};

const toField = (key: string, value: Json): Field => {
  if (isOutputKey(key)) return { key, role: 'output', value };
  return { key, role: BODY_KEY.test(key) ? 'body' : 'data', value };
};

/** The program put each key of `info` there on purpose, so even an empty one is printed. */
const expand = (outerKey: string, object: JsonObject | Json[], owner: Owner): Field[] =>
  Object.entries(object)
    .filter(([key, value]) => (outerKey === 'info' ? key !== 'cause' || !owner.printed.has(value) : !isEmpty(value)))
    .map(([key, value]) => toField(key, value));

/** Whether a field only repeats the name, the code, the status, the message or another field. */
const isRedundant = (key: string, value: Json, all: JsonObject, owner: Owner): boolean => {
  const { name, message } = owner;
  if (key === 'code') return isDOMExceptionCode(name, value);
  if (key === 'status') return !name && message.startsWith(`${String(readStatus(all))} `);
  if (key === 'statusCode') return value === all.status;
  if (key === 'expose') return value === Number(readStatus(all)) < 500;
  if (value === true) return key === `is${name}`;
  // A child process lists its streams once more, in the order of their file descriptors.
  if (key === 'output' || key === 'stdio') return Array.isArray(value) && value[0] === null && 'stdout' in all;
  if (isPlaceholder(value)) return !hasNewStatus(value, all, message);
  if (isString(value)) return value === name || value === all.code || isQuotedBy(message, [value]);
  return Array.isArray(value) && isQuotedBy(message, value);
};

/** Of the placeholders, only that of a response is informative, and only if its status is shown nowhere else. */
const hasNewStatus = (placeholder: Json, all: JsonObject, message: string): boolean => {
  const status = readStatus(placeholder);
  return !!status && !mentions(message, String(status)) && status !== all.status && status !== all.statusCode;
};

/** Whether the message was put together from these texts. */
const isQuotedBy = (message: string, texts: Json[]): boolean =>
  texts.some((text) => isString(text) && text.length >= MIN_REPEAT_LENGTH) &&
  texts.every((text) => isString(text) && (!text.trim() || mentions(message, text.trim())));

/** A copy without stacks, functions, and what is printed elsewhere. It is `undefined` if nothing else is left. */
export const dropRepeats = (value: Json, owner: Owner, depth = 0): Json | undefined => {
  if (!isContainer(value))
    return value === FUNCTION || value === CIRCULAR || (value && value === owner.message) ? undefined : value;
  if (owner.printed.has(value)) return undefined;
  if (depth > MAX_PRINTED_DEPTH) return '...';
  if (Array.isArray(value)) {
    const items = value.map((item) => dropRepeats(item, owner, depth + 1)).filter((item) => item !== undefined);
    // If all the items are printed as members or issues, so is the count of the omitted ones.
    const isAllPrinted = items.length < value.length && items.length === (countOmittedItems(items) ? 1 : 0);
    return isAllPrinted ? undefined : items;
  }
  const keys = Object.keys(value);
  const kept: JsonObject = {};
  for (const key of keys) {
    const item =
      key === 'stack' && isErrorOrData(value) ? undefined : dropRepeats(value[key] as Json, owner, depth + 1);
    if (item !== undefined) setOwn(kept, key, item);
  }
  return keys.length && isEmpty(kept) ? undefined : kept;
};
