import { ErrorWithCause, type ErrorWithCauseOptions } from '../error-with-cause.js';
export type HttpHeaders = Record<string, string | number | readonly string[] | undefined>;
export interface HttpErrorOptions extends ErrorWithCauseOptions {
    /** For the client: members of the problem document. `info` is for the log, and is never sent. */
    details?: object | undefined;
    /** For the client: a stable name for this kind of failure. */
    code?: string | number | undefined;
    /** For the client: a URI that identifies this kind of problem. */
    type?: string | undefined;
    /** Whether the client may see the message, `details`, `code` and `type`. By default, below status 500. */
    expose?: boolean | undefined;
    /** Sent whether the error is exposed or not, such as `Retry-After`. */
    headers?: HttpHeaders | undefined;
}
/** The class of one status. */
export interface StatusClass<Status extends number> {
    new (cause: Error, message?: string, options?: HttpErrorOptions): HttpError<Status>;
    new (cause: Error, options: HttpErrorOptions): HttpError<Status>;
    new (message?: string, options?: HttpErrorOptions): HttpError<Status>;
    readonly prototype: HttpError<Status>;
}
/**
 * An error that decides an HTTP response, however deeply it is wrapped. The message defaults to the status's phrase.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * throw new HttpError(429, 'Slow down', { headers: { 'Retry-After': 30 } });
 */
export declare class HttpError<Status extends number = number> extends ErrorWithCause {
    readonly status: Status;
    readonly statusCode: Status;
    expose: boolean;
    headers: HttpHeaders;
    details?: object;
    code?: string | number;
    type?: string;
    constructor(status: Status, cause: Error, message?: string, options?: HttpErrorOptions);
    constructor(status: Status, message?: string, options?: HttpErrorOptions);
}
export declare const statusClass: <Status extends number>(status: Status, name: string) => StatusClass<Status>;
