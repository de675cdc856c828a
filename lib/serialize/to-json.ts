// An error's `toJSON` may call `serializeError`, which must then go on with the job that asked.
import { jsonOf } from '../shapes/forms.js';
import type { Bag } from '../values/read.js';
import type { Job } from './job.js';

/** Set only during such a call. Nothing else can tell `serializeError` where it is, short of marking the error. */
let waiting: Job | undefined;

export const waitingJob = (): Job | undefined => waiting;

export const askJson = (job: Job, value: Bag): unknown => {
  const outer = waiting;
  waiting = job;
  const json = jsonOf(value);
  waiting = outer;
  return json;
};
