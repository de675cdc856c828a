import { type Job } from './job.js';
/** A string of the output: masked from index `from` on, cut to `max` characters, and paid for from the budget. */
export declare function copyText(job: Job, text: string, max?: number, from?: number): string;
