interface VErrorInfo {
    [key: string]: any;
}
interface VErrorOptions {
    /** The underlying error. */
    cause?: unknown;
    /** The error's `name`. */
    name?: string | undefined;
    /** Whether a `null` or `undefined` printf argument throws. */
    strict?: boolean | undefined;
    /** The stack starts at the caller of this function. */
    constructorOpt?: Function | undefined;
    /** Data that `VError.info` returns. */
    info?: VErrorInfo | undefined;
    /** Whether to leave the cause's message out of this error's. */
    skipCauseMessage?: boolean | undefined;
}
interface VErrorInstance extends Error {
    /** Returns the underlying error. */
    cause: () => Error | undefined;
}
interface MultiErrorInstance extends VErrorInstance {
    /** A copy of the list of errors. */
    errors(): Error[];
}
interface Statics {
    /** The direct cause, or `null`. @example VError.cause(err) */
    cause(err: Error): Error | null;
    /** The info of the whole chain. The outer value wins. @example VError.info(err).port */
    info(err: Error): VErrorInfo;
    /** The stacks of the whole chain. @example console.error(VError.fullStack(err)) */
    fullStack(err: Error): string;
    /** The first error of the chain with this name, or `null`. @example VError.findCauseByName(err, 'Timeout') */
    findCauseByName(err: Error, name: string): Error | null;
    /** Whether an error of the chain has this name. @example VError.hasCauseWithName(err, 'Timeout') */
    hasCauseWithName(err: Error, name: string): boolean;
    /** `null`, the only error, or a MultiError. @example callback(VError.errorFromList(errors)) */
    errorFromList<T extends Error>(errors: readonly T[]): T | MultiErrorInstance | null;
    /** Calls `func` for each error of a MultiError, or once for any other. @example VError.errorForEach(err, log) */
    errorForEach(err: Error, func: (err: Error) => void): void;
}
/** The three argument forms, with `new` or without. */
interface VErrorClass {
    new (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VErrorInstance;
    new (message?: string, ...params: unknown[]): VErrorInstance;
    (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VErrorInstance;
    (message?: string, ...params: unknown[]): VErrorInstance;
    readonly prototype: VErrorInstance;
}
interface MultiErrorClass extends Statics {
    new (errors: readonly Error[]): MultiErrorInstance;
    (errors: readonly Error[]): MultiErrorInstance;
    readonly prototype: MultiErrorInstance;
}
interface VErrorConstructor extends VErrorClass, Statics {
    VError: VErrorConstructor;
    SError: VErrorConstructor;
    WError: VErrorConstructor;
    MultiError: MultiErrorClass;
}

/**
 * The direct cause of `err` if that is an error, or `null`.
 *
 * @example
 * cause(new VError(diskError, 'could not save')); // diskError
 */
declare const cause: (err: Error) => Error | null;
/**
 * Merges the info of the whole chain into a new object. If a key repeats, the outermost value wins.
 *
 * @example
 * info(new VError({ info: { port: 80 } }, 'refused')); // { port: 80 }
 */
declare const info: (err: Error) => VErrorInfo;
/**
 * The stacks of the chain, joined by `\ncaused by: `.
 *
 * @example
 * console.error(fullStack(err));
 */
declare const fullStack: (err: Error) => string;
/**
 * The first error of the chain with this name, or `null`. As in verror, only a MultiError's first error is searched.
 *
 * @example
 * findCauseByName(err, 'TimeoutError');
 */
declare const findCauseByName: (err: Error, name: string) => Error | null;
/**
 * Whether an error of the chain has this name.
 *
 * @example
 * if (hasCauseWithName(err, 'TimeoutError')) retry();
 */
declare const hasCauseWithName: (err: Error, name: string) => boolean;
/**
 * `null` for no errors, the error itself for one, and a MultiError for more.
 *
 * @example
 * callback(errorFromList(errors));
 */
declare const errorFromList: <T extends Error>(errors: readonly T[]) => T | MultiErrorInstance | null;
/**
 * Calls `func` with each error of a MultiError, or once with any other error.
 *
 * @example
 * errorForEach(err, (one) => console.error(one.message));
 */
declare const errorForEach: (err: Error, func: (err: Error) => void) => void;

/**
 * A VError whose printf throws on `null` and `undefined`.
 *
 * @example
 * new SError('no user "%s"', name);
 */
declare const SError: VErrorConstructor;
type SError = VErrorInstance;
/**
 * A VError that keeps its cause's message out of its own.
 *
 * @example
 * new WError(err, 'request failed').message; // 'request failed'
 */
declare const WError: VErrorConstructor;
type WError = VErrorInstance;
/**
 * Several errors as one. The first is its cause.
 *
 * @example
 * new MultiError([a, b]).errors(); // [a, b]
 */
declare const MultiError: MultiErrorClass;
type MultiError = MultiErrorInstance;
/**
 * An error with a printf message, which ends with the message of its cause.
 *
 * @example
 * new VError(err, 'could not load user %d', 7).message; // 'could not load user 7: disk full'
 */
declare const VError: VErrorConstructor;
type VError = VErrorInstance;
declare namespace VError {
    type Info = VErrorInfo;
    type Options = VErrorOptions;
    type VError = VErrorInstance;
    type SError = VErrorInstance;
    type WError = VErrorInstance;
    type MultiError = MultiErrorInstance;
}

declare namespace VError {
    export type { MultiErrorClass, MultiErrorInstance, VErrorConstructor, VErrorInstance };
}
export = VError;
