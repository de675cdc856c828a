import { type Bag } from '../values/read.js';
import { type Job } from './job.js';
export declare const CIRCULAR = "[Circular]";
/** `depth` is the number of objects around `value`, inside the field that holds it. */
export declare function copy(job: Job, value: unknown, depth: number): unknown;
/** Copies what `formOf` or `jsonOf` gave. */
export declare function copyForm(job: Job, form: unknown, depth: number): unknown;
export declare function isArray(value: unknown): value is unknown[];
/** What the `toJSON` of `value` gives, or `value` itself if it has none that works. */
export declare function jsonOf(value: Bag): unknown;
export declare function copyItems(job: Job, list: unknown[], length: number, copyItem: (item: unknown) => unknown): unknown[];
export declare function copyFields(job: Job, source: unknown, keys: string[], target: Bag, depth: number): Bag;
