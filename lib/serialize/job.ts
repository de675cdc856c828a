import { check, checkCount, checkOptions, checkType } from '../values/misuse.js';
import { type Bag, isObject, isString } from '../values/read.js';
import { isSecretKey, normalizeKey } from '../values/secrets.js';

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
  readonly isSecret: ((key: string) => boolean) | undefined;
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

export function createJob(options: SerializeOptions, copyError: Job['copyError']): Job {
  checkOptions(options);
  const {
    redact = true,
    stack = true,
    maxDepth = 8,
    maxCauses = 100,
    maxItems = 100,
    maxStringLength = 10_000,
  } = options;
  checkType('stack', stack, 'boolean');
  return {
    isSecret: redact === true ? isSecretKey : redact === false ? undefined : withMoreKeys(redact),
    stack,
    maxDepth: checkCount('maxDepth', maxDepth),
    maxCauses: checkCount('maxCauses', maxCauses),
    maxItems: checkCount('maxItems', maxItems),
    maxStringLength: checkCount('maxStringLength', maxStringLength),
    copyError,
    path: [],
    budget: 1e6,
  };
}

function withMoreKeys(keys: readonly (string | RegExp)[]): (key: string) => boolean {
  const isValid =
    Array.isArray(keys) && keys.every((key) => (isString(key) ? normalizeKey(key) : isObject(key) && key.exec));
  check(isValid, 'redact', 'a boolean or an array of keys and RegExps', keys);
  return (key) =>
    isSecretKey(key) ||
    keys.some((more) =>
      isString(more) ? normalizeKey(key).endsWith(normalizeKey(more)) : key.search(more as RegExp) >= 0,
    );
}

/** Whether nothing more may be expanded: the output is large enough, or close to 500 levels deep. */
export function isFull(job: Job): boolean {
  return job.budget < 0 || job.path.length > 494;
}

/** What stands in the output for the part that a limit cut off. */
export function marker(count: number, things: string): string {
  return `[${count} more ${things}]`;
}

/** Whether all that is left to cut is the marker of an earlier cut. It then stays, and so does its count. */
export function isOnlyMarker(count: number, next: unknown): boolean {
  return count === 1 && isString(next) && /^\[\d+ more \w+\]$/.test(next);
}
