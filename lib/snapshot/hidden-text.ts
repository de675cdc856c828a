// Finds the texts that causekit made from a field which `omit` or `redact` hides, so that they are masked too.
import { describe, shorten } from '../read/describe.js';
import { findBody, findResponse, parseBody } from '../read/guesses/body.js';
import { findReason } from '../read/guesses/reason.js';
import { isErrorLike } from '../read/is-error.js';
import { readCause } from '../read/links.js';
import type { KeyTest } from '../secrets/keys.js';
import type { Masker } from '../secrets/masker.js';
import { toOneLine } from '../values/one-line.js';
import { isObject, isString, listKeys, read, readText } from '../values/read.js';
import type { ErrorCopy } from './context.js';

/**
 * `defineError` makes a message from `info`, `toError` from the cause, and `ensureOk` from the body. If the options have
 * hidden what such a text was made from, the text is masked too.
 */
export const discoverTextFromHiddenFields = (
  masker: Masker,
  isHiddenKey: KeyTest,
  { original, data }: ErrorCopy,
): void => {
  const message = readText(original, 'message');
  for (const text of listHiddenInfo(original, isHiddenKey)) if (message.includes(text)) masker.discovered.add(text);
  // An omitted field was not copied, so the masker has not seen the rejected or bound values in it.
  const holder = { value: original, key: '', outerValue: undefined };
  for (const key of listKeys(original)) if (isHiddenKey(key)) masker.hidesField(key, read(original, key), holder);

  for (const readQuote of [describeDataCause, readReason]) {
    const quote = readQuote(original);
    const asInMessage = toOneLine(shorten(quote));
    if (!quote || !message.includes(asInMessage)) continue;
    if (readQuote(data) !== masker.text(quote)) for (const text of [quote, asInMessage]) masker.discovered.add(text);
  }
};

const MAX_INFO_VALUES = 1000;

/** The strings and numbers of an error's `info` that are under a hidden key, at any depth. */
const listHiddenInfo = (error: unknown, isHiddenKey: KeyTest): string[] => {
  const texts = [];
  const pending = [{ value: read(error, 'info'), isHidden: isHiddenKey('info') }];
  // This loop also visits the values that are added while it runs.
  for (const { value, isHidden } of pending) {
    if (isHidden && (isString(value) || typeof value === 'number')) texts.push(String(value));
    if (!isObject(value) || ArrayBuffer.isView(value) || pending.length >= MAX_INFO_VALUES) continue;
    for (const key of listKeys(value).slice(0, MAX_INFO_VALUES))
      pending.push({ value: read(value, key), isHidden: isHidden || isHiddenKey(key) });
  }
  return texts;
};

const describeDataCause = (error: unknown): string => {
  const cause = readCause(error);
  return isObject(cause) && !isErrorLike(cause) ? describe(cause) : '';
};

const readReason = (error: unknown): string => {
  const response = findResponse(error);
  const body = parseBody(response ? findBody(response) : read(error, 'body'));
  return isString(body) ? body.trim() : findReason(body);
};
