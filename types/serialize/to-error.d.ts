/**
 * An error as it is. Anything else becomes a new error that describes it, and keeps it as its cause.
 *
 * @example
 * toError('disk full').message; // 'disk full'
 */
export declare function toError(value: unknown): Error;
/** A new error for a value that is none. Its stack starts at the caller of `entry`. */
export declare function errorFor(value: unknown, entry: object): Error;
