/** A getter can invent causes for ever, so every walk ends after this many values. */
export declare const MAX_VALUES = 100000;
/** For `walk`: leaves no room for members, so that only causes are followed. */
export declare const CHAIN_ONLY = 0;
/** How an object was met before. Only a value that is its own ancestor is a cycle. */
export declare const CYCLE = 1;
export declare const SHARED = 2;
/** A place in the tree. A caller may clear `members` or `cause`, and the walk then leaves those out. */
interface Place {
    members: readonly unknown[];
    cause: unknown;
    /** The number of a member, from 1. */
    member: number;
    /** The innermost group around this place. Its `member` is the one being walked, and 0 once that has been left. */
    group: Place | undefined;
}
/** Where a walk stands. `member` is 0 if the value is a cause. */
export interface Cursor extends Place {
    value: unknown;
    /** Set if the object was met before, and then it has no links. */
    met: typeof CYCLE | typeof SHARED | 0;
    /** The number of groups around the value. */
    depth: number;
    /** How many values were visited. It ends above MAX_VALUES if there were more. */
    count: number;
    /** How many more members may be listed. Listing more than can be visited would be work without a bound. */
    room: number;
    /** The objects met so far, each with the group that it was met in. */
    readonly seen: Map<unknown, Place | undefined> | false;
}
/** A cursor that stands before `value`. */
export declare const walk: (value: unknown, room?: number) => Cursor;
/** Moves to the next value. Returns false if there is none. */
export declare const advance: (at: Cursor) => boolean;
export {};
