/**
 * Gives `target` an own property without running a setter. Unless `enumerable`, it is hidden as a native error's
 * `message` and `cause` are. Returns false if `target` is frozen.
 */
export const define = (target: object, key: PropertyKey, value: unknown, enumerable = false): boolean =>
  Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** Whether the property is own and non-enumerable. */
export const isHidden = (target: object, key: string): boolean => {
  const own = Object.getOwnPropertyDescriptor(target, key);
  return !!own && !own.enumerable;
};

/** Assigns, which is quick, unless the key is `__proto__` or, where prototypes are frozen, one such as `toString`. */
export const put = (target: Record<string, unknown>, key: string, value: unknown): void => {
  try {
    if (key !== '__proto__') {
      target[key] = value;
      return;
    }
  } catch {
    // Then it is defined.
  }
  define(target, key, value, true);
};
