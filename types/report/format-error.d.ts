import { type SerializeOptions } from '../serialize/job.js';
import type { StackFrame } from '../stack/frame.js';
export interface FormatOptions {
    /** `false` shows no frames, and a number at most that many for each error. */
    frames?: boolean | number | undefined;
    /** Colours for a terminal. Off by default. */
    color?: boolean | undefined;
    /** `false` leaves out `code`, `info` and the other fields. */
    fields?: boolean | undefined;
    /** As for `serializeError`. */
    redact?: SerializeOptions['redact'];
    /** Which frames to show. By default, all but the runtime's own. */
    keepFrame?: ((frame: StackFrame) => boolean) | undefined;
}
/**
 * A report for a person to read: each error with its fields and its own frames, groups as a tree, and hints at the end.
 * Secrets are masked and the size is bounded, as in `serializeError`.
 *
 * @example
 * console.error(formatError(err, { color: process.stderr.isTTY }));
 * // ErrorWithCause: could not save  (orderId: 812)
 * //     at save (/app/orders.js:41:11)
 * // caused by Error: disk full  (code: ENOSPC)
 * //     at write (/app/disk.js:9:15)
 */
export declare const formatError: (err: unknown, options?: FormatOptions) => string;
