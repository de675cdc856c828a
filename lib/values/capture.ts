import { define } from './define.js';

declare const Bun: unknown;

export const isBun = (): boolean => typeof Bun !== 'undefined';

/** The properties that some engines add to `Error`. */
interface EngineError {
  captureStackTrace?: (target: object, entry?: object) => void;
  stackTraceLimit?: unknown;
}

/**
 * Captures a new stack for `target`, starting at the caller of `entry`. It returns nothing so that `entry` cannot
 * tail-call it: JavaScriptCore would then drop the frame of `entry`.
 */
export const startStackAt = (target: object, entry: { name: string }): void => {
  const engine = Error as EngineError;
  // JavaScriptCore writes `line` and `stack` when either is first accessed, and would overwrite the new stack.
  Reflect.has(target, 'line');
  if (engine.captureStackTrace) engine.captureStackTrace(target, entry);
  else define(target, 'stack', framesBelow(entry.name || '<anonymous>', new Error().stack ?? ''));
};

/** The lines of a stack after the frame of the named function. */
const framesBelow = (name: string, stack: string): string => {
  const frameStart = stack.indexOf(`at ${name} (`);
  return stack.slice(stack.indexOf('\n', frameStart) + 1);
};

/** Whether the engine is V8, which gives every stack a header and leaves constructors out of it. */
export const isV8 = (error: Error): boolean =>
  !isBun() && 'captureStackTrace' in Error && 'stack' in error && !('line' in error || 'lineNumber' in error);

/**
 * Whether a stack that is captured after a failed `await` includes the async callers. Only V8 keeps them, and only
 * reliably in versions that support `cause`.
 */
export const hasAsyncStacks = (): boolean => {
  const probe = Reflect.construct(Error, ['', { cause: 0 }]) as Error;
  return isV8(probe) && 'cause' in probe;
};

/** Sets `Error.stackTraceLimit`. Returns the old limit, or `undefined` if the engine has none or it is frozen. */
export const setStackLimit = (limit: unknown): unknown => {
  const engine = Error as EngineError;
  const old = engine.stackTraceLimit;
  try {
    if (old !== undefined && limit !== undefined) engine.stackTraceLimit = limit;
    return old;
  } catch {
    return undefined;
  }
};
