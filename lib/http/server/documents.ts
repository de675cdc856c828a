import { type SerializedError, serializeError } from '../../json/serialize-error.js';
import type { SerializeOptions } from '../../snapshot/options.js';
import { checkOptions } from '../../values/check.js';
import { define } from '../../values/define.js';
import { isString } from '../../values/read.js';
import { decide, type Verdict } from './decide.js';
import { maskingOptionsOf, type ProblemOptions } from './options.js';

/** A problem document of RFC 9457. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail?: string;
  code?: string | number;
  debug?: SerializedError;
  [member: string]: unknown;
}

export type JSend =
  | { status: 'fail'; data: Record<string, unknown> }
  | { status: 'error'; message: string; code: number; data?: Record<string, unknown> };

/** The member `debug`, if the options ask for it. */
export const debugOf = (err: unknown, { debug }: ProblemOptions, masking: SerializeOptions): Pick<Problem, 'debug'> =>
  debug === true ? { debug: serializeError(err, masking) } : {};

const verdictFor = (err: unknown, options: ProblemOptions): Verdict => {
  checkOptions(options, 'map');
  return decide(err, { mapped: options.map?.(err), trustStatus: options.trustStatus });
};

/** RFC 9457 defines these as strings, so details can replace them only with one. */
const TEXT_MEMBERS = ['type', 'title', 'detail', 'instance'];

/**
 * The problem document for any thrown value. The outermost `HttpError` of the chain decides, and else it is a plain 500.
 *
 * @example
 * toProblem(new ErrorWithCause('loading the page', { cause: new NotFoundError('No order 812') }));
 * // { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No order 812' }
 */
export const toProblem = (err: unknown, options: ProblemOptions = {}): Problem => ({
  ...problemFor(verdictFor(err, options)),
  ...debugOf(err, options, maskingOptionsOf(options)),
});

export const problemFor = ({ type, title, status, message, code, details = {} }: Verdict): Problem => {
  const problem: Problem = { type: type || 'about:blank', title, status };
  if (message && message !== title) problem.detail = message;
  if (code !== undefined) problem.code = code;
  for (const [key, value] of Object.entries(details)) {
    if (key !== 'status' && (isString(value) || !TEXT_MEMBERS.includes(key))) define(problem, key, value, true);
  }
  return problem;
};

/**
 * The JSend body for any thrown value, decided as by `toProblem`: `fail` for a 4xx status, and `error` for a 5xx.
 *
 * @example
 * toJSend(new NotFoundError('No order 812')); // { status: 'fail', data: { message: 'No order 812' } }
 */
export const toJSend = (err: unknown, options: ProblemOptions = {}): JSend => {
  const verdict = verdictFor(err, options);
  const { status, code, details } = verdict;
  const message = verdict.message || verdict.title;
  const data = {
    ...(code !== undefined && { code }),
    ...details,
    ...debugOf(err, options, maskingOptionsOf(options)),
  };
  if (status < 500) return { status: 'fail', data: { message, ...data } };
  // JSend's own `code` is a number.
  return { status: 'error', message, code: status, ...(Object.keys(data).length > 0 && { data }) };
};
