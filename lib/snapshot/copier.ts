// What other folders may ask of the serializer.
import { isListedKey } from '../secrets/keys.js';
import { type UnknownObject } from '../values/read.js';
import { copyError } from './chain.js';
import { copy, copyField } from './copy.js';
import { type Job, pay, runJob } from './job.js';
import type { SerializeOptions } from './options.js';
import { inOwnRoom, sourceOf } from './own.js';
import { copyFrame, copyName, copyText } from './text.js';

export { furtherCause } from './own.js';

export type IsRepeat = Job['isRepeat'];

/** Masked and bounded copies for one output, which all count against its size. */
export interface Copier {
  /** The characters that one field may take. */
  readonly room: number;
  pay(characters: number): void;
  isFull(): boolean;
  /** What gives the fields of a value: its form, the result of its `toJSON`, or the value itself. */
  sourceOf(value: UnknownObject): unknown;
  /** One field of `source`, or `undefined` if it is omitted or is all repeats. */
  field(key: string, value: unknown, source: unknown, isRepeat?: IsRepeat): unknown;
  /** Whether the options name this key, to omit it or to mask it. */
  hides(key: string | undefined): boolean;
  value(value: unknown): unknown;
  name(name: string): string;
  text(text: string, max?: number): string;
  /** The line of a frame, which seldom needs a look. */
  frame(line: string): string;
  /** A text masked and not cut, for a caller that shows only a part of it. */
  mask(text: string): string;
  /** The same copier, with nothing but the room of a field to cut its strings and lists. */
  uncut(): Copier;
}

/** Calls `write` with a copier, and perhaps again: see `runJob`. */
export const withCopier = <T>(
  options: SerializeOptions,
  write: (copier: Copier) => T,
  rooms: number[] = [Infinity],
): T => runJob(options, rooms, copyError, (job) => write(createCopier(job)));

const createCopier = (job: Job): Copier => ({
  room: job.room,
  pay(characters) {
    pay(job, characters);
  },
  isFull: () => job.left.output < 0,
  sourceOf(value) {
    job.path.push(value);
    const source = sourceOf(job, value);
    job.path.pop();
    return source;
  },
  field(key, value, source, isRepeat) {
    if (isListedKey(key, job.omitted)) return undefined;
    job.isRepeat = isRepeat;
    job.path.push(source);
    const data = inOwnRoom(job, () => copyField(job, key, value, { value: source, key: '', parent: undefined }, 0));
    job.path.pop();
    job.isRepeat = undefined;
    return data;
  },
  hides: (key) => !!key && (isListedKey(key, job.omitted) || job.masker.isListed(key)),
  value: (value) => copy(job, value, 0),
  name: (name) => copyName(job, name),
  text: (text, max) => copyText(job, text, max),
  frame: (line) => copyFrame(job, line),
  mask: (text) => job.masker.text(text),
  uncut: () => createCopier({ ...job, limits: { ...job.limits, maxItems: Infinity, maxStringLength: Infinity } }),
});
