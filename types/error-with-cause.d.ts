import { type Bag } from './values/read.js';
export interface ErrorWithCauseOptions<T = unknown> {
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
export declare class ErrorWithCause<T = unknown> extends Error {
    cause: T;
    info?: object;
    constructor(message: string, cause: T extends Error ? T : Error);
    constructor(message?: string, options?: ErrorWithCauseOptions<T>);
}
/** Sets what the engine and the base classes have not: `cause` and `info`. */
export declare const applyOptions: (error: Error & {
    info?: unknown;
}, options: Bag) => void;
/**
 * Reads a constructor's last argument. A plain object is options, unless a `message` of its own shows it to be an error
 * that went through JSON. Any other value is the cause itself.
 */
export declare const toOptions: (message: unknown, causeOrOptions: unknown) => Bag;
