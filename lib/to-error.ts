import { describe } from './read/describe.js';
import { isError } from './read/is-error.js';
import { attachCause } from './read/links.js';
import { startStackAt } from './values/capture.js';

/**
 * Returns an error unchanged. Any other value becomes a new error that describes it, and has it as its cause.
 *
 * @example
 * toError('disk full').message; // 'disk full'
 */
export const toError = (value: unknown): Error => {
  if (isError(value)) return value;
  const error = wrapInError(value);
  startStackAt(error, toError);
  return error;
};

/** A new error that describes a value and keeps it as its cause. The caller must restart its stack. */
export const wrapInError = (value: unknown): Error => {
  const error = new Error(describe(value));
  attachCause(error, value);
  return error;
};
