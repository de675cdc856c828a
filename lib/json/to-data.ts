import { isError, isErrorOrData } from '../read/is-error.js';
import { withCopier } from '../snapshot/copier.js';
import { copy } from '../snapshot/copy.js';
import { runJob } from '../snapshot/job.js';
import type { SerializeOptions } from '../snapshot/options.js';
import { readText, type UnknownObject } from '../values/read.js';
import { type SerializedError, serializeError } from './serialize-error.js';

/** An object that has a message and no name keeps its shape. */
export const toLogData = (value: unknown, options: SerializeOptions): SerializedError => {
  if (isErrorOrData(value)) return serializeError(value, options);
  return withCopier(options, (copier) => copier.value(value)) as SerializedError;
};

/** A copy of what was written for a client, so nothing is masked. An error in it gives its name alone. */
export const toPublicData = (value: unknown): unknown => {
  const nameAlone = (_: unknown, item: UnknownObject): unknown =>
    isError(item) ? `[${readText(item, 'name')}]` : undefined;
  const options = { redact: false, maxDepth: 32, maxItems: Infinity };
  return runJob(options, [Infinity], nameAlone, (job) => copy(job, value, 0));
};
