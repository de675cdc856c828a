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
export declare function withContext<T>(context: Context, work: PromiseLike<T>): Promise<T>;
export declare function withContext<T>(context: Context, work: () => T): Settled<T>;
/**
 * A function that calls `fn` as `withContext` would, with the same `this`, arguments and types. A context function
 * gets the call's arguments after the cause.
 *
 * @example
 * const loadUser = wrapErrors(fetchUser, (cause, id) => new ErrorWithCause(`could not load user ${id}`, { cause }));
 */
export declare function wrapErrors<Fn extends (...args: never) => unknown>(fn: Fn, context: Context<NoInferred<Parameters<Fn>>>): Wrapped<Fn>;
type NoInferred<T> = [T][T extends unknown ? 0 : never];
/** `Fn` itself, with its overloads and type parameters, unless it returns a thenable that is more than a promise. */
export type Wrapped<Fn extends (...args: never) => unknown> = [Settled<ReturnType<Fn>>] extends [ReturnType<Fn>] ? Fn : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Settled<ReturnType<Fn>>;
export {};
