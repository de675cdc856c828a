/**
 * The stacks of `err` and its causes, joined by `\ncaused by: `. A group's members are indented under it.
 *
 * @example
 * console.error(stackWithCauses(err));
 * // ErrorWithCause: could not save
 * //     at save (/app/orders.js:41:11)
 * // caused by: Error: disk full
 * //     at write (/app/disk.js:9:15)
 */
export declare function stackWithCauses(err: unknown): string;
/** The same for the chain alone. */
export declare function chainStack(err: unknown): string;
