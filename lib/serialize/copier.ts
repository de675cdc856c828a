// What other folders may ask of the serializer.
import type { Budget } from '../values/budget.js';
import { isError } from '../values/is-error.js';
import { type Bag, isObject, readText } from '../values/read.js';
import { copyError } from './chain.js';
import { copy } from './copy.js';
import { type Job, runJob } from './job.js';
import type { SerializeOptions } from './options.js';
import { copyOwn, type OwnCopy } from './own.js';
import { copyFrame, copyText } from './text.js';

export { furtherCause } from './own.js';

/** Masked and bounded copies for one output, which all count against its budget. */
export interface Copier {
  readonly budget: Budget;
  /** A value without its links: of an error, the name, the message and the fields. */
  own(value: unknown): OwnCopy;
  value(value: unknown): unknown;
  text(text: string): string;
  /** The line of a frame, which seldom needs a look. */
  frame(line: string): string;
  /** A text masked and not cut, for a caller that shows only a part of it. */
  mask(text: string): string;
}

/** Calls `write` with a copier. If that meets a rejected secret, it is called once more: see `withMasker`. */
export const withCopier = <T>(options: SerializeOptions, write: (copier: Copier) => T): T =>
  runJob(options, copyError, (job) => write(createCopier(job)));

const createCopier = (job: Job): Copier => {
  return {
    budget: job.budget,
    own(value) {
      if (!isObject(value)) return { data: copy(job, value, 0) };
      job.path.push(value);
      const own = copyOwn(job, value, 0);
      job.path.pop();
      return own;
    },
    value: (value) => copy(job, value, 0),
    text: (text) => copyText(job, text),
    frame: (line) => copyFrame(job, line),
    mask: (text) => job.masker.text(text),
  };
};

/** A copy of what was written for a client, so nothing is masked. An error in it gives its name alone. */
export const copyPublic = (value: unknown): unknown => {
  const nameAlone = (_: unknown, item: Bag): unknown => (isError(item) ? `[${readText(item, 'name')}]` : undefined);
  return runJob({ redact: false, maxDepth: 32, maxItems: Infinity }, nameAlone, (job) => copy(job, value, 0));
};
