import { hasAsyncStacks } from '../values/capture.js';
import { check, checkType } from '../values/check.js';
import { isFunction, isObject, isThenable, read } from '../values/read.js';
import { type Context, siteOf, wrap } from './wrap.js';

/** The result of the work: a thenable becomes a promise, and anything else stays as it is. */
export type Settled<T> = T extends PromiseLike<infer Value> ? Promise<Value> : T;

/** `Fn` itself, with its overloads and type parameters, unless it returns a thenable that is more than a promise. */
export type Wrapped<Fn extends (...args: never) => unknown> = [Settled<ReturnType<Fn>>] extends [ReturnType<Fn>]
  ? Fn
  : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Settled<ReturnType<Fn>>;

/** `NoInfer`, which TypeScript 5.0 lacks. */
type NoInferred<T> = [T][T extends unknown ? 0 : never];

/**
 * Runs a function or awaits a promise. A failure is wrapped and thrown again, and synchronous work stays synchronous.
 *
 * @example
 * const text = await withContext({ message: 'could not read the config', info: { path } }, readFile(path, 'utf8'));
 * const config = withContext((cause) => new BadConfig({ path }, { cause }), () => JSON.parse(text));
 */
export function withContext<T>(context: Context, work: PromiseLike<T>): Promise<T>;
export function withContext<T>(context: Context, work: () => T): Settled<T>;
export function withContext(context: Context, work: unknown): unknown {
  checkContext(context);
  check(isFunction(work) || isThenable(work), 'work', 'a function or a promise', work);
  try {
    return watch(isFunction(work) ? work() : work, context, [], withContext);
  } catch (cause) {
    throw wrap(cause, context, [], siteOf(withContext));
  }
}

/**
 * A function that calls `fn` as `withContext` would, with the same `this`, arguments and types. A context function
 * gets the call's arguments after the cause. A generator's failures are wrapped while it is iterated.
 *
 * @example
 * const loadUser = wrapErrors(fetchUser, (cause, id) => `could not load user ${id}`);
 */
export function wrapErrors<Fn extends (...args: never) => unknown>(
  fn: Fn,
  context: Context<NoInferred<Parameters<Fn>>>,
): Wrapped<Fn>;
export function wrapErrors(fn: (...args: unknown[]) => unknown, context: AnyContext): unknown {
  checkType('fn', fn, 'function');
  checkContext(context);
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

type AnyContext = Context<unknown[]>;

const checkContext = (context: unknown): void => {
  if (isObject(context)) checkType('context.message', context.message, 'string');
  else checkType('context', context, 'string', 'function');
};

const HAS_ASYNC_STACKS = /* @__PURE__ */ hasAsyncStacks();

/** A result that can still fail gets a watcher. `entry` is the function that the program called. */
const watch = (result: unknown, context: AnyContext, args: unknown[], entry: { name: string }): unknown => {
  if (isThenable(result)) return watchPromise(result, context, args, HAS_ASYNC_STACKS ? undefined : siteOf(entry));
  const kind = read(result, Symbol.toStringTag);
  if (kind === 'Generator') return watchGenerator(result as Generator, context, args);
  if (kind === 'AsyncGenerator') return watchAsyncGenerator(result as AsyncGenerator, context, args);
  return result;
};

/** An `await` here would put this function into the stack of every error that the work makes. */
const watchPromise = (promise: unknown, context: AnyContext, args: unknown[], site?: object): Promise<unknown> =>
  Promise.resolve(promise).then(undefined, function onFailure(cause: unknown) {
    throw wrap(cause, context, args, site ?? siteOf(onFailure));
  });

function* watchGenerator(generator: Generator, context: AnyContext, args: unknown[]): Generator {
  try {
    return (yield* generator) as unknown;
  } catch (cause) {
    throw wrap(cause, context, args, siteOf(watchGenerator));
  }
}

async function* watchAsyncGenerator(generator: AsyncGenerator, context: AnyContext, args: unknown[]): AsyncGenerator {
  try {
    return (yield* generator) as unknown;
  } catch (cause) {
    throw wrap(cause, context, args, siteOf(watchAsyncGenerator));
  }
}
