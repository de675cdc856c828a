import { valuesOf } from '../chain/walk.js';
import { ErrorWithCause } from '../error-with-cause.js';
import { splitAtFrames, writeStack } from '../stack/edit.js';
import { linesOf, parseStack } from '../stack/parse-stack.js';
import { startStackAt } from '../values/capture.js';
import { describe } from '../shapes/describe.js';
import { declaredLinks } from '../shapes/tree.js';
import { isError } from '../values/is-error.js';
import { check, checkType } from '../misuse.js';
import { isFunction, isString, isThenable } from '../values/read.js';
import { setCause } from './group.js';

/** The wrapper's message, or a function that makes the wrapper. */
export type Context<Args extends unknown[] = []> = string | ((cause: unknown, ...args: Args) => Error);

/** The result of the work: a thenable becomes a promise, and anything else stays as it is. */
export type Settled<T> = T extends PromiseLike<infer Value> ? Promise<Value> : T;

/**
 * Runs a function or awaits a promise. A failure is wrapped and thrown again, and synchronous work stays synchronous.
 *
 * @example
 * const text = await withContext('could not read the config', readFile(path, 'utf8'));
 * const config = withContext((cause) => new BadConfig({ path }, { cause }), () => JSON.parse(text));
 */
export function withContext<T>(context: Context, work: PromiseLike<T>): Promise<T>;
export function withContext<T>(context: Context, work: () => T): Settled<T>;
export function withContext(context: Context, work: unknown): unknown {
  checkType('context', context, 'string', 'function');
  check(isFunction(work) || isThenable(work), 'work', 'a function or a promise', work);
  try {
    return watch(isFunction(work) ? work() : work, context, [], withContext);
  } catch (cause) {
    throw wrap(cause, context, [], siteOf(withContext));
  }
}

/**
 * A function that calls `fn` as `withContext` would, with the same `this`, arguments and types. A context function
 * gets the call's arguments after the cause.
 *
 * @example
 * const loadUser = wrapErrors(fetchUser, (cause, id) => new ErrorWithCause(`could not load user ${id}`, { cause }));
 */
export function wrapErrors<Fn extends (...args: never) => unknown>(
  fn: Fn,
  context: Context<NoInferred<Parameters<Fn>>>,
): Wrapped<Fn>;
export function wrapErrors(fn: (...args: unknown[]) => unknown, context: Context<unknown[]>): unknown {
  checkType('fn', fn, 'function');
  checkType('context', context, 'string', 'function');
  function wrapped(this: unknown, ...args: unknown[]): unknown {
    try {
      return watch(fn.apply(this, args), context, args, wrapped);
    } catch (cause) {
      throw wrap(cause, context, args, siteOf(wrapped));
    }
  }
  // Frameworks look at both: Express tells an error handler by its length.
  return Object.defineProperties(wrapped, { name: { value: fn.name }, length: { value: fn.length } });
}

type Entry = (...args: never) => unknown;

type NoInferred<T> = [T][T extends unknown ? 0 : never];

/** `Fn` itself, with its overloads and type parameters, unless it returns a thenable that is more than a promise. */
export type Wrapped<Fn extends (...args: never) => unknown> = [Settled<ReturnType<Fn>>] extends [ReturnType<Fn>]
  ? Fn
  : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Settled<ReturnType<Fn>>;

const watch = (result: unknown, context: Context<unknown[]>, args: unknown[], entry: Entry): unknown => {
  if (!isThenable(result)) return result;
  // By the time of the failure the caller is off the stack, so its frames are taken now.
  const site = siteOf(entry);
  return Promise.resolve(result).catch((cause: unknown) => {
    throw wrap(cause, context, args, site);
  });
};

/** An object whose stack starts at the caller of `entry`. */
const siteOf = (entry: Entry): object => {
  const site = {};
  startStackAt(site, entry);
  return site;
};

const wrap = (cause: unknown, context: Context<unknown[]>, args: unknown[], site: object): Error => {
  let made: unknown = context;
  try {
    if (!isString(context)) made = context(cause, ...args);
  } catch (failure) {
    made = failure;
  }
  // A context function may hand back an error that it was given, and may forget the cause.
  const wrapper = isError(made) ? made : new ErrorWithCause(describe(made), { cause });
  if (wrapper === made && valuesOf(cause, declaredLinks).includes(made)) return wrapper;
  if (wrapper === made && !valuesOf(made, declaredLinks).includes(cause)) setCause(wrapper, cause);

  const [header, frames] = splitAtFrames(linesOf(wrapper));
  if (frames.length) writeStack(wrapper, [...header, ...parseStack(site)]);
  return wrapper;
};
