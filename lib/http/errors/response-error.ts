import { ErrorWithCause, type ErrorWithCauseOptions } from '../../error-with-cause.js';

export interface ResponseErrorOptions extends ErrorWithCauseOptions {
  status: number;
  url?: string | undefined;
  body?: unknown;
  code?: string | number | undefined;
  retryAfter?: number | undefined;
}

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

  constructor(message: string, options: ResponseErrorOptions) {
    super(message, options);
    const { status, url = '', body, code, retryAfter } = options;
    Object.assign(
      this,
      { status, url, body },
      code !== undefined && { code },
      retryAfter !== undefined && { retryAfter },
    );
  }

  /** @internal */
  static override get name(): string {
    return 'ResponseError';
  }
}
