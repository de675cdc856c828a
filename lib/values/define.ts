/**
 * Gives `target` an own property without running a setter. Unless `enumerable`, it is hidden as a native error's
 * `message` and `cause` are. Returns false if `target` is frozen.
 */
export function define(target: object, key: PropertyKey, value: unknown, enumerable = false): boolean {
  return Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether the property is own and non-enumerable. */
export function isHidden(target: object, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(target, key);
  return !!own && !own.enumerable;
}
