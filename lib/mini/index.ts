// `ErrorWithCause` and four helpers. They follow `.cause` only, and do not look for errors in other fields.
import { readCause } from '../read/links.js';
import { isFunction, isObject, read, readText } from '../values/read.js';

export { ErrorWithCause, type ErrorWithCauseOptions } from '../error-with-cause.js';
export { getErrorCause } from '../find/list.js';

/** Limits, since a `cause` getter can produce an endless chain and engines cap the length of a string. */
const MAX_LINKS = 200_000;
const MAX_LENGTH = 1e8;

/**
 * The first instance of a class among `err` and its causes.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
export const findCauseByReference = <T>(err: unknown, reference: abstract new (...args: never) => T): T | undefined => {
  // The limit also ends a cycle, so there is no need to track visited errors.
  let value = err;
  for (let links = 0; isObject(value) && links < MAX_LINKS; links++) {
    try {
      if (value instanceof reference) return value;
    } catch {
      // `instanceof` can throw, as on a proxy. Such a value is not a match, but may still have a cause.
    }
    value = readCause(value);
  }
  return undefined;
};

/**
 * The messages of `err` and its causes, joined by `: `. An error with no message prints its `code`.
 *
 * @example
 * messageWithCauses(err); // 'could not save: disk full'
 */
export const messageWithCauses = (err: unknown): string => joinChain(err, readMessageUnlessRepeated, ': ', ': ...');

/**
 * The unmodified stacks of `err` and its causes, joined by `\ncaused by: `.
 *
 * @example
 * console.error(stackWithCauses(err));
 */
export const stackWithCauses = (err: unknown): string =>
  joinChain(err, readStack, '\ncaused by: ', '\ncauses have become circular...');

/** Node's AggregateError for a refused connection has a `code` and no message. */
const readMessage = (value: unknown): string =>
  isObject(value) || isFunction(value) ? readText(value, 'message') || readText(value, 'code') : String(value);

const readStack = (value: unknown): string => readText(value, 'stack') || readMessage(value);

/** Returns `''` if the wrapper is a VError (its `cause` is a method) whose message already ends with this one. */
const readMessageUnlessRepeated = (value: unknown, wrapper: unknown): string => {
  const message = readMessage(value);
  const isRepeated = isFunction(read(wrapper, 'cause')) && `: ${readMessage(wrapper)}`.endsWith(`: ${message}`);
  return isRepeated ? '' : message;
};

type FormatLink = (value: unknown, wrapper: unknown) => string;

/** Joins the text of each error in the chain. In a cycle, the first repeated error is followed by `cycleMarker`. */
const joinChain = (err: unknown, formatLink: FormatLink, separator: string, cycleMarker: string): string => {
  const seen = new Set();
  let text = '';
  let value = err;
  let wrapper;
  while (value != null) {
    if (seen.size === MAX_LINKS || text.length > MAX_LENGTH) return text + ' ... [truncated]';
    const part = formatLink(value, wrapper);
    text += text && part ? separator + part : part;
    if (seen.has(value)) return text + cycleMarker;
    seen.add(value);
    wrapper = value;
    value = readCause(value);
  }
  return text;
};
