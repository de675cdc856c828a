/**
 * An error as it is. Anything else becomes a new error that describes it, and keeps it as its cause.
 *
 * @example
 * toError('disk full').message; // 'disk full'
 */
export declare const toError: (value: unknown) => Error;
