import {
  applyOptions,
  ErrorWithCause,
  type ErrorWithCauseOptions,
  type Facts,
  toOptions,
} from '../../error-with-cause.js';
import { isErrorStatus } from '../../read/status.js';
import { define } from '../../values/define.js';
import { attempt, isObject, isString, read, type UnknownObject } from '../../values/read.js';
import { phraseOf } from './phrases.js';

export type HttpHeaders = Record<string, string | number | readonly string[] | undefined>;

export interface HttpErrorOptions extends ErrorWithCauseOptions {
  /** For the client: members of the problem document. `info` is for the log, and is never sent. */
  details?: object | undefined;
  /** For the client: a stable name for this kind of failure. */
  code?: string | number | undefined;
  /** For the client: a URI that identifies this kind of problem. */
  type?: string | undefined;
  /** Whether the client may see the message, `details`, `code` and `type`. By default, below status 500. */
  expose?: boolean | undefined;
  /** Sent whether the error is exposed or not, such as `Retry-After`. */
  headers?: HttpHeaders | undefined;
}

/** The class of one status. */
export interface StatusClass<Status extends number> {
  new (cause: Error, message?: string, options?: HttpErrorOptions): StatusError<Status>;
  new (cause: Error, options: HttpErrorOptions): StatusError<Status>;
  new (options: HttpErrorOptions): StatusError<Status>;
  new (message?: string, options?: HttpErrorOptions): StatusError<Status>;
  readonly prototype: StatusError<Status>;
  /** @internal */
  readonly status: Status;
}

/** A type of its own, or else an `HttpError` that is no `NotFoundError` would be `never`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
export interface StatusError<Status extends number> extends HttpError<Status> {}

export interface HttpError<Status extends number = number> extends ErrorWithCause {
  readonly status: Status;
  readonly statusCode: Status;
  expose: boolean;
  headers: HttpHeaders;
  details?: Facts;
  code?: string | number | undefined;
  type?: string;
}

/** It is spelt out, since `instanceof` would give a generic class's `status` the type `any`. */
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

/**
 * An error that decides an HTTP response, however deeply it is wrapped. The message defaults to the status's phrase.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * throw new HttpError(429, 'Slow down', { cause, headers: { 'Retry-After': 30 } });
 */
export const HttpError: HttpErrorClass = class extends ErrorWithCause {
  constructor(status: unknown, ...args: unknown[]) {
    const call = readCall(status, args);
    super(call.message, call.options);
    setFields(this, call);
  }

  static override get name(): string {
    return 'HttpError';
  }

  /** Marks this class in any copy of the package. Unlike its subclasses, it is no base for `defineError`. */
  static get takesStatus(): boolean {
    return this.prototype === HttpError.prototype;
  }
} as unknown as HttpErrorClass;

/** How many classes a subclass may stand below `HttpError`. A proxy can have prototypes without end. */
const MAX_CLASS_DEPTH = 50;

/** Whether `value` is an `HttpError`, of this copy of the package or of another one that is installed. */
export const isHttpError = (value: unknown): boolean => {
  let prototype = value;
  for (let depth = 0; depth < MAX_CLASS_DEPTH && isObject(prototype); depth++) {
    prototype = attempt((): unknown => Object.getPrototypeOf(prototype));
    if (read(read(prototype, 'constructor'), 'takesStatus') === true) return true;
  }
  return false;
};

interface Call {
  status: number;
  message: string;
  options: UnknownObject;
}

const readCall = (status: unknown, args: unknown[]): Call => {
  if (!isErrorStatus(status))
    throw new RangeError(`status must be a whole number from 400 to 599, got ${show(status)}`);

  const [message, options] = messageAndOptionsIn(args);
  return { status, message: isString(message) ? message : phraseOf(status), options };
};

/** Only a string becomes the message, since a client may read it. */
const messageAndOptionsIn = ([first, second, third]: unknown[]): [unknown, UnknownObject] => {
  if (isMessage(first)) return [first, toOptions(first, second)];
  const [message, given] = isMessage(second) ? [second, third] : [undefined, second];
  // Alone, the first argument may be the options or the cause. With more after it, it is the cause.
  if (!message && !given) return [message, toOptions(message, first)];
  return [message, { ...toOptions(message, given), cause: first }];
};

const isMessage = (value: unknown): boolean => value == null || isString(value);

/** Less thorough than `misuse`, which would double the bundle of a program that imports one status class. */
const show = (value: unknown): string => {
  if (isString(value)) return `"${value}"`;
  return isObject(value) ? 'an object' : String(value);
};

const setFields = (error: object, { status, options }: Call): void => {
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
  // Each constructor on the way makes the stack dearer, so this class calls Error's and only inherits from HttpError.
  class Class extends Error {
    constructor(...args: unknown[]) {
      const call = readCall(status, args);
      // @ts-expect-error -- ES2019 has no second argument.
      super(call.message, call.options);
      applyOptions(this, call.options);
      setFields(this, call);
    }
  }
  Object.setPrototypeOf(Class.prototype, HttpError.prototype);
  define(Class, 'name', name);
  define(Class, 'status', status);
  return Class as unknown as StatusClass<Status>;
};
