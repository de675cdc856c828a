/** The type of `info`: an object with any keys. It uses `any` so that a subclass can narrow it to an interface. */
type Facts = Record<string, any>;
interface ErrorWithCauseOptions<T = unknown> {
    /** The underlying error. It can be any value. */
    cause?: T;
    /** Data for the log, such as ids. `infoWithCauses` merges it along the cause chain. */
    info?: object | undefined;
}
interface ErrorWithCause<T = unknown> {
    info?: Facts | undefined;
}
/**
 * An `Error` with a `cause`, even on engines without native support. A subclass's `name` is its class name.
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
    constructor(message: string, cause: T extends Error ? T : Error);
    constructor(message?: string, options?: ErrorWithCauseOptions<T>);
}

export { ErrorWithCause };
export type { ErrorWithCauseOptions, Facts };
