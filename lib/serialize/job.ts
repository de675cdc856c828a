// The settings and the progress of turning one value into data. Nothing outside this folder sees a job.
import type { KeyList } from '../secrets/keys.js';
import { type Masker, withMasker } from '../secrets/masker.js';
import { type Budget, createBudget } from '../values/budget.js';
import type { Bag } from '../values/read.js';
import { type Limits, limitsOf, moreSecretKeysOf, omittedOf, type SerializeOptions } from './options.js';

/** About how many characters one output may have. */
const MAX_OUTPUT = 1_000_000;

/** Data nests at most 500 levels, which every JSON parser takes. A few are kept for the markers of the cut. */
const MAX_LEVEL = 494;

export interface Job {
  readonly options: SerializeOptions;
  readonly limits: Limits;
  readonly masker: Masker;
  readonly omitted: KeyList;
  /** Gives the data for a value that is an error, and `undefined` for any other. */
  readonly copyError: (job: Job, value: Bag, depth: number) => unknown;
  /** The objects being written, outermost first: one for each level of the output. */
  readonly path: unknown[];
  /** Characters of output. */
  readonly budget: Budget;
}

/** Calls `write` with a new job, and perhaps once more with another: see `withMasker`. */
export const runJob = <T>(options: SerializeOptions, copyError: Job['copyError'], write: (job: Job) => T): T => {
  const limits = limitsOf(options);
  const omitted = omittedOf(options);
  return withMasker(moreSecretKeysOf(options), (masker) =>
    write({ options, limits, masker, omitted, copyError, path: [], budget: createBudget(MAX_OUTPUT) }),
  );
};

/** Whether nothing more may be expanded: the output is large enough, or deep enough. */
export const isFull = (job: Job): boolean => job.budget.isSpent() || job.path.length > MAX_LEVEL;

/** Listing is work even where nothing of it is written. One list cannot use up the budget, but ten huge ones do. */
export const payForListing = (job: Job, count: number): void => {
  job.budget.spend(Math.min(count, MAX_OUTPUT / 10));
};
