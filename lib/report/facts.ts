// The fields of an error, as a report shows them: each once, and only if it tells something.
import { bodyOf, isOutputKey } from '../shapes/body.js';
import { clip } from '../shapes/describe.js';
import { linkedKeysOf } from '../shapes/fields.js';
import { requestLineOf } from '../shapes/forms.js';
import type { Reading } from '../shapes/reading.js';
import { says } from '../shapes/said.js';
import { type Bag, isArray, isObject, isString, read, readText } from '../values/read.js';

/** What another program answered is often the real reason, so it gets more room than other fields. */
const MAX_ANSWER_LENGTH = 1000;
const ANSWER_KEY = /body|^(response|data|error)$/i;

/** What is for a program and not for a reader: `expose`, and marks such as `isAxiosError`. */
const UNTELLING_KEY = /^(expose|is(\w+Error|Boom|Server))$/;

/** Headers that any response has. Without them there is room for `retry-after` and a request's id. */
const TRANSPORT_HEADER = /^(date|connection|keep-alive|transfer-encoding|content-(type|length))$/;

/** An empty value, or a placeholder that says nothing. */
const UNTELLING_TEXT = /^(""|null|\{\}|\[\]|\[(Function|Stream|Agent|Circular|Request \w+)\])$/;

/** A shorter text is a fact of its own, even where the message mentions it or another field equals it. */
const MIN_COPY_LENGTH = 16;

/** `key: value` for each field of `data`, which is the copy of `error`, and for each key of its `info`. */
export const factsOf = (error: unknown, data: Bag, { issues }: Reading): string[] => {
  const keys = Object.keys(data).filter((key) => !isShownElsewhere(data, key) && !UNTELLING_KEY.test(key));
  if (!keys.length) return [];
  const linkedKeys = keys.some((key) => isObject(data[key])) ? linkedKeysOf(error) : [];
  const fields = keys
    .filter((key) => key !== issues.key && !linkedKeys.includes(key))
    .map((key) => ({ key, text: fieldText(data, key) }));

  // A client sets every field that it has. Only a `false` that stands alone was put there to say something.
  const hasBlanks = fields.filter(({ text }) => text === 'false' || UNTELLING_TEXT.test(text)).length > 1;
  const shown = new Set<string>();
  const facts = [];
  for (const { key, text } of fields) {
    const isBlank = UNTELLING_TEXT.test(text) || (hasBlanks && text === 'false');
    if (key === 'info' && isObject(data.info)) facts.push(...infoFacts(data.info));
    else if (isChildResult(data[key])) facts.push(...outputFacts(data[key]));
    else if (!isBlank && !shown.has(text) && !isCopy(data, key, text)) facts.push(`${key}: ${shorten(key, text)}`);
    if (text.length >= MIN_COPY_LENGTH) shown.add(text);
  }
  return facts;
};

const isShownElsewhere = (data: Bag, key: string): boolean =>
  key === 'name' || key === 'message' || (key === 'hint' && isString(data.hint));

/** Whether a field only repeats the error's name, code, status or message. */
const isCopy = (data: Bag, key: string, text: string): boolean => {
  // A DOMException has the code 0 where it has none.
  if (key === 'code') return data.code === 0;
  if (key === 'statusCode') return data.statusCode === data.status;
  if (text.startsWith('[Response ')) return text === `[Response ${String(data.status ?? data.statusCode)}]`;
  return text === data.name || text === data.code || isInMessage(data, text);
};

const isInMessage = (data: Bag, text: string): boolean =>
  (text === data.message || text.length >= MIN_COPY_LENGTH) && says(readText(data, 'message'), text);

const fieldText = (data: Bag, key: string): string => {
  const value = data[key];
  if (!isObject(value)) return show(isString(value) ? value.trimEnd() : value);
  // A child's streams are listed once more, in the order of their file descriptors.
  if (isArray(value)) return 'stdout' in data && /^(output|stdio)$/.test(key) ? '[]' : show(value);
  // A response that is plain data has its body inside, where a cut would take it.
  const body = key === 'response' ? bodyOf(data) : undefined;
  if (body !== undefined) return show(body);
  if (key === 'headers') return show(withoutTransport(value));
  return /body/i.test(key) ? show(value) : (requestLineOf(value) ?? show(withoutCopies(value, data)));
};

const withoutTransport = (headers: Bag): Bag =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !TRANSPORT_HEADER.test(name)));

/** A client often keeps what it made the error from, with the same message and the same fields once more. */
const withoutCopies = (object: Bag, data: Bag): Bag => {
  const isNew = ([key, value]: [string, unknown]): boolean => {
    if (value === '[Function]' || value === data[key]) return false;
    return !isInMessage(data, isString(value) ? value : readText(value, 'message'));
  };
  return Object.fromEntries(Object.entries(object).filter(isNew));
};

/** The program put these there for the reader, so all are shown. */
const infoFacts = (info: Bag): string[] =>
  Object.entries(info)
    .filter(([, value]) => !/^(\{\}|\[Function\])$/.test(show(value)))
    .map(([key, value]) => `${key}: ${shorten(key, show(value))}`);

const isChildResult = (value: unknown): value is Bag => isString(read(value, 'stderr'));

/** The fields of a child's result stand on their own. As a part of one field, the end of its output would be cut. */
const outputFacts = (result: Bag): string[] =>
  Object.keys(result)
    .filter((key) => !UNTELLING_TEXT.test(fieldText(result, key)))
    .map((key) => `${key}: ${shorten(key, fieldText(result, key))}`);

const shorten = (key: string, text: string): string => {
  if (isOutputKey(key)) return text.length > MAX_ANSWER_LENGTH ? '...' + text.slice(-MAX_ANSWER_LENGTH) : text;
  return ANSWER_KEY.test(key) ? clip(text, MAX_ANSWER_LENGTH) : clip(text).replace(/\r?\n/g, '\\n');
};

export const show = (data: unknown): string => {
  if (isObject(data)) return requestLineOf(data) ?? JSON.stringify(data);
  return data === '' ? '""' : String(data);
};
