import { ErrorWithCause, type ErrorWithCauseOptions, toOptions } from '../error-with-cause.js';
import { define } from '../values/define.js';
import { isObject, isString } from '../values/read.js';
import { isErrorStatus, phraseOf } from './phrases.js';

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
  /** @internal */
  readonly status: Status;
}

/**
 * An error that decides an HTTP response, however deeply it is wrapped. The message defaults to the status's phrase.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * throw new HttpError(429, 'Slow down', { headers: { 'Retry-After': 30 } });
 */
export class HttpError<Status extends number = number> extends ErrorWithCause {
  declare readonly status: Status;
  declare readonly statusCode: Status;
  declare expose: boolean;
  declare headers: HttpHeaders;
  declare details?: object;
  declare code?: string | number;
  declare type?: string;

  constructor(status: Status, cause: Error, message?: string, options?: HttpErrorOptions);
  constructor(status: Status, message?: string, options?: HttpErrorOptions);
  constructor(status: Status, first?: unknown, second?: unknown, third?: unknown) {
    if (!isErrorStatus(status)) {
      const got = isString(status) ? `"${status as string}"` : isObject(status) ? 'an object' : String(status);
      throw new RangeError(`status must be a whole number from 400 to 599, got ${got}`);
    }
    // Only a string becomes the message, since a client may read it. Anything else in its place is the cause, or, as
    // the last argument, may be the options.
    const isShifted = first != null && !isString(first);
    const message = isShifted ? second : first;
    let options = toOptions(message, isShifted && (isString(second) || second == null) ? third : second);
    if (isShifted) options = { ...options, ...(second == null ? toOptions(undefined, first) : { cause: first }) };
    super(isString(message) ? message : phraseOf(status), options);

    this.status = this.statusCode = status;
    this.expose = options.expose === undefined ? status < 500 : options.expose === true;
    this.headers = (options.headers || {}) as HttpHeaders;
    if (options.code !== undefined) this.code = options.code as string;
    if (options.type !== undefined) this.type = options.type as string;
    if (options.details !== undefined) this.details = options.details as object;
  }

  /** @internal */
  static override get name(): string {
    return 'HttpError';
  }

  /** @internal Tells `defineError` that this class, unlike its subclasses, is no valid base. */
  static get takesStatus(): boolean {
    return this === HttpError;
  }
}

export function statusClass<Status extends number>(status: Status, name: string): StatusClass<Status> {
  class StatusError extends HttpError<Status> {
    declare static status: Status;

    constructor(first?: unknown, second?: unknown, third?: unknown) {
      super(status, first as Error, second as string, third as HttpErrorOptions);
    }
  }
  define(StatusError, 'name', name);
  StatusError.status = status;
  return StatusError;
}
