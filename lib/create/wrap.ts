// Makes the wrapper that a context stands for.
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

/** The wrapper's message, or a function that gives that or the wrapper itself. */
export type Context<Args extends unknown[] = []> =
  ContextMessage | ((cause: unknown, ...args: Args) => Error | ContextMessage);

/** An object whose stack starts at the caller of `entry`. */
export const siteOf = (entry: { name: string }): object => {
  const site = {};
  startStackAt(site, entry);
  return site;
};

/** The wrapper holds `cause` whatever the context does, and has the frames of `site`. */
export const wrap = (cause: unknown, context: Context<unknown[]>, args: unknown[], site: object): Error => {
  const made = resultOf(context, cause, args);
  if (!isError(made)) {
    const info = read(made, 'info');
    return withFrames(new ErrorWithCause(describe(made), { cause, info: isObject(info) ? info : undefined }), site);
  }
  // A context function may hand back an error that it was given, and may forget the cause.
  if (holds(cause, made)) return made;
  return withFrames(holds(made, cause) ? made : setCause(made, cause), site);
};

/** What a context function throws counts as its result. */
const resultOf = (context: Context<unknown[]>, cause: unknown, args: unknown[]): unknown => {
  try {
    return typeof context === 'function' ? context(cause, ...args) : context;
  } catch (failure) {
    return failure;
  }
};

const holds = (error: unknown, value: unknown): boolean => listValues(error, readDeclaredLinks).includes(value);

/** An error that was made without frames gets none. */
const withFrames = (error: Error, site: object): Error => {
  const [header, frames] = splitAtFrames(parseStackLines(error));
  if (frames.length) writeStack(error, [...header, ...callersAt(site)]);
  return error;
};

/** After an `await`, a stack may start in the runtime's queue of tasks, which is no caller. */
const callersAt = (site: object): StackFrame[] => {
  const frames = parseStack(site);
  const first = frames.findIndex(isProgramFrame);
  return first < 0 ? frames : frames.slice(first);
};
