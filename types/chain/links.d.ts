import { type Bag } from '../values/read.js';
/** The cause of `value`: its `.cause`, or the result of VError's `.cause()`. `undefined` and `null` mean none. */
export declare const causeOf: (value: Bag) => unknown;
/** The members of a group, in a new array without holes. `undefined` means that `value` is no group. */
export declare const membersOf: (value: Bag) => unknown[] | undefined;
/** Gives `data` the members of `group`, under the keys where `membersOf` will find them. */
export declare const setMembers: (data: Bag, group: Bag, members: unknown[]) => void;
/** Whether `key` of `value` holds its cause or its members, or one of VError's private copies of its links and text. */
export declare const isLinkKey: (value: Bag, key: string) => boolean | undefined;
/** The facts that were given to a VError, which other errors keep as `info`. */
export declare const verrorInfoOf: (value: unknown) => unknown;
/** Where `error` keeps the link that data has under `key`. In a VError, `cause` and `errors` must stay methods. */
export declare const storageKeyOf: (error: object, key: string) => string;
/** Makes `cause` the cause of `error`. Returns false if `error` is frozen. */
export declare const link: (error: object, cause: unknown) => boolean;
