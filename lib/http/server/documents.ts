import { serializeError } from '../../json/serialize-error.js';
import type { SerializeOptions } from '../../snapshot/options.js';
import { checkOptions } from '../../values/check.js';
import { define } from '../../values/define.js';
import { isString } from '../../values/read.js';
import type { Problem } from './options.js';
import { compileMaskingOptions, type ProblemOptions } from './options.js';
import { type PublicError, toPublicError } from './public-error.js';

export type JSend =
  | { status: 'fail'; data: Record<string, unknown> }
  | { status: 'error'; message: string; code: number; data?: Record<string, unknown> };

/** Returns `{ debug }` if the `debug` option is on, and an empty object otherwise. */
export const buildDebug = (
  err: unknown,
  { debug }: ProblemOptions,
  masking: SerializeOptions,
): Pick<Problem, 'debug'> => (debug === true ? { debug: serializeError(err, masking) } : {});

const resolvePublicError = (err: unknown, options: ProblemOptions): PublicError => {
  checkOptions(options, 'map', 'fallback');
  const runFallback = (): unknown => options.fallback?.(err);
  return toPublicError(err, { mapped: options.map?.(err), runFallback, trustStatus: options.trustStatus });
};

/** RFC 9457 defines these members as strings, so `details` may override them only with strings. */
const STRING_MEMBERS = ['type', 'title', 'detail', 'instance'];

/**
 * Converts any thrown value to a problem document, using the outermost `HttpError` in its chain or else a generic 500.
 *
 * @example
 * toProblem(new ErrorWithCause('loading the page', { cause: new NotFoundError('No order 812') }));
 * // { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No order 812' }
 */
export const toProblem = (err: unknown, options: ProblemOptions = {}): Problem => ({
  ...buildProblem(resolvePublicError(err, options)),
  ...buildDebug(err, options, compileMaskingOptions(options)),
});

export const buildProblem = ({ type, title, status, message, code, details = {}, retryable }: PublicError): Problem => {
  const problem: Problem = { type: type || 'about:blank', title, status };
  if (message && message !== title) problem.detail = message;
  if (code !== undefined) problem.code = code;
  for (const [key, value] of Object.entries(details)) {
    if (key !== 'status' && (isString(value) || !STRING_MEMBERS.includes(key))) define(problem, key, value, true);
  }
  if (retryable !== undefined) problem.retryable = retryable;
  return problem;
};

/**
 * Converts any thrown value to a JSend body, by the rules of `toProblem`: `fail` for a 4xx status, `error` for a 5xx.
 *
 * @example
 * toJSend(new NotFoundError('No order 812')); // { status: 'fail', data: { message: 'No order 812' } }
 */
export const toJSend = (err: unknown, options: ProblemOptions = {}): JSend => {
  const publicError = resolvePublicError(err, options);
  const { status, code, details, retryable } = publicError;
  const message = publicError.message || publicError.title;
  const data = {
    ...(code !== undefined && { code }),
    ...details,
    ...(retryable !== undefined && { retryable }),
    ...buildDebug(err, options, compileMaskingOptions(options)),
  };
  if (status < 500) return { status: 'fail', data: { message, ...data } };
  // JSend requires a numeric `code`, so it holds the status. The error's code is in `data`.
  return { status: 'error', message, code: status, ...(Object.keys(data).length > 0 && { data }) };
};
