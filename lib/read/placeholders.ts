// The texts that serialized data has in place of what JSON cannot hold.
import { parseOmittedCount } from '../values/marker.js';
import { isString, read } from '../values/read.js';

export const FUNCTION = '[Function]';
export const CIRCULAR = '[Circular]';

/** The name of the error that replaces the middle of a long chain. */
export const GAP_NAME = 'Truncated';

const PLACEHOLDER = /^\[(Function|Stream|Agent|Circular|Request \w+|Response \d+)\]$/;

/** Whether a serialized value replaces a function, a live object or a circular reference. */
export const isPlaceholder = (value: unknown): boolean => isString(value) && PLACEHOLDER.test(value);

/** How many omitted errors a serialized cause or member replaces, or 0 if it is not a marker. */
export const countOmittedErrors = (value: unknown): number => {
  if (isString(value)) return parseOmittedCount(value, 'items');
  const count = parseOmittedCount(read(value, 'message'), 'causes');
  return count && read(value, 'name') === GAP_NAME ? count : 0;
};
