// A field can reveal that a value is secret after a message that repeats the value was copied. This masks those repeats.
import { maskDiscovered } from '../secrets/masker.js';
import { setOwn } from '../values/define.js';
import { isString } from '../values/read.js';
import { type Context, getLimits } from './context.js';
import { limitText, setUnderFreeKey } from './text.js';
import { maskTruncatedValue } from './truncate.js';
import { isContainer, type Json, type JsonObject } from './types.js';

/** Changes the objects of `root` in place. */
export const maskDiscoveredValues = (context: Context, root: Json): Json => {
  const { masker } = context;
  const objects = new Set<JsonObject | Json[]>();
  const maskValue = (value: Json, key: string): Json => {
    if (isContainer(value)) objects.add(value);
    if (!isString(value)) return value;
    const masked = maskTruncatedValue(masker, maskDiscovered(masker, value));
    const max = getLimits(context, key).maxStringLength;
    return masked === value || masked.length <= max ? masked : limitText(masker, masked, max, key);
  };

  const maskedRoot = maskValue(root, '');
  // This loop also visits the objects that are added while it runs.
  for (const object of objects) {
    if (Array.isArray(object)) object.forEach((item, index) => (object[index] = maskValue(item, '')));
    else {
      for (const [index, [key, value]] of Object.entries(object).entries()) {
        const name = /^(message|stack|cause|errors)$/.test(key) ? key : maskDiscovered(masker, key);
        if (name !== key) Reflect.deleteProperty(object, key);
        if (name === key) setOwn(object, name, maskValue(value, key));
        else setUnderFreeKey(object, name, maskValue(value, key), index);
      }
    }
  }
  return maskedRoot;
};
