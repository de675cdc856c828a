export declare const isBun: () => boolean;
/**
 * Takes the stack of `target` anew, from the caller of `entry` down. It returns nothing, so that no `entry` can end in
 * a tail call to it, which would cost that its frame on JavaScriptCore.
 */
export declare const startStackAt: (target: object, entry: {
    name: string;
}) => void;
/** Whether the engine is V8, which gives every stack a header and leaves constructors out of it. */
export declare const isV8: (error: Error) => boolean;
/** Sets `Error.stackTraceLimit`. Returns the old limit, or `undefined` if the engine has none or it is frozen. */
export declare const setStackLimit: (limit: unknown) => unknown;
