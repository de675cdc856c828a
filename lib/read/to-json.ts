import { isFunction, read, type UnknownObject } from '../values/read.js';

/** The result of the `toJSON` of `value`, or `value` itself if it has none or that throws. */
export const callToJSON = (value: UnknownObject): unknown => {
  try {
    const toJSON = read(value, 'toJSON');
    return isFunction(toJSON) ? toJSON.call(value) : value;
  } catch {
    return value;
  }
};
