/** What some engines add to `Error`. */
export interface EngineError {
  captureStackTrace?: (target: object, entry?: object) => void;
  stackTraceLimit?: unknown;
}

/** Takes the stack of `target` anew, from the caller of `entry` down, on the engines that can. */
export function startStackAt<T extends object>(target: T, entry: object): T {
  const engine = Error as EngineError;
  if (engine.captureStackTrace) engine.captureStackTrace(target, entry);
  return target;
}

/** Sets `Error.stackTraceLimit`. Returns the old limit, or `undefined` if the engine has none or it is frozen. */
export function setStackLimit(limit: unknown): unknown {
  const engine = Error as EngineError;
  const old = engine.stackTraceLimit;
  try {
    if (old !== undefined && limit !== undefined) engine.stackTraceLimit = limit;
    return old;
  } catch {
    return undefined;
  }
}
