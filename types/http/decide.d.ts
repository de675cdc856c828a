import { type Bag } from '../values/read.js';
import { HttpError } from './http-error.js';
export type ErrorMap = (err: unknown) => HttpError | undefined;
/** All that may reach the client. */
export interface Verdict {
    status: number;
    title: string;
    headers?: unknown;
    type?: string | undefined;
    message?: string | undefined;
    code?: string | number | undefined;
    details?: Bag | undefined;
}
export declare const decide: (err: unknown, map: ErrorMap | undefined) => Verdict;
