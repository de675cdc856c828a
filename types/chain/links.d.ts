import { type Bag } from '../values/read.js';
/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` means none. */
export declare function causeOf(value: Bag): unknown;
/** The members of a group, in a new array without holes. `undefined` means that `value` is no group. */
export declare function membersOf(value: Bag): unknown[] | undefined;
/** The keys of a group's members in data: `errors` for a list of them, or one key for each. */
export declare function memberKeysOf(group: Bag): string[];
/** Whether `key` holds the cause, or one of VError's private copies of its links and text. */
export declare function isLinkKey(key: string): boolean;
/** The facts that were attached to `value`, as `info` or as VError's `jse_info`. The later one wins. */
export declare function infosOf(value: unknown): [unknown, unknown];
/** Makes `cause` the cause of `error`, and keeps a VError's `cause()` a method. Returns false if `error` is frozen. */
export declare function link(error: object, cause: unknown): boolean;
