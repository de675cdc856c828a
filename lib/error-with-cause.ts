import { isBun } from './values/capture.js';
import { define } from './values/define.js';
import { hasPlainPrototype, isString, type UnknownObject } from './values/read.js';

/** Any object, whose keys can be read. Only `any` lets a subclass narrow it to an interface. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Facts = Record<string, any>;

export interface ErrorWithCauseOptions<T = unknown> {
  /** What went wrong underneath: any value. */
  cause?: T;
  /** Facts for the log, such as ids. `infoWithCauses` gathers them along the chain. */
  info?: object | undefined;
}

/**
 * An `Error` with a `cause`, on engines that have none too. A subclass is named after its class.
 *
 * @example
 * try {
 *   await save(order);
 * } catch (cause) {
 *   throw new ErrorWithCause('could not save', { cause, info: { orderId: order.id } });
 * }
 */
export class ErrorWithCause<T = unknown> extends Error {
  declare cause: T;
  declare info?: Facts | undefined;

  constructor(message: string, cause: T extends Error ? T : Error);
  constructor(message?: string, options?: ErrorWithCauseOptions<T>);
  constructor(message?: string, causeOrOptions?: unknown) {
    const options = toOptions(message, causeOrOptions);
    // @ts-expect-error -- ES2019 has no second argument. Engines that know it set `cause` faster than `define` does.
    super(message, options);
    applyOptions(this, options);
  }

  // The names are accessors: those survive minifying, cost nothing when unused, and are in place before the engine
  // writes the stack's first line. Declarations leave them out, so that a subclass can declare `name` as a property.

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

/** Sets what the engine and the base classes have not: `cause` and `info`. */
export const applyOptions = (error: Error & { info?: unknown }, options: UnknownObject): void => {
  if ('cause' in options && !('cause' in error)) define(error, 'cause', options.cause);
  if (options.info !== undefined && error.info === undefined) error.info = options.info;
  // Bun runs no accessor when it writes the stack's first line.
  if (isBun()) define(error, 'name', error.name);
};

/**
 * Reads a constructor's last argument. A plain object is options, unless a `message` of its own shows it to be an error
 * that went through JSON. Any other value is the cause itself.
 */
export const toOptions = (message: unknown, causeOrOptions: unknown): UnknownObject => {
  const options = (causeOrOptions ?? {}) as UnknownObject;
  try {
    const isPlain = options.constructor === Object || hasPlainPrototype(options);
    const isErrorData = isPlain && isString(options.message) && options.message !== message;
    if (isPlain && !isErrorData) return options;
  } catch {
    // What cannot be read is no options object.
  }
  return { cause: options };
};
