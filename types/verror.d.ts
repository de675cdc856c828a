interface VErrorInfo {
    [key: string]: any;
}
interface VErrorOptions {
    cause?: unknown;
    name?: string | undefined;
    /** Whether a `null` or `undefined` printf argument throws. */
    strict?: boolean | undefined;
    /** The stack starts at the caller of this function. */
    constructorOpt?: Function | undefined;
    info?: VErrorInfo | undefined;
    /** Whether to leave the cause's message out of this error's. */
    skipCauseMessage?: boolean | undefined;
}
interface VError$1 extends Error {
    /** The error underneath. */
    cause: () => Error | undefined;
}
interface MultiError$1 extends VError$1 {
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
    errorFromList<T extends Error>(errors: readonly T[]): T | MultiError$1 | null;
    /** Calls `func` for each error of a MultiError, or once for any other. @example VError.errorForEach(err, log) */
    errorForEach(err: Error, func: (err: Error) => void): void;
}
/** The three argument forms, with `new` or without. */
interface VErrorClass {
    new (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VError$1;
    new (message?: string, ...params: unknown[]): VError$1;
    (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VError$1;
    (message?: string, ...params: unknown[]): VError$1;
    readonly prototype: VError$1;
}
interface MultiErrorClass extends Statics {
    new (errors: readonly Error[]): MultiError$1;
    (errors: readonly Error[]): MultiError$1;
    readonly prototype: MultiError$1;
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
 * The info of the whole chain in one new object. The outer value wins.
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
 * The first error of the chain with this name, or `null`. As in verror, a MultiError's further errors are not searched.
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
declare const errorFromList: <T extends Error>(errors: readonly T[]) => T | MultiError$1 | null;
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
type SError = VError$1;
/**
 * A VError that keeps its cause's message out of its own.
 *
 * @example
 * new WError(err, 'request failed').message; // 'request failed'
 */
declare const WError: VErrorConstructor;
type WError = VError$1;
/**
 * Several errors as one. The first is its cause.
 *
 * @example
 * new MultiError([a, b]).errors(); // [a, b]
 */
declare const MultiError: MultiErrorClass;
type MultiError = MultiError$1;
/**
 * An error with a printf message, which ends with the message of its cause.
 *
 * @example
 * new VError(err, 'could not load user %d', 7).message; // 'could not load user 7: disk full'
 */
declare const VError: VErrorConstructor;
type VError = VError$1;
declare namespace VError {
    type Info = VErrorInfo;
    type Options = VErrorOptions;
    type VError = VError$1;
    type SError = VError$1;
    type WError = VError$1;
    type MultiError = MultiError$1;
}

export { MultiError, SError, VError, WError, cause, VError as default, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info };
export type { VErrorInfo as Info, VErrorOptions as Options };
