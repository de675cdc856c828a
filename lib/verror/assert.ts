import { define } from '../values/define.js';

/** Throws a look-alike of the AssertionError that verror throws on misuse. Browsers have no `node:assert`. */
export function assert(ok: unknown, message: string): asserts ok {
  if (ok) return;
  const error = new Error(message);
  define(error, 'name', 'AssertionError');
  throw Object.assign(error, { code: 'ERR_ASSERTION' });
}
