/**
 * Gives `target` an own property without running a setter. Unless `enumerable`, it is hidden as a native error's
 * `message` and `cause` are. Returns false if `target` is frozen.
 */
export declare function define(target: object, key: PropertyKey, value: unknown, enumerable?: boolean): boolean;
/** Whether the property is own and non-enumerable. */
export declare function isHidden(target: object, key: string): boolean;
