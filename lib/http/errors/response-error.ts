import { ErrorWithCause, type ErrorWithCauseOptions } from '../../error-with-cause.js';
import { read, readOwn } from '../../values/read.js';
import { hasClass } from './copies.js';

export interface ResponseErrorOptions extends ErrorWithCauseOptions {
  /** The status of the response. */
  status: number;
  /** The URL of the response. */
  url?: string | undefined;
  /** The body, as parsed JSON or text. */
  body?: unknown;
  /** The error code found in the body. */
  code?: string | number | undefined;
  /** The `Retry-After` header, in seconds. */
  retryAfter?: number | undefined;
  /** The id under which the server logged the request. */
  requestId?: string | undefined;
  /** Whether the server said that a retry may succeed. */
  retryable?: boolean | undefined;
  /** The server's reason alone, to show to a user. */
  detail?: string | undefined;
}

const OPTIONAL_FIELDS = ['code', 'retryAfter', 'requestId', 'retryable', 'detail'] as const;

/**
 * Thrown by `ensureOk` for a response that is not ok. Its status belongs to the upstream, so handlers never forward it.
 *
 * @example
 * if (findCauseByReference(err, ResponseError)?.status === 404) return undefined;
 */
export class ResponseError extends ErrorWithCause {
  declare readonly status: number;
  /** The URL of the response, without its query and credentials. */
  declare readonly url: string;
  /** Up to 64 kB of the body, as parsed JSON or text. `undefined` if it was empty, binary or unreadable. */
  declare readonly body: unknown;
  /** The error code found in the body. */
  declare readonly code?: string | number;
  /** The `Retry-After` header, in seconds. */
  declare readonly retryAfter?: number;
  /** The id under which the server logged the request, from the body or a header such as `X-Request-Id`. */
  declare readonly requestId?: string;
  /** Whether the server said in the body that a retry may succeed. `isTransient` follows it. */
  declare readonly retryable?: boolean;
  /** The server's reason alone, to show to a user. Absent if it only repeats the status phrase. */
  declare readonly detail?: string;

  constructor(message: string, options: ResponseErrorOptions) {
    super(message, options);
    const { status, url = '', body } = options;
    Object.assign(this, { status, url, body });
    for (const key of OPTIONAL_FIELDS) if (options[key] !== undefined) Object.assign(this, { [key]: options[key] });
  }

  /** @internal */
  static override get name(): string {
    return 'ResponseError';
  }

  /** @internal Accepts an instance from another installed copy too. Subclasses keep the ordinary test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === ResponseError && hasClass(value, isResponseErrorClass));
  }
}

/** Other libraries and programs have classes of this name too, but theirs do not define it with a getter. */
const isResponseErrorClass = (Class: unknown): boolean =>
  read(Class, 'name') === 'ResponseError' &&
  readOwn(Class, 'name') === undefined &&
  read(Object.getPrototypeOf(Class), 'name') === 'ErrorWithCause';
