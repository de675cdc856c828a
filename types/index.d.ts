export { ErrorWithCause, ErrorWithCauseOptions, Facts } from './error-with-cause.js';
export { allCauses, causeChain, getErrorCause, rootCause } from './chain.js';
import { MaskingOptions } from './serialize.js';
export { SerializeOptions, SerializedError, serializeError } from './serialize.js';

/** An error, or any other object of a chain: the same error after JSON, for example. */
interface ErrorLike {
    name?: string;
    message?: string;
    stack?: string;
    code?: unknown;
    cause?: unknown;
    [field: string]: unknown;
}
/**
 * Whether `value` is an error: an instance of `Error`, a native error of any realm (`node:vm`, an iframe), or a
 * `DOMException`. An object that only looks like one is not.
 *
 * @example
 * isError(new TypeError('bad')); // true
 * isError({ name: 'Error', message: 'bad' }); // false
 */
declare const isError: (value: unknown) => value is Error;

/**
 * The first value among `err` and its causes that passes `predicate`, which also sees causes that are not errors.
 *
 * All `findCause…` functions also search the members of an AggregateError, and errors in fields such as
 * `originalError`. So a match means that at least one failure matched.
 *
 * @example
 * findCause(err, (value) => typeof value === 'string'); // 'disk full'
 */
declare function findCause<T>(err: unknown, predicate: (value: unknown) => value is T): T | undefined;
declare function findCause(err: unknown, predicate: (value: unknown) => unknown): unknown;
/**
 * The first instance of a class among `err` and its causes. The class may be abstract, and need not be an error.
 * It also searches the members of an AggregateError, and errors in fields such as `originalError`.
 *
 * @example
 * findCauseByReference(err, HttpError)?.status; // 404
 */
declare const findCauseByReference: <T>(err: unknown, reference: abstract new (...args: never) => T) => T | undefined;
/**
 * The first error among `err` and its causes with this `name`, or this class name if the class sets no `name`. It also
 * works on the output of `serializeError`.
 *
 * @example
 * if (findCauseByName(err, 'AbortError')) return;
 */
declare const findCauseByName: (err: unknown, name: string) => ErrorLike | undefined;
/**
 * The first error among `err` and its causes with this `code`, or one of these. It also works on the output of
 * `serializeError`.
 *
 * @example
 * if (findCauseByCode(err, ['ECONNRESET', 'ETIMEDOUT'])) retry();
 */
declare const findCauseByCode: (err: unknown, code: string | number | readonly (string | number)[]) => ErrorLike | undefined;

/**
 * Whether the work was cancelled, other than by a timeout. Looks through causes, and accepts any value, including a
 * serialized error. An AggregateError or other group counts if all its members do.
 *
 * @example
 * if (!isAbort(err)) console.error(formatError(err));
 */
declare const isAbort: (err: unknown) => boolean;
/**
 * Whether the work timed out: in a client, an AbortSignal or a database, or with an HTTP status such as 408 or 504.
 * Looks through causes and groups as `isAbort` does.
 *
 * @example
 * if (isTimeout(err)) return cached;
 */
declare const isTimeout: (err: unknown) => boolean;
/**
 * Whether a retry may succeed: after a timeout, a lost connection, throttling, a transaction conflict, or a server that
 * is not ready. The outermost boolean `retryable` overrides this. Looks through causes and groups as `isAbort` does.
 *
 * It does not mean that a retry is safe: the first call may already have taken effect.
 *
 * @example
 * await pRetry(loadPrices, { shouldRetry: isTransient });
 */
declare const isTransient: (err: unknown) => boolean;

/**
 * How long the server asked to wait, in milliseconds: the first `Retry-After` among `err`, its causes and its inner
 * errors. A date in the past gives 0, and the result is never more than `setTimeout` takes. It also works on the output
 * of `serializeError`.
 *
 * @example
 * if (isTransient(err)) await sleep(retryAfterMs(err) ?? 1000);
 */
declare const retryAfterMs: (err: unknown) => number | undefined;

/**
 * The validation issues of `err` and of every error under it, in order and without duplicates: those that
 * `messageWithCauses` prints, and the `errors` in the body of a failed response. `path` looks like `tags.0`, or is
 * `''` for the whole input. Nothing is masked, and a validator's message may quote the input.
 *
 * @example
 * throw new BadRequestError('Invalid order', { cause: err, details: { errors: allIssues(err) } });
 * // In the browser:
 * for (const { path, message } of allIssues(err)) form.setError(path, message);
 */
declare const allIssues: (err: unknown) => {
    path: string;
    message: string;
}[];

/**
 * The `info` of `err` and its causes (VError's too), merged into a new object. The outermost value of a key wins.
 *
 * @example
 * infoWithCauses(err); // { orderId: 812, table: 'orders' }
 */
declare const infoWithCauses: (err: unknown) => Record<string, unknown>;

/**
 * The messages of `err` and its causes on one line, joined by `: `. The members of a group and a validator's issues go
 * in brackets. A message that a wrapper already quotes is not repeated. Nothing is masked: `maskSecrets` does that.
 *
 * @example
 * messageWithCauses(err); // 'could not save: fetch failed: [connect ECONNREFUSED ::1:80; timed out]'
 */
declare const messageWithCauses: (err: unknown) => string;

/**
 * The stacks of `err` and its causes, joined by `\ncaused by: `. A group's members are indented under it. Nothing is
 * masked, and control characters in a stack are not escaped: `formatError` does both.
 *
 * @example
 * console.error(stackWithCauses(err));
 * // ErrorWithCause: could not save
 * //     at save (/app/orders.js:41:11)
 * // caused by: Error: disk full
 * //     at write (/app/disk.js:9:15)
 */
declare const stackWithCauses: (err: unknown) => string;

type ErrorClass = abstract new (...args: never) => Error;

interface DeserializeOptions {
    /** Your error classes, matched by name. If an error's `name` differs from its class's, pass `{ [name]: Class }`. */
    classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}
/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. Any other value
 * gives an error that describes it. No constructor of yours runs. Fields are not validated: untrusted data can set
 * `status` and `expose`.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
declare const deserializeError: (data: unknown, options?: DeserializeOptions | number) => Error;

/**
 * Given an error, returns `messageWithCauses(err)` with its secrets masked. Given a string, masks the secrets in it. The
 * rules and the options are those of `serializeError`.
 *
 * @example
 * log.error(maskSecrets(err)); // 'could not sync: GET /users?token=[redacted] failed'
 */
declare const maskSecrets: (textOrError: unknown, options?: MaskingOptions | number) => string;

/**
 * Returns an error unchanged. Any other value becomes a new error that describes it, and has it as its cause.
 *
 * @example
 * toError('disk full').message; // 'disk full'
 */
declare const toError: (value: unknown) => Error;

interface StackFrame {
    /** As the engine wrote it, such as `Order.save` or `new Order`, without `async`. */
    functionName?: string;
    /** A path or URL. For evaluated code, the file that called `eval`. */
    file?: string;
    line?: number;
    column?: number;
    async: boolean;
    /** Whether the function is built into the engine. */
    native: boolean;
    /** The unparsed line of the stack. */
    raw: string;
}

/**
 * Parses the frames of an error's stack, or of a stack string from any engine. Returns `[]` for anything else. Given an
 * error, it never mistakes a line of the message for a frame.
 *
 * @example
 * parseStack(err)[0]; // { functionName: 'save', file: '/app/orders.js', line: 41, column: 11, async: false, … }
 */
declare const parseStack: (errorOrText: unknown) => StackFrame[];

/**
 * Changes an error's message, also in its stack. Returns the error, unchanged if it is frozen.
 *
 * @example
 * throw replaceMessage(err, (old) => `config.json: ${old}`);
 */
declare const replaceMessage: <T>(error: T, message: string | ((old: string) => string)) => T;
/**
 * Removes frames from an error's stack: the given number from the top, or those that a callback matches. Returns the
 * error, unchanged if it is frozen.
 *
 * @example
 * throw dropFrames(new TypeError('id must be a number'), 1); // now points at the caller
 */
declare const dropFrames: <T>(error: T, which: number | ((frame: StackFrame, index: number) => unknown)) => T;

interface FormatOptions extends MaskingOptions {
    /** `false` shows no frames, and a number at most that many for each error. */
    frames?: boolean | number | undefined;
    /** Colours for a terminal. Off by default. */
    color?: boolean | undefined;
    /** `false` leaves out `code`, `info` and the other fields. */
    fields?: boolean | undefined;
    /** Which frames to show. By default, all but the runtime's own. */
    keepFrame?: ((frame: StackFrame) => boolean) | undefined;
    /** A folder. The files of frames below it are shown as relative paths. */
    root?: string | undefined;
    /**
     * Returns the text of a file, so that `formatError` can show the code where the root cause was created. It is called
     * only for files of code, and only under `root` if that is given. Pass `root` if the stack may be untrusted.
     */
    source?: ((file: string) => string | undefined) | undefined;
}

/**
 * Prints an error for a person to read: each cause and group member with its fields and stack frames, then any hints.
 * Secrets are masked and the size is limited, as in `serializeError`.
 *
 * @example
 * console.error(formatError(err, { color: process.stderr.isTTY, root: process.cwd() }));
 * // ErrorWithCause: could not save  (orderId: 812)
 * //     at save (orders.js:41:11)
 * // caused by Error: disk full  (code: ENOSPC)
 * //     at write (disk.js:9:15)
 */
declare const formatError: (err: unknown, options?: FormatOptions) => string;

/** An instance of a defined class. */
interface DefinedError<Code = unknown, Info = unknown> extends Error {
    /** The `code` given to `defineError`. */
    readonly code: Code;
    /** The data given to the constructor. */
    readonly info: Info;
    /** Advice on fixing the error. `formatError` prints it last. */
    readonly hint?: string;
    cause: unknown;
    /** The name, message and fields, without the stack or the cause. `serializeError` includes those. */
    toJSON(): Record<string, unknown>;
}
/** A class made by `defineError`. `Extra` is what its base and `fields` add to an instance, `Options` to a call. */
interface DefinedErrorClass<Code, Info, Extra = unknown, Options = unknown> {
    new (...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
    new (cause: Error, ...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
    new (cause: Error, ...args: MessageArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
    new (...args: MessageArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
    new (...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
    readonly prototype: DefinedError<AnyIfNone<Code>, Info> & Extra;
    readonly code: Code extends undefined ? unknown : Code;
    /** Whether `value` is an instance or, if the class has a `code`, any object with its name and code. */
    readonly is: Guard<DefinedErrorData<AnyIfNone<Code>, Info> & DataOf<Extra>>;
}
/** The type of `is`. `Subclass.is(value)` also narrows to the subclass's fields; `is` passed as a callback cannot. */
interface Guard<Data> {
    <Instance>(this: {
        prototype: Instance;
    }, value: unknown): value is Data & DataOf<Omit<Instance, keyof Data>>;
    (value: unknown): value is Data;
}
/** What `is` narrows to: only the data of a defined error, since the value may have been parsed from JSON. */
interface DefinedErrorData<Code, Info> {
    readonly name: string;
    readonly message: string;
    readonly code: Code;
    readonly info: Info;
    readonly hint?: string;
    readonly stack?: string;
    readonly cause?: unknown;
}
type DataOf<T> = {
    [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: T[Key];
};
/** Widens a missing code, since a class without one may have subclasses that have one. */
type AnyIfNone<Code> = Code extends undefined ? string | number | undefined : Code;
/** A type-only brand for a class with no code. Without it, every defined error would be assignable to that class. */
interface Family<Name extends string> {
    readonly '~family': Record<Name, true>;
}
type AnyInfo = Record<string, unknown> | undefined;
type CallOptions<Info, Options> = {
    cause?: unknown;
    info?: AnyInfo extends Info ? object : Info;
} & Options;
type InfoArguments<Info, Options> = AnyInfo extends Info ? [info?: object, options?: CallOptions<Info, Options>] : Partial<Info> extends Info ? [info?: Info | WithCause<Info>, options?: CallOptions<Info, Options>] : [info: Info | WithCause<Info>, options?: CallOptions<Info, Options>];
type WithCause<Info> = Info & {
    cause: unknown;
};
type MessageArguments<Info, Options> = Partial<Info> extends Info ? [message: string, options?: CallOptions<Info, Options>] : [message: string, options: CallOptions<Info, Options> & {
    info: Info;
}];
/** A class that takes `(message, options)`, or one made by `defineError`. */
type ErrorBase = (new (message: string, options: never) => Error) | {
    is: unknown;
    prototype: DefinedError;
};
interface ErrorDefinition<Base, Code, Info, Fields> {
    /** The class to extend. If `defineError` made it, its options are the defaults for these. */
    base?: Base;
    /** A stable name for this kind of failure. The class and its instances have it as `code`. */
    code?: Code;
    /** Declares the type of `info` if no template does: `{} as { id: number }`. The value is not used. */
    info?: Info;
    /** The default message, or a template: a function that builds it from `info`. */
    message?: string | ((info: Info) => string);
    /** Advice on fixing the error, or a function that builds it from `info`. `formatError` prints it last. */
    hint?: string | ((info: Info) => string);
    /** Data that may be sent to an HTTP client, or a function that builds it from `info`. */
    details?: ((info: Info) => object) | Record<string, unknown>;
    /** Default properties of every instance. A constructor option of the same name overrides one. */
    fields?: Fields;
    /** `false` skips the stack capture, which is most of the cost of an error. */
    stack?: boolean;
    /** Called once with each new instance, after it is fully initialized. */
    onCreate?: (error: DefinedError<Code, Info> & Fields & ExtraOf<Base>) => unknown;
}
type InstanceOf<Base> = Base extends abstract new (...args: never) => infer Instance ? Instance : unknown;
type CodeOf<Base> = InstanceOf<Base> extends DefinedError<infer Code> ? Code : undefined;
type InfoOf<Base> = InstanceOf<Base> extends DefinedError<unknown, infer Info> ? Info : AnyInfo;
/** What a base adds to an instance. A defined base's `code` and `info` are left out, since they may be replaced. */
type ExtraOf<Base> = InstanceOf<Base> extends DefinedError ? [Exclude<keyof InstanceOf<Base>, keyof DefinedError>] extends [never] ? unknown : Omit<InstanceOf<Base>, keyof DefinedError> : WithoutInfo<InstanceOf<Base>>;
/** Omits a base's `info`, which accepts any key and would hide typos. Only works if the base has just plain fields. */
type WithoutInfo<Instance> = 'info' extends keyof Instance ? DataOf<Instance> extends Instance ? Omit<Instance, 'info'> : Instance : Instance;
/** `ExtraOf`, or the base's full type if a subclass needs that to be assignable to it (methods, private members). */
type Inherited<Base, Info> = IsOpenTo<Base, Info> extends false ? ExtraOf<Base> : DefinedError<CodeOf<Base>, Info> & DataOf<ExtraOf<Base>> extends InstanceOf<Base> ? ExtraOf<Base> : InstanceOf<Base>;
/** Whether a subclass is assignable to its base: the base is a defined class with no code, and `info` is compatible. */
type IsOpenTo<Base, Info> = InstanceOf<Base> extends Family<never> ? undefined extends CodeOf<Base> ? AnyInfo extends InfoOf<Base> ? true : [Info] extends [InfoOf<Base>] ? true : false : false : false;
/** The options that a base takes, beside those that every defined class has. */
type OptionsOf<Base> = InstanceOf<Base> extends DefinedError ? Overrides<ExtraOf<Base>> : Base extends new (message: string, options: infer Options) => unknown ? Omit<NonNullable<Options>, 'cause' | 'info' | 'code'> : unknown;
/** The constructor options that override `fields`. Only `headers` accepts keys that its default lacks. */
type Overrides<Fields> = unknown extends Fields ? unknown : {
    [Key in keyof Fields]?: Key extends 'headers' ? Fields[Key] | Record<string, unknown> : Fields[Key];
};

/**
 * Creates an error class. The constructor's first argument becomes `info`, or the message if it is a string. Its second
 * argument holds `cause` and other options.
 *
 * @example
 * const UserNotFound = defineError('UserNotFound', {
 *   code: 'USER_NOT_FOUND',
 *   message: ({ id }: { id: number }) => `No user ${id}`,
 * });
 * throw new UserNotFound({ id: 7 }, { cause });
 */
declare function defineError<Base extends ErrorBase | undefined = undefined, const Code extends string | number | undefined = CodeOf<Base> & (string | number | undefined), Info = InfoOf<Base>, Fields = unknown, Name extends string = string>(name: Name, options?: ErrorDefinition<Base, Code, Info, Fields>): DefinedErrorClass<Code, Info, Inherited<Base, Info> & Fields & (undefined extends Code ? Family<Name> : unknown), OptionsOf<Base> & Overrides<Fields>>;

/** The wrapper's message, alone or with its `info`. */
type ContextMessage = string | {
    message: string;
    info?: object | undefined;
};
/** The wrapper's message, or a callback that returns either the message or the wrapper error itself. */
type Context<Args extends unknown[] = []> = ContextMessage | ((cause: unknown, ...args: Args) => Error | ContextMessage);

/** What `withContext` returns: a promise for a thenable, and any other type unchanged. */
type Settled<T> = T extends PromiseLike<infer Value> ? Promise<Value> : T;
/** What `wrapErrors` returns: `Fn`, overloads and generics included, unless a custom thenable must become a promise. */
type Wrapped<Fn extends (...args: never) => unknown> = [Settled<ReturnType<Fn>>] extends [ReturnType<Fn>] ? Fn : (this: ThisParameterType<Fn>, ...args: Parameters<Fn>) => Settled<ReturnType<Fn>>;
/** `NoInfer`, which TypeScript 5.0 lacks. */
type NoInferred<T> = [T][T extends unknown ? 0 : never];
/**
 * Runs a function or awaits a promise, and rethrows any failure wrapped in `context`. A sync function stays sync.
 *
 * @example
 * const text = await withContext({ message: 'could not read the config', info: { path } }, readFile(path, 'utf8'));
 * const config = withContext((cause) => new BadConfig({ path }, { cause }), () => JSON.parse(text));
 */
declare function withContext<T>(context: Context, work: PromiseLike<T>): Promise<T>;
declare function withContext<T>(context: Context, work: () => T): Settled<T>;
/**
 * Wraps `fn` so that each call runs as in `withContext`, with the same `this`, arguments and types. A context callback
 * receives the cause, then the call's arguments. For a generator, errors thrown during iteration are wrapped too.
 *
 * @example
 * const loadUser = wrapErrors(fetchUser, (cause, id) => `could not load user ${id}`);
 */
declare function wrapErrors<Fn extends (...args: never) => unknown>(fn: Fn, context: Context<NoInferred<Parameters<Fn>>>): Wrapped<Fn>;

/**
 * Combines a list of failures: `undefined` for none, the error itself for one (wrapped, if there is a `message`), and
 * an AggregateError for more.
 *
 * @example
 * const error = errorFromList(failures, 'some uploads failed');
 * if (error) throw error;
 */
declare function errorFromList(errors: readonly [unknown, ...unknown[]], message?: string): Error;
declare function errorFromList(errors: Iterable<unknown>, message?: string): Error | undefined;
/**
 * Sets the cause of an existing error, and returns the error. If it already has a different cause, the cause becomes an
 * AggregateError of the new one and the old one.
 *
 * @throws a TypeError that holds both errors, if `error` is frozen or is not an object.
 * @example
 * throw setCause(err, err.originalError);
 */
declare const setCause: <T extends object>(error: T, cause: unknown) => T;

export { MaskingOptions, allIssues, defineError, deserializeError, dropFrames, errorFromList, findCause, findCauseByCode, findCauseByName, findCauseByReference, formatError, infoWithCauses, isAbort, isError, isTimeout, isTransient, maskSecrets, messageWithCauses, parseStack, replaceMessage, retryAfterMs, setCause, stackWithCauses, toError, withContext, wrapErrors };
export type { AnyIfNone, AnyInfo, CallOptions, CodeOf, Context, ContextMessage, DataOf, DefinedError, DefinedErrorClass, DefinedErrorData, DeserializeOptions, ErrorBase, ErrorClass, ErrorDefinition, ErrorLike, ExtraOf, Family, FormatOptions, Guard, InfoArguments, InfoOf, Inherited, InstanceOf, IsOpenTo, MessageArguments, OptionsOf, Overrides, Settled, StackFrame, WithCause, WithoutInfo, Wrapped };
