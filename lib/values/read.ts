// Reads that never throw, whatever getters and proxies do.

/** Any object. Functions do not count: a function that is a cause is treated as a plain value. */
export type UnknownObject = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is UnknownObject => typeof value === 'object' && value != null;

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

/** Unlike `Array.isArray`, this does not throw for a revoked proxy. */
export const isArray = (value: unknown): value is unknown[] => {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
};

/** The result of `action`, or `undefined` if it throws: for getters, proxies and methods that are not ours. */
export const attempt = <T>(action: () => T): T | undefined => {
  try {
    return action();
  } catch {
    return undefined;
  }
};

/** A property of any value, or `undefined` if it cannot be read. */
export const read = (value: unknown, key: PropertyKey): unknown => {
  try {
    // Over errors of many classes, V8 does this in less time than `value[key]`.
    return isObject(value) ? Reflect.get(value, key) : (value as UnknownObject | undefined)?.[key];
  } catch {
    return undefined;
  }
};

/** The value at a path such as `['response', 'headers']`, or `undefined`. */
export const readAtPath = (root: unknown, path: readonly string[]): unknown => {
  let value = root;
  for (const key of path) value = read(value, key);
  return value;
};

/** A property that is a string, or else the empty string. */
export const readText = (value: unknown, key: PropertyKey): string => {
  const text = read(value, key);
  return isString(text) ? text : '';
};

/** The own enumerable keys of any value. */
export const listKeys = (value: unknown): string[] => {
  try {
    return Object.keys(value as object);
  } catch {
    return [];
  }
};

/** The own keys, non-enumerable ones too, except an error's `stack`, which is slow to read. Binary data gives none. */
export const listOwnKeys = (value: unknown): string[] => {
  const keys = isObject(value) && !ArrayBuffer.isView(value) && attempt(() => Object.getOwnPropertyNames(value));
  return keys ? keys.filter((key) => key !== 'stack' || !isInstance(value, Error)) : [];
};

/** An own property, unless it is a getter. */
export const readOwn = (value: unknown, key: string): unknown => {
  try {
    return Object.getOwnPropertyDescriptor(value, key)?.value;
  } catch {
    return undefined;
  }
};

/** The length of an array, or 0 for anything else. */
export const arrayLength = (list: unknown): number => (isArray(list) ? (attempt(() => list.length) ?? 0) : 0);

/** At most `max` items from the start of an array, or `[]` for anything else. */
export const firstItems = (list: unknown, max: number): unknown[] => {
  const items = [];
  const length = Math.min(arrayLength(list), max);
  while (items.length < length) items.push(read(list, items.length));
  return items;
};

export const isInstance = <T>(value: unknown, Class: abstract new (...args: never) => T): value is T => {
  try {
    return value instanceof Class;
  } catch {
    return false;
  }
};

/** Whether a value is a Set or a Map of any realm. */
export const isCollection = (value: unknown, kind: 'Set' | 'Map'): boolean => read(value, Symbol.toStringTag) === kind;

export const hasMethod = (value: unknown, key: PropertyKey): boolean => isFunction(read(value, key));

/** The result of a method, or `undefined` if there is none or it throws. */
export const callMethod = (value: unknown, key: string, ...args: unknown[]): unknown => {
  const method = read(value, key);
  return isFunction(method) ? attempt(() => method.apply(value, args)) : undefined;
};

/** Whether a value's constructor is this realm's `Object`, as for an object literal. */
export const isPlainObject = (value: unknown): boolean => read(value, 'constructor') === Object;

/** The built-in tag of a value, such as `Date` or `Number`. It throws for a revoked proxy. */
export const typeTag = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isThenable = (value: unknown): boolean => hasMethod(value, 'then');

/** Whether the prototype is `null`, or `Object.prototype` of any realm. It throws for a revoked proxy. */
export const hasPlainPrototype = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
};
