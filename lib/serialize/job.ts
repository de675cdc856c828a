import { check, checkCount, checkOptions } from '../values/misuse.js';
import { type Bag, isArray, isString, read } from '../values/read.js';
import { isSecretKey } from '../values/secrets.js';

export interface SerializeOptions {
  /** `false` masks nothing. A list masks more keys: a string by how a key ends, a RegExp by matching it. */
  redact?: boolean | readonly (string | RegExp)[] | undefined;
  /** `false` leaves stacks out. */
  stack?: boolean | undefined;
  /** How deep objects nest inside a field. Default 8. */
  maxDepth?: number | undefined;
  /** The causes of one chain. A longer chain loses its middle, and keeps its root. Default 100. */
  maxCauses?: number | undefined;
  /** The items of one array, object or group. Default 100. */
  maxItems?: number | undefined;
  /** The characters of one string. Default 10,000. */
  maxStringLength?: number | undefined;
}

/** The settings and the progress of turning one value into data. */
export interface Job {
  readonly options: SerializeOptions;
  readonly isSecret: ((key: string) => boolean) | false;
  readonly stack: boolean;
  readonly maxDepth: number;
  readonly maxCauses: number;
  readonly maxItems: number;
  readonly maxStringLength: number;
  /** Gives the data for a value that is an error, and `undefined` for any other. */
  readonly copyError: (job: Job, value: Bag, depth: number) => unknown;
  /** The objects being written, outermost first: one for each level of the output. */
  path: unknown[];
  /** About how many more characters may be written. */
  budget: number;
}

export const createJob = (options: SerializeOptions, copyError: Job['copyError']): Job => {
  checkOptions(options);
  const { redact = true, stack, maxDepth, maxCauses, maxItems, maxStringLength } = options;
  return {
    options,
    isSecret: redact === true ? isSecretKey : redact !== false && withMoreKeys(redact),
    stack: stack !== false,
    maxDepth: checkCount('maxDepth', maxDepth, 8),
    maxCauses: checkCount('maxCauses', maxCauses, 100),
    maxItems: checkCount('maxItems', maxItems, 100),
    maxStringLength: checkCount('maxStringLength', maxStringLength, 10_000),
    copyError,
    path: [],
    budget: 1e6,
  };
};

const withMoreKeys = (keys: readonly (string | RegExp)[]): ((key: string) => boolean) => {
  const bare = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');
  const isValid = isArray(keys) && keys.every((key) => (isString(key) ? bare(key) : read(key, 'exec')));
  check(isValid, 'redact', 'a boolean or an array of keys and RegExps', keys);
  return (key) =>
    isSecretKey(key) || keys.some((more) => (isString(more) ? bare(key).endsWith(bare(more)) : key.search(more) >= 0));
};

/** Whether nothing more may be expanded: the output is large enough, or close to 500 levels deep. */
export const isFull = (job: Job): boolean => job.budget < 0 || job.path.length > 494;

/** What stands in the output for the part that a limit cut off. */
export const marker = (count: number, things: string): string => `[${count} more ${things}]`;

/** How many things a value stands for: the marker of an earlier cut keeps its count when it is cut again. */
export const countOf = (value: unknown): number => {
  const match = isString(value) && /^\[(\d{1,15}) more \w+\]$/.exec(value);
  return match ? Number(match[1]) : 1;
};

/** Listing is work even where nothing of it is written. One list cannot use up the budget, but ten huge ones do. */
export const payForListing = (job: Job, count: number): void => {
  job.budget -= Math.min(count, 1e5);
};
