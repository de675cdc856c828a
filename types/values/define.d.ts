/**
 * Gives `target` an own property without running a setter. Unless `enumerable`, it is hidden as a native error's
 * `message` and `cause` are. Returns false if `target` is frozen.
 */
export declare const define: (target: object, key: PropertyKey, value: unknown, enumerable?: boolean) => boolean;
/** Whether the property is own and non-enumerable. */
export declare const isHidden: (target: object, key: string) => boolean;
/** Assigns, which is quick, unless the key is `__proto__` or, where prototypes are frozen, one such as `toString`. */
export declare const put: (target: Record<string, unknown>, key: string, value: unknown) => void;
