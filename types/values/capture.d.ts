/** What some engines add to `Error`. */
export interface EngineError {
    captureStackTrace?: (target: object, entry?: object) => void;
    stackTraceLimit?: unknown;
}
/** Takes the stack of `target` anew, from the caller of `entry` down, on the engines that can. */
export declare function startStackAt<T extends object>(target: T, entry: object): T;
/** Sets `Error.stackTraceLimit`. Returns the old limit, or `undefined` if the engine has none or it is frozen. */
export declare function setStackLimit(limit: unknown): unknown;
