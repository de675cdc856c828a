// Replaces what databases refuse in JSON: a NUL, and half a surrogate pair. This comes after all masking, since a secret
// may have such a character.
import { isString } from '../values/read.js';
import type { Context } from './context.js';
import { isStorable, setUnderFreeKey } from './text.js';
import { isContainer, type Json, type JsonObject } from './types.js';

const toStorable = (text: string): string => text.replace(/\0/g, '\u2400').replace(/[\ud800-\udfff]/gu, '\ufffd');

/** Changes the objects of `root` in place. */
export const makeStorable = ({ hasUnstorableText, masker }: Context, root: Json): Json => {
  // Masking a discovered value that starts or ends with half a pair may have left the other half.
  if (!hasUnstorableText && [...masker.discovered].every(isStorable)) return root;
  const objects = new Set<JsonObject | Json[]>();
  const convert = (value: Json): Json => {
    if (isContainer(value)) objects.add(value);
    return isString(value) ? toStorable(value) : value;
  };

  const storableRoot = convert(root);
  // This loop also visits the objects that are added while it runs.
  for (const object of objects) {
    if (Array.isArray(object)) object.forEach((item, index) => (object[index] = convert(item)));
    else {
      // Every key is added anew, which keeps their order.
      Object.entries(object).forEach(([key, value], index) => {
        Reflect.deleteProperty(object, key);
        setUnderFreeKey(object, toStorable(key), convert(value), index);
      });
    }
  }
  return storableRoot;
};
