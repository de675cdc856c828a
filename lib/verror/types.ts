// The types of the verror entry. They accept what @types/verror accepts.

export interface VErrorInfo {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- programs read these without narrowing them
  [key: string]: any;
}

export interface VErrorOptions {
  /** The underlying error. */
  cause?: unknown;
  /** The error's `name`. */
  name?: string | undefined;
  /** Whether a `null` or `undefined` printf argument throws. */
  strict?: boolean | undefined;
  /** The stack starts at the caller of this function. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes and functions alike
  constructorOpt?: Function | undefined;
  /** Data that `VError.info` returns. */
  info?: VErrorInfo | undefined;
  /** Whether to leave the cause's message out of this error's. */
  skipCauseMessage?: boolean | undefined;
}

export interface VErrorInstance extends Error {
  /** Returns the underlying error. */
  cause: () => Error | undefined;
}

export interface MultiErrorInstance extends VErrorInstance {
  /** A copy of the list of errors. */
  errors(): Error[];
}

export interface Statics {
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
export interface VErrorClass {
  new (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VErrorInstance;
  new (message?: string, ...params: unknown[]): VErrorInstance;
  (optionsOrCause: VErrorOptions | Error, message?: string, ...params: unknown[]): VErrorInstance;
  (message?: string, ...params: unknown[]): VErrorInstance;
  readonly prototype: VErrorInstance;
}

export interface MultiErrorClass extends Statics {
  new (errors: readonly Error[]): MultiErrorInstance;
  (errors: readonly Error[]): MultiErrorInstance;
  readonly prototype: MultiErrorInstance;
}

export interface VErrorConstructor extends VErrorClass, Statics {
  VError: VErrorConstructor;
  SError: VErrorConstructor;
  WError: VErrorConstructor;
  MultiError: MultiErrorClass;
}
