import {
  applyOptions,
  ErrorWithCause,
  type ErrorWithCauseOptions,
  type Facts,
  toOptions,
} from '../../error-with-cause.js';
import { isErrorStatus } from '../../read/status.js';
import { define } from '../../values/define.js';
import { isObject, isString, read, type UnknownObject } from '../../values/read.js';
import { acceptCopies, hasClass } from './copies.js';
import { getPhrase } from './phrases.js';

export type HttpHeaders = Record<string, string | number | readonly string[] | undefined>;

export interface HttpErrorOptions extends ErrorWithCauseOptions {
  /** Extra members of the problem document, sent to the client. Use `info` for data that only the log should get. */
  details?: object | undefined;
  /** A stable name for this kind of failure, sent to the client. */
  code?: string | number | undefined;
  /** A URI that identifies this kind of problem, sent to the client. */
  type?: string | undefined;
  /** Whether the client may see the message, `details`, `code` and `type`. Defaults to true below status 500. */
  expose?: boolean | undefined;
  /** Response headers, such as `Retry-After`. They are sent even if `expose` is false. */
  headers?: HttpHeaders | undefined;
}

/** The constructor of an error class with a fixed status, such as `NotFoundError`. */
export interface StatusClass<Status extends number> {
  new (cause: Error, message?: string, options?: HttpErrorOptions): StatusError<Status>;
  new (cause: Error, options: HttpErrorOptions): StatusError<Status>;
  new (options: HttpErrorOptions): StatusError<Status>;
  new (message?: string, options?: HttpErrorOptions): StatusError<Status>;
  readonly prototype: StatusError<Status>;
  /** @internal */
  readonly status: Status;
}

/** An `HttpError` with a fixed status. As a separate type, it keeps a failed `instanceof` from narrowing to `never`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
export interface StatusError<Status extends number> extends HttpError<Status> {}

export interface HttpError<Status extends number = number> extends ErrorWithCause {
  readonly status: Status;
  /** The same as `status`. */
  readonly statusCode: Status;
  /** Whether the client may see the message, `details`, `code` and `type`. */
  expose: boolean;
  /** Response headers. They are sent even if `expose` is false. */
  headers: HttpHeaders;
  /** Extra members of the problem document. */
  details?: Facts;
  code?: string | number | undefined;
  type?: string;
}

/** The `HttpError` constructor. With a generic class, `instanceof` would narrow `status` to `any`. */
export interface HttpErrorClass extends Omit<ErrorConstructor, 'prototype'> {
  new <Status extends number = number>(
    status: Status,
    cause: Error,
    message?: string,
    options?: HttpErrorOptions,
  ): HttpError<Status>;
  new <Status extends number = number>(status: Status, options: HttpErrorOptions): HttpError<Status>;
  new <Status extends number = number>(status: Status, message?: string, options?: HttpErrorOptions): HttpError<Status>;
  readonly prototype: HttpError;
}

/** Whether `value` is an `HttpError`, from this or any other installed copy of the package. */
export const isHttpError = (value: unknown): boolean => hasClass(value, (Class) => read(Class, 'takesStatus') === true);

/**
 * An error that sets the HTTP response, even when other errors wrap it. The message defaults to the status phrase.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * throw new HttpError(429, 'Slow down', { cause, headers: { 'Retry-After': 30 } });
 */
export const HttpError: HttpErrorClass = /* @__PURE__ */ acceptCopies(
  class extends ErrorWithCause {
    constructor(status: unknown, ...args: unknown[]) {
      const parsed = parseArguments(status, args);
      super(parsed.message, parsed.options);
      setFields(this, parsed);
    }

    static override get name(): string {
      return 'HttpError';
    }

    /** Identifies `HttpError` across package copies. `defineError` rejects it as a base, but accepts its subclasses. */
    static get takesStatus(): boolean {
      return this.prototype === HttpError.prototype;
    }

    /** For `deserializeError`: the class of a serialized error. Other libraries use the same names, but have no `expose`. */
    static findClass({ name, status, expose, request, response }: UnknownObject): unknown {
      const isOurs = typeof expose === 'boolean';
      const isFromHttpClient = !isOurs && !!(request ?? response);
      if (name === HttpError.name) return isFromHttpClient ? undefined : this;
      if (!isOurs || !isErrorStatus(status) || name !== getClassName(status)) return undefined;
      return statusClasses.get(status) ?? statusClass(status, name);
    }
  },
  isHttpError,
) as unknown as HttpErrorClass;

/** The status classes that the program has, by status. A bundler drops the unused ones, so they are not listed here. */
const statusClasses = /* @__PURE__ */ new Map<number, unknown>();

/** The name of a status class, made from its phrase: `UriTooLongError` for `URI Too Long`. */
const getClassName = (status: number): string =>
  getPhrase(status)
    .replace(/\B\w+| /g, (rest) => rest.trim().toLowerCase())
    .replace(/(Error)?$/, 'Error');

interface ParsedArguments {
  status: number;
  message: string;
  options: UnknownObject;
}

const parseArguments = (status: unknown, args: unknown[]): ParsedArguments => {
  if (!isErrorStatus(status))
    throw new RangeError(`status must be a whole number from 400 to 599, got ${describeValue(status)}`);

  const [message, options] = splitMessageAndOptions(args);
  return { status, message: isString(message) ? message : getPhrase(status), options };
};

/** Only a string can become the message, because the client may see it. */
const splitMessageAndOptions = ([first, second, third]: unknown[]): [unknown, UnknownObject] => {
  if (isMessageArgument(first)) return [first, toOptions(first, second)];
  const [message, options] = isMessageArgument(second) ? [second, third] : [undefined, second];
  // A single argument is either the options or the cause. If more follow, the first is the cause.
  if (!message && !options) return [message, toOptions(message, first)];
  return [message, { ...toOptions(message, options), cause: first }];
};

const isMessageArgument = (value: unknown): boolean => value == null || isString(value);

/** Avoids `check`, whose fuller description would double the bundle of a program that imports one status class. */
const describeValue = (value: unknown): string => {
  if (isString(value)) return `"${value}"`;
  return isObject(value) ? 'an object' : String(value);
};

const setFields = (error: object, { status, options }: ParsedArguments): void => {
  const { expose, headers, code, type, details } = options;
  const fields = error as UnknownObject;
  fields.status = status;
  fields.statusCode = status;
  fields.expose = expose === undefined ? status < 500 : expose === true;
  fields.headers = headers || {};
  if (code !== undefined) fields.code = code;
  if (type !== undefined) fields.type = type;
  if (details !== undefined) fields.details = details;
};

export const statusClass = <Status extends number>(status: Status, name: string): StatusClass<Status> => {
  // Each extra constructor frame slows stack capture, so extend Error and link to HttpError by prototype only.
  class Class extends Error {
    constructor(...args: unknown[]) {
      const parsed = parseArguments(status, args);
      // @ts-expect-error -- ES2019 has no second argument.
      super(parsed.message, parsed.options);
      applyOptions(this, parsed.options);
      setFields(this, parsed);
    }
  }
  Object.setPrototypeOf(Class.prototype, HttpError.prototype);
  define(Class, 'name', name);
  define(Class, 'status', status);
  statusClasses.set(status, Class);
  // A user's subclass of HttpError may have the same name and status, but it also inherits `takesStatus`.
  const isCopy = (other: unknown): boolean =>
    read(other, 'status') === status && read(other, 'name') === name && read(other, 'takesStatus') === undefined;
  return acceptCopies(
    Class,
    (value) => hasClass(value, isCopy) && isHttpError(value),
  ) as unknown as StatusClass<Status>;
};
