import { type Bag } from '../values/read.js';
import { type Job } from './job.js';
export declare const MAX_KEY_LENGTH = 200;
export declare const CIRCULAR = "[Circular]";
/** `depth` is the number of objects around `value`, inside the field that holds it. */
export declare const copy: (job: Job, value: unknown, depth: number) => unknown;
/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export declare const jsonOf: (value: Bag) => unknown;
/** Copies what `formOf` or `jsonOf` gave. */
export declare const copyForm: (job: Job, form: unknown, depth: number) => unknown;
export declare const copyItems: (job: Job, list: unknown, length: number, depth: number, copyItem: typeof copy) => unknown[];
export declare const copyFields: (job: Job, source: Bag, keys: string[], target: Bag, depth: number) => Bag;
