// The types of `defineError`. All are exported, so that a program's own declarations can name what they infer.

/** An instance of a defined class. */
export interface DefinedError<Code = unknown, Info = unknown> extends Error {
  readonly code: Code;
  readonly info: Info;
  readonly hint?: string;
  cause: unknown;
  toJSON(): Record<string, unknown>;
}

/** A class made by `defineError`. `Extra` is what its base and `fields` add to an instance, `Options` to a call. */
export interface DefinedErrorClass<Code, Info, Extra = unknown, Options = unknown> {
  // The usual form stands twice. The compiler types a `new Set()` in an argument by the first of these, and explains a
  // wrong call by the last.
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

/** Called on a subclass, a guard knows that one's fields too. Passed on as a function, it cannot. */
export interface Guard<Data> {
  <Instance>(this: { prototype: Instance }, value: unknown): value is Data & DataOf<Omit<Instance, keyof Data>>;
  (value: unknown): value is Data;
}

/** What `is` can promise: the data of a defined error, which may have been through JSON. */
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

/** A class with no code may be the base of classes that have one. */
export type AnyIfNone<Code> = Code extends undefined ? string | number | undefined : Code;

/** Marks the errors of a class with no code, which any defined error would otherwise fit. It is a type alone. */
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

/** A class that takes `(message, options)`, or a defined one. */
export type ErrorBase = (new (message: string, options: never) => Error) | { is: unknown; prototype: DefinedError };

export interface ErrorDefinition<Base, Code, Info, Fields> {
  /** The class to extend. Its definition, if it has one, gives the defaults for these options. */
  base?: Base;
  code?: Code;
  /** The type of `info`, where no template gives it: `{} as { id: number }`. The value is not used. */
  info?: Info;
  /** The default message, or a template over `info`. */
  message?: string | ((info: Info) => string);
  /** What the reader can do about it, or a template over `info`. `formatError` shows it last. */
  hint?: string | ((info: Info) => string);
  /** What an HTTP client may see. */
  details?: ((info: Info) => object) | Record<string, unknown>;
  /** Defaults on every instance. An option of the same name in the call wins. */
  fields?: Fields;
  /** `false` skips the stack capture, which is most of the cost of an error. */
  stack?: boolean;
  /** Runs once for each finished instance. */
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

/** A base's `info` takes any key, and would hide a misspelt one. Only a type of plain fields can do without it. */
export type WithoutInfo<Instance> = 'info' extends keyof Instance
  ? DataOf<Instance> extends Instance
    ? Omit<Instance, 'info'>
    : Instance
  : Instance;

/** `ExtraOf`, or the whole type of a base where less would not fit it: one with methods or private members. */
export type Inherited<Base, Info> =
  IsOpenTo<Base, Info> extends false
    ? ExtraOf<Base>
    : DefinedError<CodeOf<Base>, Info> & DataOf<ExtraOf<Base>> extends InstanceOf<Base>
      ? ExtraOf<Base>
      : InstanceOf<Base>;

/** Whether a child with this `info` counts as its base: a defined class with no code, and no other `info`. */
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

/** A call may replace any field, and default `headers` with any others. */
export type Overrides<Fields> = unknown extends Fields
  ? unknown
  : { [Key in keyof Fields]?: Key extends 'headers' ? Fields[Key] | Record<string, unknown> : Fields[Key] };
