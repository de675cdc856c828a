import { ErrorWithCause, type ErrorWithCauseOptions } from '../../error-with-cause.js';

export interface ResponseErrorOptions extends ErrorWithCauseOptions {
  status: number;
  url?: string | undefined;
  body?: unknown;
  code?: string | number | undefined;
  retryAfter?: number | undefined;
}

/**
 * A response that was not ok, as `ensureOk` throws it. Its status is the upstream's, so no handler sends it on.
 *
 * @example
 * if (findCauseByReference(err, ResponseError)?.status === 404) return undefined;
 */
export class ResponseError extends ErrorWithCause {
  declare readonly status: number;
  /** Without its query and credentials. */
  declare readonly url: string;
  /** The parsed JSON or the text, of at most 64 kB. `undefined` if it was empty, binary or unreadable. */
  declare readonly body: unknown;
  /** The `code` of the body. */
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
