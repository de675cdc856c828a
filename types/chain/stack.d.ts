import { type Cursor } from './walk.js';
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
export declare const stackWithCauses: (err: unknown) => string;
export declare const printStacks: (at: Cursor) => string;
