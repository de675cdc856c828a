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
    info?: Facts | undefined;
    constructor(message: string, cause: T extends Error ? T : Error);
    constructor(message?: string, options?: ErrorWithCauseOptions<T>);
}

export { ErrorWithCause };
export type { ErrorWithCauseOptions, Facts };
