import { isErrorOrData } from '../read/is-error.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { takeSnapshot } from '../snapshot/take.js';
import { wrapInError } from '../to-error.js';
import { startStackAt } from '../values/capture.js';
import { isObject } from '../values/read.js';
import { unwrapPinoError } from './stored.js';

/** An error as JSON data. A cause or a member that was not an error keeps its own form. */
export interface SerializedError {
  name: string;
  message: string;
  stack?: string;
  code?: unknown;
  errors?: unknown;
  cause?: unknown;
  [field: string]: unknown;
}

/**
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is limited. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
export const serializeError = (value: unknown, options: SerializeOptions | number = {}): SerializedError => {
  // As a callback of `map`, it gets an index here.
  const given = typeof options === 'number' ? {} : options;
  return takeSnapshot(toSerializable(value, given, serializeError), given).root as unknown as SerializedError;
};

/** A value that is not an error becomes the cause of one, whose stack starts at the caller of `entry`. */
export const toSerializable = (value: unknown, options: SerializeOptions, entry: { name: string }): unknown => {
  const thrown = unwrapPinoError(value);
  if (isErrorOrData(thrown)) return thrown;
  // The new error's message describes the value, so it must be made from the masked copy.
  const error = wrapInError(isObject(thrown) ? takeSnapshot(thrown, options).root : thrown);
  startStackAt(error, entry);
  return error;
};
