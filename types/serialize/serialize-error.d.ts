import { type Bag } from '../values/read.js';
import { type Job, type SerializeOptions } from './job.js';
/** An error as JSON data. A cause or member that was no error keeps its own form. */
export interface SerializedError {
    name: string;
    message: string;
    stack?: string;
    code?: unknown;
    errors?: unknown;
    cause?: unknown;
    [field: string]: unknown;
}
/**
 * An error with its fields, members and causes as plain data, for `JSON.stringify` and `structuredClone`. Secrets are
 * masked, and the size is bounded. It works as a callback: `errors.map(serializeError)`, or a logger's serializer.
 *
 * @example
 * serializeError(err, { stack: false });
 * // { name: 'ErrorWithCause', message: 'could not save', cause: { name: 'Error', message: 'disk full', code: 'ENOSPC' } }
 */
export declare const serializeError: (value: unknown, options?: SerializeOptions | number) => SerializedError;
/** An error inside a field. Its data counts as one too, so that serializing twice changes nothing. */
export declare const copyError: (job: Job, value: Bag, depth: number) => unknown;
