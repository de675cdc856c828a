/** A getter can invent causes for ever, so every walk ends after this many values. */
export declare const MAX_VALUES = 100000;
/** One value of a walk. A visitor may replace `members` or `cause`, and the walk then follows those. */
export interface Step {
    readonly value: unknown;
    /** The step that has this value as a member or as its cause. */
    readonly parent: Step | undefined;
    /** The step that met this object first. If there is one, this step has no links. */
    readonly earlier: Step | undefined;
    /** The number of groups around the value. */
    readonly depth: number;
    /** Its number in its group, from 1. A cause has 0. */
    readonly member: number;
    members: readonly unknown[];
    cause: unknown;
    /** How many links the walk has followed from here, members first; -1 once it has left for good. */
    followed: number;
    /** For printers: the text that names the value. */
    label: string;
}
/**
 * The one traversal. Visits the tree of `value` depth first: a value, its members in order, then its cause. With
 * `chainOnly` it follows causes alone. It ends early when `visit` returns true.
 *
 * The steps are their own stack, through `parent`, so no input can overflow it.
 *
 * @returns whether it ended before the tree did.
 */
export declare function walk(value: unknown, visit: (step: Step) => unknown, chainOnly?: boolean): boolean;
export declare function hasLinkLeft(step: Step): boolean;
/** Whether the value is its own ancestor, and not merely shared. */
export declare function isCycle(step: Step): boolean;
