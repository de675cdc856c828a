import { type Bag } from '../values/read.js';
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
export declare const createJob: (options: SerializeOptions, copyError: Job["copyError"]) => Job;
/** Whether nothing more may be expanded: the output is large enough, or close to 500 levels deep. */
export declare const isFull: (job: Job) => boolean;
/** What stands in the output for the part that a limit cut off. */
export declare const marker: (count: number, things: string) => string;
/** How many things a value stands for: the marker of an earlier cut keeps its count when it is cut again. */
export declare const countOf: (value: unknown) => number;
/** Listing is work even where nothing of it is written. One list cannot use up the budget, but ten huge ones do. */
export declare const payForListing: (job: Job, count: number) => void;
