// Plain data for the log and HTTP entries.
import { isErrorOrData } from '../read/is-error.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { takeFieldSnapshot } from '../snapshot/take.js';
import { readText } from '../values/read.js';
import { type SerializedError, serializeError } from './serialize-error.js';

/** Like `serializeError`, except that an object with a message and no name keeps its shape. */
export const toLogData = (value: unknown, options: SerializeOptions): SerializedError =>
  isErrorOrData(value)
    ? serializeError(value, options)
    : (takeFieldSnapshot(value, options).root as unknown as SerializedError);

/** A copy of data that was written for a client, so nothing is masked. An error in it is replaced by its name. */
export const toPublicData = (value: unknown): unknown => {
  const replaceError = (error: unknown): string => `[${readText(error, 'name')}]`;
  return takeFieldSnapshot(value, { redact: false, maxDepth: 32, maxItems: Infinity }, { replaceError }).root;
};
