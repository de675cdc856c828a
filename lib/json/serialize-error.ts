import { isErrorOrData } from '../read/is-error.js';
import { copyChain, copyError } from '../snapshot/chain.js';
import { isFull, type Job, runJob } from '../snapshot/job.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { copyOwn, waitingJob } from '../snapshot/own.js';
import { wrapInError } from '../to-error.js';
import { startStackAt } from '../values/capture.js';
import type { UnknownObject } from '../values/read.js';
import { unwrapPinoError } from './stored.js';

/** An error as JSON data. A cause or member that was no error keeps its own form. */
export interface SerializedError {
  name: string;
  message: string;
  stack?: string;
  code?: unknown;
  errors?: unknown;
  cause?: unknown;
  [field: string]: unknown;
}

/** The characters that each field may get. */
const ROOMS = [0, 100, 1000, 10_000, 100_000, 900_000, Infinity];

/**
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is bounded. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
export const serializeError = (value: unknown, options: SerializeOptions | number = {}): SerializedError => {
  const given = typeof options === 'number' ? {} : options;
  const thrown = unwrapPinoError(value);
  const error = (isErrorOrData(thrown) ? thrown : wrapInError(thrown)) as UnknownObject;
  if (error !== thrown) startStackAt(error, serializeError);
  const outer = waitingJob();
  if (!outer) return runJob(given, ROOMS, copyError, (job) => copyChain(job, error, 0)) as SerializedError;

  // A call from a `toJSON` goes on with the options, the path and the allowance of the job that asked.
  const goOn = (job: Job): unknown => copyInside({ ...job, path: [...outer.path], left: outer.left }, error);
  return runJob({ ...outer.options, ...given }, [outer.room], copyError, goOn) as SerializedError;
};

const copyInside = (job: Job, error: UnknownObject): unknown => {
  // The outer job writes the links of the error whose `toJSON` this is, so its own part is all that is needed.
  if (job.path[job.path.length - 1] === error) return copyOwn(job, error, error, 0);
  // Once the output is full no further `toJSON` is asked, since each could call here again.
  return isFull(job) ? copyOwn(job, error, {}, 0) : copyChain(job, error, 0);
};
