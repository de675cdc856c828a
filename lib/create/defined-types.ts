// The types of `defineError`.

/** An instance of a defined class. */
export interface DefinedError<Code = unknown, Info = unknown> extends Error {
  readonly code: Code;
  readonly info: Info;
  readonly hint?: string;
  cause?: unknown;
  toJSON(): Record<string, unknown>;
}

/** A class made by `defineError`. `Extra` is what its base and `fields` add to an instance, `Options` to a call. */
export interface DefinedErrorClass<Code, Info, Extra = unknown, Options = unknown> {
  new (cause: Error, ...args: InfoArguments<Info, Options>): DefinedError<Code, Info> & Extra;
  new (cause: Error, ...args: MessageArguments<Info, Options>): DefinedError<Code, Info> & Extra;
  new (...args: MessageArguments<Info, Options>): DefinedError<Code, Info> & Extra;
  new (...args: InfoArguments<Info, Options>): DefinedError<Code, Info> & Extra;
  readonly prototype: DefinedError<Code, Info> & Extra;
  /** Whether `value` is an instance or, if the class has a `code`, any object with its name and code. */
  readonly is: (value: unknown) => value is DefinedErrorData<Code, Info> & DataOf<Extra>;
}

/** What `is` can promise: the data of a defined error, which may have been through JSON. */
export interface DefinedErrorData<Code, Info> {
  readonly name: string;
  readonly message: string;
  readonly code: Code;
  readonly info: Info;
  readonly hint?: string;
}

export type DataOf<T> = { [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: T[Key] };

export type AnyInfo = Record<string, unknown> | undefined;

type CallOptions<Info, Options> = { cause?: unknown; info?: AnyInfo extends Info ? object : Info } & Options;

type InfoArguments<Info, Options> = AnyInfo extends Info
  ? [info?: object, options?: CallOptions<Info, Options>]
  : Partial<Info> extends Info
    ? [info?: Info, options?: CallOptions<Info, Options>]
    : [info: Info, options?: CallOptions<Info, Options>];

type MessageArguments<Info, Options> =
  Partial<Info> extends Info
    ? [message: string, options?: CallOptions<Info, Options>]
    : [message: string, options: CallOptions<Info, Options> & { info: Info }];

/** A class that takes `(message, options)`, or a defined one. */
export type ErrorBase = (new (message: string, options: never) => Error) | { is: unknown; prototype: DefinedError };

export interface ErrorDefinition<Base, Code, Info, Fields> {
  /** The class to extend. Its definition, if it has one, gives the defaults for these options. */
  base?: Base;
  code?: Code;
  /** The default message, or a template over `info`. */
  message?: string | ((info: Info) => string);
  /** What the reader can do about it. `formatError` shows it last. */
  hint?: string;
  /** What an HTTP client may see. */
  details?: ((info: Info) => object) | Record<string, unknown>;
  /** Defaults on every instance. An option of the same name in the call wins. */
  fields?: Fields;
  /** `false` skips the stack capture, which is most of the cost of an error. */
  stack?: boolean;
  /** Runs once for each finished instance. */
  onCreate?: (error: DefinedError<Code, Info> & Fields & ExtraOf<Base>) => unknown;
}

type InstanceOf<Base> = Base extends abstract new (...args: never) => infer Instance ? Instance : unknown;

export type CodeOf<Base> = InstanceOf<Base> extends DefinedError<infer Code> ? Code : undefined;

export type InfoOf<Base> = InstanceOf<Base> extends DefinedError<unknown, infer Info> ? Info : AnyInfo;

/** What a base adds to an instance. A defined base's `code` and `info` are left out, since they may be replaced. */
export type ExtraOf<Base> =
  InstanceOf<Base> extends DefinedError
    ? [Exclude<keyof InstanceOf<Base>, keyof DefinedError>] extends [never]
      ? unknown
      : Omit<InstanceOf<Base>, keyof DefinedError>
    : InstanceOf<Base>;

/** The options that a base takes, beside those that every defined class has. */
export type OptionsOf<Base> =
  InstanceOf<Base> extends DefinedError
    ? Overrides<ExtraOf<Base>>
    : Base extends new (message: string, options: infer Options) => unknown
      ? Omit<NonNullable<Options>, 'cause' | 'info' | 'code'>
      : unknown;

export type Overrides<Fields> = unknown extends Fields ? unknown : Partial<Fields>;
