import { SerializeOptions } from './shared2.js';

/** Any object, whose keys can be read. Only `any` lets a subclass narrow it to an interface. */
type Facts = Record<string, any>;
interface ErrorWithCauseOptions<T = unknown> {
    /** What went wrong underneath: any value. */
    cause?: T;
    /** Facts for the log, such as ids. `infoWithCauses` gathers them along the chain. */
    info?: object | undefined;
}
/**
 * An `Error` with a `cause`, on engines that have none too. A subclass is named after its class.
 *
 * @example
 * try {
 *   await save(order);
 * } catch (cause) {
 *   throw new ErrorWithCause('could not save', { cause, info: { orderId: order.id } });
 * }
 */
declare class ErrorWithCause<T = unknown> extends Error {
    cause: T;
    info?: Facts;
    constructor(message: string, cause: T extends Error ? T : Error);
    constructor(message?: string, options?: ErrorWithCauseOptions<T>);
}

/** An error as JSON data. A cause or member that was no error keeps its own form. */
interface SerializedError {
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
declare const serializeError: (value: unknown, options?: SerializeOptions | number) => SerializedError;

export { ErrorWithCause, serializeError };
export type { ErrorWithCauseOptions, Facts, SerializedError };
