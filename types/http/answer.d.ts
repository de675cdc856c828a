import { type Problem, type ProblemOptions } from './documents.js';
import { type HeaderMap } from './headers.js';
export interface HandlerOptions extends ProblemOptions {
    /** For logging: called once for each error, with the document that the client gets. */
    onError?: ((err: unknown, problem: Problem) => unknown) | undefined;
    /** Gives what to send as `application/json` in place of the problem document. */
    body?: ((problem: Problem, err: unknown) => unknown) | undefined;
}
export interface Answer {
    status: number;
    title: string;
    headers: HeaderMap;
    body: string;
}
export declare const checkHandlerOptions: (options: HandlerOptions) => void;
/** A callback that fails is reported and passed over: the client is answered whatever happens. */
export declare const answer: (err: unknown, accept: unknown, options: HandlerOptions) => Answer;
/** The last resort, for a failure that nothing else would show. */
export declare const report: (err: unknown, lead?: string) => void;
