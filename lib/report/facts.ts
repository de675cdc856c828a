// The fields of an error or of an issue, as a report shows them: all that are neither empty nor a repeat.
import { type Fields, type Kind, kindOf } from '../read/fields.js';
import type { ErrorSet } from '../read/guesses/same-error.js';
import { readCause } from '../read/links.js';
import { readStatus } from '../read/status.js';
import type { Copier, IsRepeat } from '../snapshot/copier.js';
import { omittedMarker } from '../values/marker.js';
import { mentions } from '../values/quotes.js';
import {
  firstItems,
  isArray,
  isFunction,
  isObject,
  isString,
  listKeys,
  read,
  type UnknownObject,
} from '../values/read.js';
import { MAX_SHOWN } from './options.js';
import { isEmpty, show, showDifference } from './shorten.js';

/** The characters for a text, for an object, and for what another program answered, which is often the real reason. */
const TEXT_ROOM = 200;
const OBJECT_ROOM = 400;
export const ANSWER_ROOM = 1000;

/** A shorter text is a fact of its own, even where the message mentions it or another field equals it. */
const MIN_COPY_LENGTH = 16;

/** What the facts are about, and what the report shows of that elsewhere. */
export interface Subject {
  readonly value: unknown;
  /** What gave the fields. */
  readonly source: unknown;
  readonly name: string;
  readonly message: string;
  /** Its links and the records of its issues. */
  readonly shown: ErrorSet;
}

/** What a copy leaves out at any depth. */
export const repeatsOf =
  ({ message, shown }: Subject): IsRepeat =>
  (value) =>
    isObject(value) ? shown.has(value) : isFunction(value) || (value === message && message !== '');

/** `key: value` for each field, where a value has at `most` about that many characters. */
export const factsOf = (copier: Copier, subject: Subject, fields: Fields, most: number = Infinity): string[] => {
  if (!fields.size) return [];
  // Where fields have no room, a `code` is still shown.
  const room = Math.min(copier.room || TEXT_ROOM, most);
  const isRepeat = repeatsOf(subject);
  const compared = fields.has('actual') && fields.has('expected') ? differenceOf(copier, subject, fields) : undefined;
  const longTexts = new Set<string>();
  const facts = [];
  let count = 0;

  for (const [key, value] of fields) {
    if (count > MAX_SHOWN || (key !== 'code' && (!copier.room || copier.isFull())))
      return [...facts, `... ${omittedMarker(fields.size - count, 'fields')}`];
    count++;
    const kind = kindOf(key, value);
    if (kind === 'live' && !isTellingResponse(subject, fields, key)) continue;
    // Even a repeat is copied, since that shows the masker a value that was rejected.
    const data = copier.field(key, value, subject.source, isRepeat);
    if (isEmpty(data) || isRestated(subject, fields, key, value)) continue;

    if (kind === 'facts' && isObject(data)) facts.push(...innerFacts(room, subject, key, data));
    else {
      const text = compared?.get(key) ?? textOf(room, kind, key, data);
      if (!longTexts.has(text)) facts.push(`${copier.name(key)}: ${text}`);
      if (text.length >= MIN_COPY_LENGTH && !text.includes('...')) longTexts.add(text);
    }
  }
  return facts;
};

/** The two values of an assertion may differ anywhere, so they are copied whole. */
const differenceOf = (copier: Copier, { source }: Subject, fields: Fields): Map<string, string> | undefined => {
  const copyOf = (key: string): unknown => copier.uncut().field(key, fields.get(key), source);
  const [actual, expected] = showDifference(copyOf('actual'), copyOf('expected'), TEXT_ROOM) ?? [];
  return actual && expected ? new Map(Object.entries({ actual, expected })) : undefined;
};

/** Whether a field only says again what the name, the code, the status, the message or another field says. */
const isRestated = ({ value: error, name, message }: Subject, fields: Fields, key: string, value: unknown): boolean => {
  if (key === 'code') return typeof value === 'number' && read(error, Symbol.toStringTag) === 'DOMException';
  if (key === 'statusCode') return value === fields.get('status');
  if (key === 'expose') return value === Number(readStatus(error)) < 500;
  if (value === true) return key === `is${name}`;
  // A child's streams are listed once more, in the order of their file descriptors.
  if (key === 'output' || key === 'stdio') return isObject(value) && read(value, 1) === (read(error, 'stdout') ?? 0);
  if (isString(value) && (value === name || value === fields.get('code'))) return true;
  return isInMessage(message, isArray(value) ? firstItems(value, MAX_SHOWN + 1) : [value]);
};

/** Whether the message was put together from these texts. */
const isInMessage = (message: string, texts: unknown[]): boolean =>
  texts.length <= MAX_SHOWN &&
  texts.some((text) => isString(text) && text.length >= MIN_COPY_LENGTH) &&
  texts.every((text) => isString(text) && (!text.trim() || mentions(message, text.trim())));

/** Of live values, only a response among the declared fields tells something: its status, if nothing else does. */
const isTellingResponse = ({ source, message }: Subject, fields: Fields, key: string): boolean => {
  const status = listKeys(source).includes(key) && readStatus(fields.get(key));
  return (
    !!status && !mentions(message, String(status)) && status !== (fields.get('status') ?? fields.get('statusCode'))
  );
};

/** The program put the keys of `info` there for the reader, so even an empty one is shown. */
const innerFacts = (room: number, { value: error }: Subject, under: string, data: UnknownObject): string[] => {
  const cause = readCause(error);
  const isShown = ([key, value]: [string, unknown]): boolean =>
    under === 'info' ? key !== 'cause' || cause == null || read(read(error, under), key) !== cause : !isEmpty(value);
  return Object.entries(data)
    .filter(isShown)
    .map(([key, value]) => `${key}: ${textOf(room, kindOf(key, value), key, value)}`);
};

const textOf = (room: number, kind: Kind, key: string, data: unknown): string => {
  if (kind === 'answer' || kind === 'output') return show(data, Math.min(room, ANSWER_ROOM), key);
  return show(data, Math.min(room, isObject(data) ? OBJECT_ROOM : TEXT_ROOM)).replace(/\r?\n/g, '\\n');
};
