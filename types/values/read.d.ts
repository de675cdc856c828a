/** Anything with properties. Functions are left out: as causes they are plain values. */
export type Bag = Record<PropertyKey, unknown>;
export declare function isObject(value: unknown): value is Bag;
export declare function isString(value: unknown): value is string;
export declare function isFunction(value: unknown): value is (...args: unknown[]) => unknown;
/** The result of `action`, or `undefined` if it throws: for getters, proxies and methods that are not ours. */
export declare function attempt<T>(action: () => T): T | undefined;
/** A property of any value, or `undefined` if it cannot be read. */
export declare function read(value: unknown, key: PropertyKey): unknown;
/** A property that is a string, or else the empty string. */
export declare function readText(value: unknown, key: string): string;
export declare function keysOf(value: unknown): string[];
