import type { Job } from '../serialize/job.js';
import { type Bag } from '../values/read.js';
/** The fields as masked data, with those of `info` among them. */
export declare function fieldsOf(job: Job, error: Bag, isGroup: boolean): Bag;
/** `key: value` for each field that says something. */
export declare function showFields(fields: Bag): string[];
/** A validator's issues (zod, or any Standard Schema), one to a line. */
export declare function showIssues(issues: unknown[]): string[];
