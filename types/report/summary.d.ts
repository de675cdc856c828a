import type { Job } from '../serialize/job.js';
export interface Summary {
    name: string;
    message: string;
    /** `key: value` for each field, and for each key of `info`. */
    facts: string[];
}
export declare const summarize: (job: Job, value: unknown, withFields: boolean) => Summary;
