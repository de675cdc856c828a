import { define } from '../values/define.js';

/** Throws what verror throws for misuse: an error that passes for one of `node:assert`'s, which browsers lack. */
export function assert(ok: unknown, message: string): asserts ok {
  if (ok) return;
  const error = new Error(message);
  define(error, 'name', 'AssertionError');
  throw Object.assign(error, { code: 'ERR_ASSERTION' });
}
