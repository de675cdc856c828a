import { isBun } from './values/capture.js';
import { define } from './values/define.js';
import { hasPlainPrototype, isString, type UnknownObject } from './values/read.js';

/** The type of `info`: an object with any keys. It uses `any` so that a subclass can narrow it to an interface. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Facts = Record<string, any>;

export interface ErrorWithCauseOptions<T = unknown> {
  /** The underlying error. It can be any value. */
  cause?: T;
  /** Data for the log, such as ids. `infoWithCauses` merges it along the cause chain. */
  info?: object | undefined;
}

// A subclass may make `info` an accessor only if it is declared in an interface.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars -- see above */
export interface ErrorWithCause<T = unknown> {
  info?: Facts | undefined;
}

/**
 * An `Error` with a `cause`, even on engines without native support. A subclass's `name` is its class name.
 *
 * @example
 * try {
 *   await save(order);
 * } catch (cause) {
 *   throw new ErrorWithCause('could not save', { cause, info: { orderId: order.id } });
 * }
 */
export class ErrorWithCause<T = unknown> extends Error {
  /* eslint-enable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars */
  declare cause: T;

  constructor(message: string, cause: T extends Error ? T : Error);
  constructor(message?: string, options?: ErrorWithCauseOptions<T>);
  constructor(message?: string, causeOrOptions?: unknown) {
    const options = toOptions(message, causeOrOptions);
    // @ts-expect-error -- ES2019 has no second argument. Engines that know it set `cause` faster than `define` does.
    super(message, options);
    applyOptions(this, options);
  }

  // The names are getters, which survive minification, cost nothing when unused, and exist before the engine writes the
  // stack's first line. They are left out of the declarations, so that a subclass can declare `name` as a property.

  /** @internal */
  static override get name(): string {
    return 'ErrorWithCause';
  }

  /** @internal */
  override get name(): string {
    return this.constructor.name || 'ErrorWithCause';
  }

  /** @internal */
  override set name(name: string) {
    define(this, 'name', name, true);
  }
}

/** Sets `cause` and `info`, unless the engine or a base class already has. */
export const applyOptions = (error: Error & { info?: unknown }, options: UnknownObject): void => {
  if ('cause' in options && !('cause' in error)) define(error, 'cause', options.cause);
  try {
    if (options.info !== undefined && error.info === undefined) error.info = options.info;
  } catch {
    // A subclass's `get info()` may have no setter, or read a field that is not set yet.
  }
  // Bun ignores getters when it writes the stack's first line.
  if (isBun()) define(error, 'name', error.name);
};

/**
 * Normalizes a constructor's last argument. A plain object is the options, unless it has a different `message`, which
 * marks it as a serialized error. That, and any other value, is the cause.
 */
export const toOptions = (message: unknown, causeOrOptions: unknown): UnknownObject => {
  const options = (causeOrOptions ?? {}) as UnknownObject;
  try {
    const isPlain = options.constructor === Object || hasPlainPrototype(options);
    const isErrorData = isPlain && isString(options.message) && options.message !== message;
    if (isPlain && !isErrorData) return options;
  } catch {
    // A value that throws when read is treated as the cause.
  }
  return { cause: options };
};
