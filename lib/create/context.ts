import { hasAsyncStacks } from '../values/capture.js';
import { check, checkType } from '../values/check.js';
import { isFunction, isObject, isThenable, read } from '../values/read.js';
import { captureSite, type Context, wrapCause } from './wrap.js';

/** What `withContext` returns: a promise for a thenable, and any other type unchanged. */
export type Settled<T> = T extends PromiseLike<infer Value> ? Promise<Value> : T;

/** What `wrapErrors` returns: `Fn`, overloads and generics included, unless a custom thenable must become a promise. */
export type Wrapped<Fn extends (...args: never) => unknown> = [Settled<ReturnType<Fn>>] extends [ReturnType<Fn>]
  ? Fn
  : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Settled<ReturnType<Fn>>;

/** `NoInfer`, which TypeScript 5.0 lacks. */
type NoInferred<T> = [T][T extends unknown ? 0 : never];

/**
 * Runs a function or awaits a promise, and rethrows any failure wrapped in `context`. A sync function stays sync.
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
    return wrapLaterFailures(isFunction(work) ? work() : work, context, [], withContext);
  } catch (cause) {
    throw wrapCause(cause, context, [], captureSite(withContext));
  }
}

/**
 * Wraps `fn` so that each call runs as in `withContext`, with the same `this`, arguments and types. A context callback
 * receives the cause, then the call's arguments. For a generator, errors thrown during iteration are wrapped too.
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
      return wrapLaterFailures(fn.apply(this, args), context, args, wrapped);
    } catch (cause) {
      throw wrapCause(cause, context, args, captureSite(wrapped));
    }
  }
  // Frameworks read both: Express recognizes an error handler by its `length`.
  return Object.defineProperties(wrapped, { name: { value: fn.name }, length: { value: fn.length } });
}

type AnyContext = Context<unknown[]>;

const checkContext = (context: unknown): void => {
  if (isObject(context)) checkType('context.message', context.message, 'string');
  else checkType('context', context, 'string', 'function');
};

const HAS_ASYNC_STACKS = /* @__PURE__ */ hasAsyncStacks();

/** Wraps the failures of a promise or generator. `entry` is the function that the user called. */
const wrapLaterFailures = (result: unknown, context: AnyContext, args: unknown[], entry: { name: string }): unknown => {
  if (isThenable(result)) return wrapPromise(result, context, args, HAS_ASYNC_STACKS ? undefined : captureSite(entry));
  const kind = read(result, Symbol.toStringTag);
  if (kind === 'Generator') return wrapGenerator(result as Generator, context, args);
  if (kind === 'AsyncGenerator') return wrapAsyncGenerator(result as AsyncGenerator, context, args);
  return result;
};

/** Uses `then`, since `await` would add this function to the stack of every error that the work creates. */
const wrapPromise = (promise: unknown, context: AnyContext, args: unknown[], site?: object): Promise<unknown> =>
  Promise.resolve(promise).then(undefined, function onFailure(cause: unknown) {
    throw wrapCause(cause, context, args, site ?? captureSite(onFailure));
  });

function* wrapGenerator(generator: Generator, context: AnyContext, args: unknown[]): Generator {
  try {
    return (yield* generator) as unknown;
  } catch (cause) {
    throw wrapCause(cause, context, args, captureSite(wrapGenerator));
  }
}

async function* wrapAsyncGenerator(generator: AsyncGenerator, context: AnyContext, args: unknown[]): AsyncGenerator {
  try {
    return (yield* generator) as unknown;
  } catch (cause) {
    throw wrapCause(cause, context, args, captureSite(wrapAsyncGenerator));
  }
}
