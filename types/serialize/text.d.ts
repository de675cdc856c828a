import { type Job } from './job.js';
/** A string of the output: masked, cut to `max` characters, and paid for. Keys are looked for from index `from` on. */
export declare const copyText: (job: Job, text: string, max?: number, from?: number) => string;
