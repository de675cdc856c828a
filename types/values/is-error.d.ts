/** An error, or any other object of a chain: the same error after JSON, for example. */
export interface ErrorLike {
    name?: string;
    message?: string;
    stack?: string;
    code?: unknown;
    cause?: unknown;
    [field: string]: unknown;
}
/**
 * Whether `value` is an error: an instance of `Error`, a native error of any realm (`node:vm`, an iframe), or a
 * `DOMException`. An object that only looks like one is not.
 *
 * @example
 * isError(new TypeError('bad')); // true
 * isError({ name: 'Error', message: 'bad' }); // false
 */
export declare const isError: (value: unknown) => value is Error;
/** Whether `value` is an error, or has the shape of a serialized one. */
export declare const isErrorOrData: (value: unknown) => boolean;
export declare const isErrorClass: (value: unknown) => boolean;
