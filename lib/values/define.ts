/**
 * Gives `target` an own property without running a setter. By default it is non-enumerable, like a native error's
 * `message` and `cause`. Returns false if `target` is frozen.
 */
export const define = (target: object, key: PropertyKey, value: unknown, enumerable = false): boolean =>
  Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** Whether the property is own and non-enumerable. */
export const isNonEnumerable = (target: object, key: string): boolean =>
  Object.getOwnPropertyDescriptor(target, key)?.enumerable === false;

/** Adds a key to plain data. An assignment is much faster than `define`, but fails for `toString` where prototypes are frozen. */
export const setOwn = (target: Record<string, unknown>, key: string, value: unknown): void => {
  try {
    if (key === '__proto__') define(target, key, value, true);
    else target[key] = value;
  } catch {
    define(target, key, value, true);
  }
};
