// Small builders for the errors that tests need.

/** `chain('a', 'b')` is an error `a` whose cause is an error `b`. A last argument that is no string is used as it is. */
export function chain(...parts) {
  return parts.reduceRight((cause, part, index) => {
    if (typeof part !== 'string') return part;
    return index === parts.length - 1 ? new Error(part) : new Error(part, { cause });
  }, undefined);
}

export function wrap(message, cause) {
  return new Error(message, { cause });
}

/** An error with a stack that a test can spell out. */
export function fixed(message, props = {}, frames = [`at ${message.replace(/\W/g, '')} (/app/a.js:1:2)`]) {
  const error = Object.assign(new Error(message), props);
  error.stack = [`${error.name}: ${message}`, ...frames.map((frame) => `    ${frame}`)].join('\n');
  return error;
}

/** An error with no frames, which is quick to make in large numbers. */
export function bare(message, props) {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const error = Object.assign(new Error(message), props);
  Error.stackTraceLimit = limit;
  return error;
}

/** `link 0` is outermost, and the root cause is `root`. */
export function longChain(length) {
  let error = bare('root', { code: 'ROOT' });
  for (let index = length - 2; index >= 0; index--) error = bare(`link ${index}`, { cause: error });
  return error;
}

export function cycle() {
  const a = fixed('A');
  a.cause = fixed('B', { cause: a });
  return a;
}

export function endless() {
  return {
    message: 'more',
    get cause() {
      return endless();
    },
  };
}

/** One leaf, reached along 2 ** levels paths. */
export function diamond(levels) {
  let error = bare('leaf');
  for (let level = 0; level < levels; level++) error = bare(`level ${level}`, { errors: [error, error] });
  return error;
}

export function nestedGroups(levels) {
  let error = bare('leaf');
  for (let level = 0; level < levels; level++) error = bare(`level ${level}`, { errors: [error] });
  return error;
}

export function withThrowing(target, ...keys) {
  for (const key of keys) {
    Object.defineProperty(target, key, {
      enumerable: true,
      configurable: true,
      get() {
        throw new Error(`no ${key}`);
      },
    });
  }
  return target;
}

export function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw');
}

export function rejected(promise) {
  return promise.then(
    () => Promise.reject(new Error('It did not reject')),
    (error) => error,
  );
}

export function viaJson(value) {
  return JSON.parse(JSON.stringify(value));
}

export function E(message, fields) {
  return Object.assign(new Error(message), fields);
}

/** Gives `error` an own property that is not enumerable. */
export function hide(error, key, value) {
  return Object.defineProperty(error, key, { value });
}

export const many = (length, make) => Array.from({ length }, (_, index) => make(index));
