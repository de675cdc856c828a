import { type Bag } from '../values/read.js';
import type { Job } from './job.js';
/**
 * The job that is waiting for an error's `toJSON`, and only for that long. Nothing else can tell `serializeError` that
 * it was called from there, short of marking the error.
 */
export declare let waiting: Job | undefined;
/** The fields are those of `source`: by default what stands for the value, or else the value itself. */
export declare const copyOwn: (job: Job, value: Bag, depth: number, source?: unknown) => unknown;
