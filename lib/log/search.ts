// Finds the errors inside a log entry. Nearly all entries have none, so this is the part that must be quick.
import { isError } from '../values/is-error.js';
import { type Bag, isFunction, isObject } from '../values/read.js';

/** How many values of one entry are looked at, the nearest to the top first. */
export const MAX_SEARCHED = 10_000;

/** Whether the logger would write the fields of this object as they are. Not so for a date, a stream or a promise. */
export const isSearched = (value: Bag): boolean => {
  if (isFunction(value.toJSON)) return false;
  if (value.constructor === Object || Array.isArray(value)) return true;
  return !isFunction(value.on) && !isFunction(value.then) && !ArrayBuffer.isView(value);
};

/** Whether there is an error inside `entry`. It throws if a getter there does. */
export const holdsError = (entry: Bag): boolean => {
  const holders = [entry];
  let left = MAX_SEARCHED;
  const isFound = (value: unknown): boolean => {
    left--;
    if (!isObject(value)) return false;
    const isPlain = value.constructor === Object || Array.isArray(value);
    if (!isPlain && isError(value)) return true;
    if (left > 0 && isSearched(value)) holders.push(value);
    return false;
  };

  for (const holder of holders) {
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length && left > 0; index++) if (isFound(holder[index])) return true;
    } else {
      for (const key in holder) if (isFound(holder[key])) return true;
    }
    if (left <= 0) break;
  }
  return false;
};
