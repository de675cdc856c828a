/** Anything with properties. Functions are left out: as causes they are plain values. */
export type Bag = Record<PropertyKey, unknown>;
export declare const isObject: (value: unknown) => value is Bag;
export declare const isString: (value: unknown) => value is string;
export declare const isFunction: (value: unknown) => value is (...args: unknown[]) => unknown;
/** Unlike `Array.isArray`, this does not throw for a revoked proxy. */
export declare const isArray: (value: unknown) => value is unknown[];
/** The result of `action`, or `undefined` if it throws: for getters, proxies and methods that are not ours. */
export declare const attempt: <T>(action: () => T) => T | undefined;
/** A property of any value, or `undefined` if it cannot be read. */
export declare const read: (value: unknown, key: PropertyKey) => unknown;
/** A property that is a string, or else the empty string. */
export declare const readText: (value: unknown, key: string) => string;
export declare const keysOf: (value: unknown) => string[];
export declare const isThenable: (value: unknown) => boolean;
/** Whether the prototype is `null`, or `Object.prototype` of any realm. It throws for a revoked proxy. */
export declare const hasPlainPrototype: (value: object) => boolean;
