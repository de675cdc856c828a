// Builds the wrapper error for `withContext` and `wrapErrors`.
import { ErrorWithCause } from '../error-with-cause.js';
import { describe } from '../read/describe.js';
import { isError } from '../read/is-error.js';
import { readDeclaredLinks } from '../read/tree.js';
import { listValues } from '../read/walk.js';
import { splitAtFrames, writeStack } from '../stack/edit.js';
import { isProgramFrame, type StackFrame } from '../stack/frame.js';
import { parseStack, parseStackLines } from '../stack/parse-stack.js';
import { startStackAt } from '../values/capture.js';
import { isObject, read } from '../values/read.js';
import { setCause } from './group.js';

/** The wrapper's message, alone or with its `info`. */
export type ContextMessage = string | { message: string; info?: object | undefined };

/** The wrapper's message, or a callback that returns either the message or the wrapper error itself. */
export type Context<Args extends unknown[] = []> =
  ContextMessage | ((cause: unknown, ...args: Args) => Error | ContextMessage);

/** An object whose stack starts at the caller of `entry`. */
export const captureSite = (entry: { name: string }): object => {
  const site = {};
  startStackAt(site, entry);
  return site;
};

/** Builds the error to throw in place of `cause`, with the frames of `site`. It works even if the context throws. */
export const wrapCause = (cause: unknown, context: Context<unknown[]>, args: unknown[], site: object): Error => {
  const result = evaluateContext(context, cause, args);
  if (!isError(result)) {
    const info = read(result, 'info');
    return setFrames(new ErrorWithCause(describe(result), { cause, info: isObject(info) ? info : undefined }), site);
  }
  // A context callback may return the cause or an error inside it, or a new error that lacks the cause.
  if (treeIncludes(cause, result)) return result;
  return setFrames(treeIncludes(result, cause) ? result : setCause(result, cause), site);
};

/** Calls the context if it is a callback. If that throws, the thrown value is the result. */
const evaluateContext = (context: Context<unknown[]>, cause: unknown, args: unknown[]): unknown => {
  try {
    return typeof context === 'function' ? context(cause, ...args) : context;
  } catch (failure) {
    return failure;
  }
};

const treeIncludes = (error: unknown, value: unknown): boolean => listValues(error, readDeclaredLinks).includes(value);

/** Replaces the error's frames with those of `site`. An error without frames (`stack: false`) is left alone. */
const setFrames = (error: Error, site: object): Error => {
  const [header, frames] = splitAtFrames(parseStackLines(error));
  if (frames.length) writeStack(error, [...header, ...parseCallerFrames(site)]);
  return error;
};

/** Skips leading runtime frames: after an `await`, a stack may start in the task queue. */
const parseCallerFrames = (site: object): StackFrame[] => {
  const frames = parseStack(site);
  const first = frames.findIndex(isProgramFrame);
  return first < 0 ? frames : frames.slice(first);
};
