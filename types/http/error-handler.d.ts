import { type HandlerOptions } from './answer.js';
/** The part of `node:http`'s request that the handler uses. */
export interface NodeRequest {
    readonly method?: string | undefined;
    readonly headers: {
        readonly accept?: string | undefined;
    };
}
/** The part of `node:http`'s response that the handler uses. */
export interface NodeResponse {
    readonly headersSent: boolean;
    statusCode: number;
    statusMessage?: string;
    getHeaderNames(): string[];
    getHeader(name: string): unknown;
    setHeader(name: string, value: string | number | string[]): unknown;
    removeHeader(name: string): unknown;
    end(body: Uint8Array): unknown;
    destroy(): unknown;
}
export type ErrorHandler = (err: unknown, req: NodeRequest, res: NodeResponse, next?: (err: unknown) => void) => void;
/**
 * Error middleware for Express and Connect, which also works on plain `node:http`. Without `onError`, it reports 5xx
 * errors through `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err) => log.error({ err }) }));
 */
export declare const errorHandler: (options?: HandlerOptions) => ErrorHandler;
