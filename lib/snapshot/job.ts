// The settings and the progress of turning one value into data. Nothing outside this folder sees a job.
import type { KeyList } from '../secrets/keys.js';
import { type Masker, withMasker } from '../secrets/masker.js';
import type { UnknownObject } from '../values/read.js';
import { type Limits, limitsOf, maskingOf, omittedOf, type SerializeOptions } from './options.js';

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
  readonly copyError: (job: Job, value: UnknownObject, depth: number) => unknown;
  /** Whether a value is left out, since the reader has it from elsewhere. */
  isRepeat: ((value: unknown) => boolean) | undefined;
  /** The objects being written, outermost first: one for each level of the output. */
  readonly path: unknown[];
  /** The characters that one field of an error may take. */
  readonly room: number;
  /** The characters that are left: of the output, and of the field that is being written. */
  readonly left: { output: number; field: number };
}

/**
 * Calls `write` with a new job, in which each field has the last of `rooms`. Links come before fields: if that output
 * is too large, it is written again with the most room that fits. Links are cut only where fields have the least.
 * `withMasker` may ask for all that once more.
 */
export const runJob = <T>(
  options: SerializeOptions,
  rooms: readonly number[],
  copyError: Job['copyError'],
  write: (job: Job) => T,
): T => {
  const limits = limitsOf(options);
  const omitted = omittedOf(options);
  return withMasker(maskingOf(options), (masker) => {
    const attempt = (room: number): { result: T; fits: boolean } => {
      const left = { output: MAX_OUTPUT, field: Infinity };
      const result = write({ options, limits, masker, omitted, copyError, isRepeat: undefined, path: [], room, left });
      return { result, fits: left.output >= 0 };
    };
    const whole = attempt(rooms[rooms.length - 1] as number);
    if (whole.fits) return whole.result;
    let best;
    for (const room of rooms.slice(0, -1)) {
      const next = attempt(room);
      if (next.fits || !best) best = next;
      if (!next.fits) break;
    }
    return (best ?? whole).result;
  });
};

export const pay = ({ left }: Job, characters: number): void => {
  left.output -= characters;
  left.field -= characters;
};

/** Whether nothing more may be expanded: the output or the field is large enough, or deep enough. */
export const isFull = ({ left, path }: Job): boolean => left.output < 0 || left.field < 0 || path.length > MAX_LEVEL;

/** Listing is work even where nothing of it is written. One list cannot use up the output, but ten huge ones do. */
export const payForListing = (job: Job, count: number): void => {
  job.left.output -= Math.min(count, MAX_OUTPUT / 10);
};
