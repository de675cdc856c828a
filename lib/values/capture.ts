import { define } from './define.js';

declare const Bun: unknown;

export const isBun = (): boolean => typeof Bun !== 'undefined';

/** What some engines add to `Error`. */
interface EngineError {
  captureStackTrace?: (target: object, entry?: object) => void;
  stackTraceLimit?: unknown;
}

/**
 * Takes the stack of `target` anew, from the caller of `entry` down. It returns nothing, so that no `entry` can end in
 * a tail call to it, which would cost that its frame on JavaScriptCore.
 */
export const startStackAt = (target: object, entry: { name: string }): void => {
  const engine = Error as EngineError;
  // JavaScriptCore writes `line` and `stack` when either is first looked at, even over a stack captured since.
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
 * Whether a stack that is taken after a failed `await` shows the callers that await. Only V8 keeps them, and not in all
 * of its versions that are too old for `cause`.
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
