// The ponyfill alone. It makes no guess: it follows causes, and prints what they say.
import { readCause } from '../read/links.js';
import { isFunction, isObject, read, readText } from '../values/read.js';

export { ErrorWithCause, type ErrorWithCauseOptions } from '../error-with-cause.js';
export { getErrorCause } from '../find/list.js';

/** A getter can invent causes for ever, and no engine can hold a text of any length. */
const MAX_LINKS = 200_000;
const MAX_LENGTH = 1e8;

/**
 * The first instance of a class among `err` and its causes.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
export const findCauseByReference = <T>(err: unknown, reference: abstract new (...args: never) => T): T | undefined => {
  // The limit ends a cycle too, so the search needs no memory.
  let value = err;
  for (let links = 0; isObject(value) && links < MAX_LINKS; links++) {
    try {
      if (value instanceof reference) return value;
    } catch {
      // What cannot be asked is no instance, and may still have a cause.
    }
    value = readCause(value);
  }
  return undefined;
};

/**
 * The messages of `err` and its causes, joined by `: `.
 *
 * @example
 * messageWithCauses(err); // 'could not save: disk full'
 */
export const messageWithCauses = (err: unknown): string => print(err, unsaidMessageOf, ': ', ': ...');

/**
 * The stacks of `err` and its causes, each as it is, joined by `\ncaused by: `.
 *
 * @example
 * console.error(stackWithCauses(err));
 */
export const stackWithCauses = (err: unknown): string =>
  print(err, stackOf, '\ncaused by: ', '\ncauses have become circular...');

const messageOf = (value: unknown): string =>
  isObject(value) || isFunction(value) ? readText(value, 'message') : String(value);

const stackOf = (value: unknown): string => readText(value, 'stack') || messageOf(value);

/** A VError, whose `cause` is a method, ends its message with that of its cause. */
const unsaidMessageOf = (value: unknown, wrapper: unknown): string => {
  const message = messageOf(value);
  const isSaid = isFunction(read(wrapper, 'cause')) && `: ${messageOf(wrapper)}`.endsWith(`: ${message}`);
  return isSaid ? '' : message;
};

type TextOf = (value: unknown, wrapper: unknown) => string;

/** A cycle ends with its first repeat, and then with `circular`. */
const print = (err: unknown, textOf: TextOf, separator: string, circular: string): string => {
  const seen = new Set();
  let text = '';
  let value = err;
  let wrapper;
  while (value != null) {
    if (seen.size === MAX_LINKS || text.length > MAX_LENGTH) return text + ' ... [truncated]';
    const part = textOf(value, wrapper);
    text += text && part ? separator + part : part;
    if (seen.has(value)) return text + circular;
    seen.add(value);
    wrapper = value;
    value = readCause(value);
  }
  return text;
};
