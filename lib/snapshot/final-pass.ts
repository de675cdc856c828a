// What can only be done once the whole error is copied. Most snapshots need none of it.
import { createDiscoveredMask, NO_MASKER } from '../secrets/masker.js';
import { setOwn } from '../values/define.js';
import { isString } from '../values/read.js';
import { type Context, getLimits } from './context.js';
import { discoverTextFromHiddenFields } from './hidden-text.js';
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
