import { HttpError, type HttpErrorOptions } from './http-error.js';
/**
 * An instance of the class for `status`, or a plain `HttpError` if the status is not registered.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * httpErrorFor(404, 'No such order') instanceof NotFoundError; // true
 */
export declare function httpErrorFor(status: number, cause: Error, message?: string, options?: HttpErrorOptions): HttpError;
export declare function httpErrorFor(status: number, message?: string, options?: HttpErrorOptions): HttpError;
