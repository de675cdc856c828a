// The types of `defineError`. All are exported, so that users' declaration files can name the inferred types.

/** An instance of a defined class. */
export interface DefinedError<Code = unknown, Info = unknown> extends Error {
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
export interface DefinedErrorClass<Code, Info, Extra = unknown, Options = unknown> {
  // The usual overload is listed twice: TypeScript infers an argument such as `new Set()` from the first overload, and
  // reports a wrong call against the last.
  new (...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
  new (cause: Error, ...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
  new (cause: Error, ...args: MessageArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
  new (...args: MessageArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- see above
  new (...args: InfoArguments<Info, Options>): DefinedError<AnyIfNone<Code>, Info> & Extra;
  readonly prototype: DefinedError<AnyIfNone<Code>, Info> & Extra;
  readonly code: Code extends undefined ? unknown : Code;
  /** Whether `value` is an instance or, if the class has a `code`, any object with its name and code. */
  readonly is: Guard<DefinedErrorData<AnyIfNone<Code>, Info> & DataOf<Extra>>;
}

/** The type of `is`. `Subclass.is(value)` also narrows to the subclass's fields; `is` passed as a callback cannot. */
export interface Guard<Data> {
  <Instance>(this: { prototype: Instance }, value: unknown): value is Data & DataOf<Omit<Instance, keyof Data>>;
  (value: unknown): value is Data;
}

/** What `is` narrows to: only the data of a defined error, since the value may have been parsed from JSON. */
export interface DefinedErrorData<Code, Info> {
  readonly name: string;
  readonly message: string;
  readonly code: Code;
  readonly info: Info;
  readonly hint?: string;
  readonly stack?: string;
  readonly cause?: unknown;
}

export type DataOf<T> = { [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: T[Key] };

/** Widens a missing code, since a class without one may have subclasses that have one. */
export type AnyIfNone<Code> = Code extends undefined ? string | number | undefined : Code;

/** A type-only brand for a class with no code. Without it, every defined error would be assignable to that class. */
export interface Family<Name extends string> {
  readonly '~family': Record<Name, true>;
}

export type AnyInfo = Record<string, unknown> | undefined;

export type CallOptions<Info, Options> = { cause?: unknown; info?: AnyInfo extends Info ? object : Info } & Options;

export type InfoArguments<Info, Options> = AnyInfo extends Info
  ? [info?: object, options?: CallOptions<Info, Options>]
  : Partial<Info> extends Info
    ? [info?: Info | WithCause<Info>, options?: CallOptions<Info, Options>]
    : [info: Info | WithCause<Info>, options?: CallOptions<Info, Options>];

export type WithCause<Info> = Info & { cause: unknown };

export type MessageArguments<Info, Options> =
  Partial<Info> extends Info
    ? [message: string, options?: CallOptions<Info, Options>]
    : [message: string, options: CallOptions<Info, Options> & { info: Info }];

/** A class that takes `(message, options)`, or one made by `defineError`. */
export type ErrorBase = (new (message: string, options: never) => Error) | { is: unknown; prototype: DefinedError };

export interface ErrorDefinition<Base, Code, Info, Fields> {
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

export type InstanceOf<Base> = Base extends abstract new (...args: never) => infer Instance ? Instance : unknown;

export type CodeOf<Base> = InstanceOf<Base> extends DefinedError<infer Code> ? Code : undefined;

export type InfoOf<Base> = InstanceOf<Base> extends DefinedError<unknown, infer Info> ? Info : AnyInfo;

/** What a base adds to an instance. A defined base's `code` and `info` are left out, since they may be replaced. */
export type ExtraOf<Base> =
  InstanceOf<Base> extends DefinedError
    ? [Exclude<keyof InstanceOf<Base>, keyof DefinedError>] extends [never]
      ? unknown
      : Omit<InstanceOf<Base>, keyof DefinedError>
    : WithoutInfo<InstanceOf<Base>>;

/** Omits a base's `info`, which accepts any key and would hide typos. Only works if the base has just plain fields. */
export type WithoutInfo<Instance> = 'info' extends keyof Instance
  ? DataOf<Instance> extends Instance
    ? Omit<Instance, 'info'>
    : Instance
  : Instance;

/** `ExtraOf`, or the base's full type if a subclass needs that to be assignable to it (methods, private members). */
export type Inherited<Base, Info> =
  IsOpenTo<Base, Info> extends false
    ? ExtraOf<Base>
    : DefinedError<CodeOf<Base>, Info> & DataOf<ExtraOf<Base>> extends InstanceOf<Base>
      ? ExtraOf<Base>
      : InstanceOf<Base>;

/** Whether a subclass is assignable to its base: the base is a defined class with no code, and `info` is compatible. */
export type IsOpenTo<Base, Info> =
  InstanceOf<Base> extends Family<never>
    ? undefined extends CodeOf<Base>
      ? AnyInfo extends InfoOf<Base>
        ? true
        : [Info] extends [InfoOf<Base>]
          ? true
          : false
      : false
    : false;

/** The options that a base takes, beside those that every defined class has. */
export type OptionsOf<Base> =
  InstanceOf<Base> extends DefinedError
    ? Overrides<ExtraOf<Base>>
    : Base extends new (message: string, options: infer Options) => unknown
      ? Omit<NonNullable<Options>, 'cause' | 'info' | 'code'>
      : unknown;

/** The constructor options that override `fields`. Only `headers` accepts keys that its default lacks. */
export type Overrides<Fields> = unknown extends Fields
  ? unknown
  : { [Key in keyof Fields]?: Key extends 'headers' ? Fields[Key] | Record<string, unknown> : Fields[Key] };
