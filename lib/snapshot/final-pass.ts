// What can only be done once the whole error is copied. Most snapshots need none of it.
import { describe, shorten } from '../read/describe.js';
import { findBody, findResponse, parseBody } from '../read/guesses/body.js';
import { findReason } from '../read/guesses/reason.js';
import { isErrorLike } from '../read/is-error.js';
import { readCause } from '../read/links.js';
import type { KeyTest } from '../secrets/keys.js';
import { createDiscoveredMask, type Masker, NO_MASKER } from '../secrets/masker.js';
import { setOwn } from '../values/define.js';
import { toOneLine } from '../values/one-line.js';
import { isObject, isString, listKeys, read, readText } from '../values/read.js';
import { type Context, type ErrorCopy, getLimits } from './context.js';
import { limitText, mayBeUnstorable, setUnderFreeKey } from './text.js';
import { maskTruncatedValue } from './truncate.js';
import { isContainer, type Json, type JsonObject } from './types.js';

const STRUCTURE_KEY = /^(message|stack|cause|errors)$/;

/**
 * Masks the values that were found to be secret after a text that repeats them was copied. Then replaces the characters
 * that databases refuse in JSON. That comes last, since a secret may contain one.
 */
export const runFinalPass = (context: Context, root: Json): Json => {
  const { masker, errors, isHiddenKey, hasUnstorableText } = context;
  if (isHiddenKey && masker !== NO_MASKER)
    for (const error of errors) discoverTextFromHiddenFields(masker, isHiddenKey, error);
  if (!masker.discovered.values.size && !hasUnstorableText) return root;

  const maskDiscovered = createDiscoveredMask(masker);
  const replaceKey = (key: string): string => (STRUCTURE_KEY.test(key) ? key : toStorable(maskDiscovered(key)));
  return replaceTexts(root, replaceKey, (text, key) => {
    const masked = maskTruncatedValue(masker, maskDiscovered(text));
    const max = getLimits(context, key).maxStringLength;
    return toStorable(masked === text || masked.length <= max ? masked : limitText(masker, masked, max, key));
  });
};

/** With the `u` flag, the second pattern matches only half a surrogate pair. */
const toStorable = (text: string): string =>
  mayBeUnstorable(text) ? text.replace(/\0/g, '\u2400').replace(/[\ud800-\udfff]/gu, '\ufffd') : text;

/** Changes the objects of `root` in place. */
const replaceTexts = (
  root: Json,
  replaceKey: (key: string) => string,
  replaceText: (text: string, key: string) => string,
): Json => {
  const containers = new Set<JsonObject | Json[]>();
  const replace = (value: Json, key: string): Json => {
    if (isContainer(value)) containers.add(value);
    return isString(value) ? replaceText(value, key) : value;
  };

  const newRoot = replace(root, '');
  // This loop also visits the containers that are added while it runs.
  for (const container of containers) {
    if (Array.isArray(container)) container.forEach((item, index) => (container[index] = replace(item, '')));
    else {
      // If one key changes, all are added again, which keeps their order.
      const hasNewKey = Object.keys(container).some((key) => replaceKey(key) !== key);
      Object.entries(container).forEach(([key, value], index) => {
        if (hasNewKey) {
          Reflect.deleteProperty(container, key);
          setUnderFreeKey(container, replaceKey(key), replace(value, key), index);
        } else setOwn(container, key, replace(value, key));
      });
    }
  }
  return newRoot;
};

/**
 * `defineError` makes a message from `info`, `toError` from the cause, and `ensureOk` from the body. If the options have
 * hidden what such a text was made from, the text is masked too.
 */
const discoverTextFromHiddenFields = (masker: Masker, isHiddenKey: KeyTest, { original, data }: ErrorCopy): void => {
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
