import { type SerializedError } from '../serialize/serialize-error.js';
import { type ErrorMap, type Verdict } from './decide.js';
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
export type JSend = {
    status: 'fail';
    data: Record<string, unknown>;
} | {
    status: 'error';
    message: string;
    code: number;
    data?: Record<string, unknown>;
};
export interface ProblemOptions {
    /** Gives the `HttpError` for an error that is none, or `undefined` to leave it to the usual rules. */
    map?: ErrorMap | undefined;
    /** Adds the whole serialized chain, as `debug`. For development only. */
    debug?: boolean | undefined;
}
/**
 * The problem document for any thrown value. The outermost `HttpError` of the chain decides, and else it is a plain 500.
 *
 * @example
 * toProblem(new ErrorWithCause('loading the page', { cause: new NotFoundError('No order 812') }));
 * // { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No order 812' }
 */
export declare const toProblem: (err: unknown, options?: ProblemOptions) => Problem;
export declare const problemFor: ({ type, title, status, message, code, details }: Verdict, err: unknown, options: ProblemOptions) => Problem;
/**
 * The JSend body for any thrown value, decided as by `toProblem`: `fail` for a 4xx status, and `error` for a 5xx.
 *
 * @example
 * toJSend(new NotFoundError('No order 812')); // { status: 'fail', data: { message: 'No order 812' } }
 */
export declare const toJSend: (err: unknown, options?: ProblemOptions) => JSend;
