import { ErrorWithCauseOptions, ErrorWithCause, Facts } from './index.js';
import { MaskingOptions } from './serialize.js';
import { SerializedError } from './index.js';

type HttpHeaders = Record<string, string | number | readonly string[] | undefined>;
interface HttpErrorOptions extends ErrorWithCauseOptions {
    /** Extra members of the problem document, sent to the client. Use `info` for data that only the log should get. */
    details?: object | undefined;
    /** A stable name for this kind of failure, sent to the client. */
    code?: string | number | undefined;
    /** A URI that identifies this kind of problem, sent to the client. */
    type?: string | undefined;
    /** Whether the client may see the message, `details`, `code` and `type`. Defaults to true below status 500. */
    expose?: boolean | undefined;
    /** Response headers, such as `Retry-After`. They are sent even if `expose` is false. */
    headers?: HttpHeaders | undefined;
}
/** The constructor of an error class with a fixed status, such as `NotFoundError`. */
interface StatusClass<Status extends number> {
    new (cause: Error, message?: string, options?: HttpErrorOptions): StatusError<Status>;
    new (cause: Error, options: HttpErrorOptions): StatusError<Status>;
    new (options: HttpErrorOptions): StatusError<Status>;
    new (message?: string, options?: HttpErrorOptions): StatusError<Status>;
    readonly prototype: StatusError<Status>;
}
/** An `HttpError` with a fixed status. As a separate type, it keeps a failed `instanceof` from narrowing to `never`. */
interface StatusError<Status extends number> extends HttpError<Status> {
}
/** The `HttpError` constructor. With a generic class, `instanceof` would narrow `status` to `any`. */
interface HttpErrorClass extends Omit<ErrorConstructor, 'prototype'> {
    new <Status extends number = number>(status: Status, cause: Error, message?: string, options?: HttpErrorOptions): HttpError<Status>;
    new <Status extends number = number>(status: Status, options: HttpErrorOptions): HttpError<Status>;
    new <Status extends number = number>(status: Status, message?: string, options?: HttpErrorOptions): HttpError<Status>;
    readonly prototype: HttpError;
}
interface HttpError<Status extends number = number> extends ErrorWithCause {
    readonly status: Status;
    /** The same as `status`. */
    readonly statusCode: Status;
    /** Whether the client may see the message, `details`, `code` and `type`. */
    expose: boolean;
    /** Response headers. They are sent even if `expose` is false. */
    headers: HttpHeaders;
    /** Extra members of the problem document. */
    details?: Facts;
    code?: string | number | undefined;
    type?: string;
}
/**
 * An error that sets the HTTP response, even when other errors wrap it. The message defaults to the status phrase.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * throw new HttpError(429, 'Slow down', { cause, headers: { 'Retry-After': 30 } });
 */
declare const HttpError: HttpErrorClass;

/** 400 Bad Request. @example throw new BadRequestError('Shown to the client', { cause }); */
declare const BadRequestError: StatusClass<400>;
type BadRequestError = HttpError<400>;
/** 401 Unauthorized. @example throw new UnauthorizedError('Shown to the client', { cause }); */
declare const UnauthorizedError: StatusClass<401>;
type UnauthorizedError = HttpError<401>;
/** 402 Payment Required. @example throw new PaymentRequiredError('Shown to the client', { cause }); */
declare const PaymentRequiredError: StatusClass<402>;
type PaymentRequiredError = HttpError<402>;
/** 403 Forbidden. @example throw new ForbiddenError('Shown to the client', { cause }); */
declare const ForbiddenError: StatusClass<403>;
type ForbiddenError = HttpError<403>;
/** 404 Not Found. @example throw new NotFoundError('Shown to the client', { cause }); */
declare const NotFoundError: StatusClass<404>;
type NotFoundError = HttpError<404>;
/** 405 Method Not Allowed. @example throw new MethodNotAllowedError('Shown to the client', { cause }); */
declare const MethodNotAllowedError: StatusClass<405>;
type MethodNotAllowedError = HttpError<405>;
/** 406 Not Acceptable. @example throw new NotAcceptableError('Shown to the client', { cause }); */
declare const NotAcceptableError: StatusClass<406>;
type NotAcceptableError = HttpError<406>;
/** 407 Proxy Authentication Required. @example throw new ProxyAuthenticationRequiredError('Shown to the client', { cause }); */
declare const ProxyAuthenticationRequiredError: StatusClass<407>;
type ProxyAuthenticationRequiredError = HttpError<407>;
/** 408 Request Timeout. @example throw new RequestTimeoutError('Shown to the client', { cause }); */
declare const RequestTimeoutError: StatusClass<408>;
type RequestTimeoutError = HttpError<408>;
/** 409 Conflict. @example throw new ConflictError('Shown to the client', { cause }); */
declare const ConflictError: StatusClass<409>;
type ConflictError = HttpError<409>;
/** 410 Gone. @example throw new GoneError('Shown to the client', { cause }); */
declare const GoneError: StatusClass<410>;
type GoneError = HttpError<410>;
/** 411 Length Required. @example throw new LengthRequiredError('Shown to the client', { cause }); */
declare const LengthRequiredError: StatusClass<411>;
type LengthRequiredError = HttpError<411>;
/** 412 Precondition Failed. @example throw new PreconditionFailedError('Shown to the client', { cause }); */
declare const PreconditionFailedError: StatusClass<412>;
type PreconditionFailedError = HttpError<412>;
/** 413 Content Too Large. @example throw new ContentTooLargeError('Shown to the client', { cause }); */
declare const ContentTooLargeError: StatusClass<413>;
type ContentTooLargeError = HttpError<413>;
/** 414 URI Too Long. @example throw new UriTooLongError('Shown to the client', { cause }); */
declare const UriTooLongError: StatusClass<414>;
type UriTooLongError = HttpError<414>;
/** 415 Unsupported Media Type. @example throw new UnsupportedMediaTypeError('Shown to the client', { cause }); */
declare const UnsupportedMediaTypeError: StatusClass<415>;
type UnsupportedMediaTypeError = HttpError<415>;
/** 416 Range Not Satisfiable. @example throw new RangeNotSatisfiableError('Shown to the client', { cause }); */
declare const RangeNotSatisfiableError: StatusClass<416>;
type RangeNotSatisfiableError = HttpError<416>;
/** 417 Expectation Failed. @example throw new ExpectationFailedError('Shown to the client', { cause }); */
declare const ExpectationFailedError: StatusClass<417>;
type ExpectationFailedError = HttpError<417>;
/** 421 Misdirected Request. @example throw new MisdirectedRequestError('Shown to the client', { cause }); */
declare const MisdirectedRequestError: StatusClass<421>;
type MisdirectedRequestError = HttpError<421>;
/** 422 Unprocessable Content. @example throw new UnprocessableContentError('Shown to the client', { cause }); */
declare const UnprocessableContentError: StatusClass<422>;
type UnprocessableContentError = HttpError<422>;
/** 423 Locked. @example throw new LockedError('Shown to the client', { cause }); */
declare const LockedError: StatusClass<423>;
type LockedError = HttpError<423>;
/** 424 Failed Dependency. @example throw new FailedDependencyError('Shown to the client', { cause }); */
declare const FailedDependencyError: StatusClass<424>;
type FailedDependencyError = HttpError<424>;
/** 425 Too Early. @example throw new TooEarlyError('Shown to the client', { cause }); */
declare const TooEarlyError: StatusClass<425>;
type TooEarlyError = HttpError<425>;
/** 426 Upgrade Required. @example throw new UpgradeRequiredError('Shown to the client', { cause }); */
declare const UpgradeRequiredError: StatusClass<426>;
type UpgradeRequiredError = HttpError<426>;
/** 428 Precondition Required. @example throw new PreconditionRequiredError('Shown to the client', { cause }); */
declare const PreconditionRequiredError: StatusClass<428>;
type PreconditionRequiredError = HttpError<428>;
/** 429 Too Many Requests. @example throw new TooManyRequestsError('Shown to the client', { cause }); */
declare const TooManyRequestsError: StatusClass<429>;
type TooManyRequestsError = HttpError<429>;
/** 431 Request Header Fields Too Large. @example throw new RequestHeaderFieldsTooLargeError('Shown to the client', { cause }); */
declare const RequestHeaderFieldsTooLargeError: StatusClass<431>;
type RequestHeaderFieldsTooLargeError = HttpError<431>;
/** 451 Unavailable For Legal Reasons. @example throw new UnavailableForLegalReasonsError('Shown to the client', { cause }); */
declare const UnavailableForLegalReasonsError: StatusClass<451>;
type UnavailableForLegalReasonsError = HttpError<451>;
/** 500 Internal Server Error. @example throw new InternalServerError('Only logged', { cause }); */
declare const InternalServerError: StatusClass<500>;
type InternalServerError = HttpError<500>;
/** 501 Not Implemented. @example throw new NotImplementedError('Only logged', { cause }); */
declare const NotImplementedError: StatusClass<501>;
type NotImplementedError = HttpError<501>;
/** 502 Bad Gateway. @example throw new BadGatewayError('Only logged', { cause }); */
declare const BadGatewayError: StatusClass<502>;
type BadGatewayError = HttpError<502>;
/** 503 Service Unavailable. @example throw new ServiceUnavailableError('Only logged', { cause }); */
declare const ServiceUnavailableError: StatusClass<503>;
type ServiceUnavailableError = HttpError<503>;
/** 504 Gateway Timeout. @example throw new GatewayTimeoutError('Only logged', { cause }); */
declare const GatewayTimeoutError: StatusClass<504>;
type GatewayTimeoutError = HttpError<504>;
/** 505 HTTP Version Not Supported. @example throw new HttpVersionNotSupportedError('Only logged', { cause }); */
declare const HttpVersionNotSupportedError: StatusClass<505>;
type HttpVersionNotSupportedError = HttpError<505>;
/** 506 Variant Also Negotiates. @example throw new VariantAlsoNegotiatesError('Only logged', { cause }); */
declare const VariantAlsoNegotiatesError: StatusClass<506>;
type VariantAlsoNegotiatesError = HttpError<506>;
/** 507 Insufficient Storage. @example throw new InsufficientStorageError('Only logged', { cause }); */
declare const InsufficientStorageError: StatusClass<507>;
type InsufficientStorageError = HttpError<507>;
/** 508 Loop Detected. @example throw new LoopDetectedError('Only logged', { cause }); */
declare const LoopDetectedError: StatusClass<508>;
type LoopDetectedError = HttpError<508>;
/** 510 Not Extended. @example throw new NotExtendedError('Only logged', { cause }); */
declare const NotExtendedError: StatusClass<510>;
type NotExtendedError = HttpError<510>;
/** 511 Network Authentication Required. @example throw new NetworkAuthenticationRequiredError('Only logged', { cause }); */
declare const NetworkAuthenticationRequiredError: StatusClass<511>;
type NetworkAuthenticationRequiredError = HttpError<511>;

/**
 * Creates an instance of the class for `status`, or a plain `HttpError` if that status has no class.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * httpErrorFor(404, 'No such order') instanceof NotFoundError; // true
 */
declare function httpErrorFor(status: number, cause: Error, message?: string, options?: HttpErrorOptions): HttpError;
declare function httpErrorFor(status: number, options: HttpErrorOptions): HttpError;
declare function httpErrorFor(status: number, message?: string, options?: HttpErrorOptions): HttpError;

type ErrorMap = (err: unknown) => HttpError | undefined;

/** A problem document of RFC 9457. It may also have `requestId`, `retryable`, and the keys of an error's `details`. */
interface Problem {
    type: string;
    title: string;
    status: number;
    detail?: string;
    code?: string | number;
    debug?: SerializedError;
    [member: string]: unknown;
}
/** The masking options apply to the `debug` member and to everything that a handler logs. */
interface ProblemOptions extends MaskingOptions {
    /**
     * Converts a thrown value to an `HttpError`. It is called first, so its result outranks your own `HttpError`s too.
     * Return `undefined` to apply the default rules.
     */
    map?: ErrorMap | undefined;
    /**
     * Like `map`, but called only if no error sets the status, so that the response would be a plain 500.
     *
     * @example
     * fallback: (err) => (isTransient(err) ? new ServiceUnavailableError() : undefined)
     */
    fallback?: ErrorMap | undefined;
    /**
     * Whether to use the status of another library's error. The status of an upstream response is never used. Defaults to
     * true in the Express, Fastify, Koa and Hono handlers, and to false elsewhere.
     */
    trustStatus?: boolean | undefined;
    /** Adds the output of `serializeError` to the body, as `debug`. For development only. */
    debug?: boolean | undefined;
}
/** `Request` is the framework's request, or its context in Koa and Hono. */
interface HandlerOptions<Request = unknown> extends ProblemOptions {
    /** Called once per error, 4xx included, with the unmasked error. It turns the handler's own logging off. */
    onError?: ((err: unknown, problem: Problem, request: Request) => unknown) | undefined;
    /** Returns a custom body to send as `application/json` instead of the problem document. Must be synchronous. */
    body?: ((problem: Problem, err: unknown, request: Request) => unknown) | undefined;
    /**
     * Adds the id of the request to the response and to what the handler logs. `true` uses the id from Fastify, pino-http,
     * Hono or the response's `X-Request-Id` header, or else generates one. A function may return the id; if it returns
     * none, it acts as `true`.
     */
    requestId?: boolean | ((request: Request) => string | number | undefined) | undefined;
}

type JSend = {
    status: 'fail';
    data: Record<string, unknown>;
} | {
    status: 'error';
    message: string;
    code: number;
    data?: Record<string, unknown>;
};
/**
 * Converts any thrown value to a problem document, using the outermost `HttpError` in its chain or else a generic 500.
 *
 * @example
 * toProblem(new ErrorWithCause('loading the page', { cause: new NotFoundError('No order 812') }));
 * // { type: 'about:blank', title: 'Not Found', status: 404, detail: 'No order 812' }
 */
declare const toProblem: (err: unknown, options?: ProblemOptions) => Problem;
/**
 * Converts any thrown value to a JSend body, by the rules of `toProblem`: `fail` for a 4xx status, `error` for a 5xx.
 *
 * @example
 * toJSend(new NotFoundError('No order 812')); // { status: 'fail', data: { message: 'No order 812' } }
 */
declare const toJSend: (err: unknown, options?: ProblemOptions) => JSend;

/** The platform's `Response` type if it is declared, or else the subset that every platform supports. */
type FetchResponse = typeof globalThis extends {
    Response: {
        prototype: infer Instance;
    };
} ? Instance : {
    readonly status: number;
    readonly headers: {
        get(name: string): string | null;
    };
    text(): Promise<string>;
    json(): Promise<unknown>;
};
/** A Fetch API `Request`, or a request whose headers are an object, as in Node and Fastify. */
interface RequestLike {
    readonly method?: string | undefined;
    readonly headers: {
        get(name: string): string | null;
    } | {
        readonly accept?: string | undefined;
    };
}
/**
 * Converts any thrown value to a Fetch API response, in the format that `request` accepts. Logs only through `onError`.
 *
 * @example
 * app.onError((err, c) => toResponse(err, c.req.raw, { onError: log }));
 */
declare const toResponse: <Request extends RequestLike | null | undefined = RequestLike | null | undefined>(err: unknown, request?: Request, options?: HandlerOptions<Request>) => FetchResponse;

/** The part of `node:http`'s request that the handler uses. */
interface NodeRequest {
    readonly method?: string | undefined;
    readonly headers: {
        readonly accept?: string | undefined;
    };
}
/** The part of `node:http`'s response that the handler uses. */
interface NodeResponse {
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

type ErrorHandler = (err: unknown, req: NodeRequest, res: NodeResponse, next?: (err: unknown) => void) => void;
/**
 * An error handler for plain `node:http` and Connect. For Express, use `expressErrorHandler`, which keeps middleware's
 * statuses. Without `onError`, it logs failures, masked, in pino-http's request log or else with `console.error`.
 *
 * @example
 * app.use(errorHandler({ onError: (err, problem, req) => log.error({ err }, req.method) }));
 */
declare const errorHandler: <Request extends NodeRequest = NodeRequest>(options?: HandlerOptions<Request>) => ErrorHandler;

/**
 * Error middleware for Express. Add it after the routes. It keeps the status set by middleware such as express-jwt and
 * passport, but never an upstream's status. Without `onError`, it logs failures, masked, in pino-http's request log or
 * else with `console.error`.
 *
 * @example
 * app.use(expressErrorHandler());
 */
declare const expressErrorHandler: <Request extends NodeRequest = NodeRequest>(options?: HandlerOptions<Request>) => ErrorHandler;

/** The part of Fastify's request that the handler uses. */
interface FastifyRequestLike extends NodeRequest {
    readonly log: {
        error(entry: object, message: string): void;
    };
}
/** The part of Fastify's reply that the handler uses. */
interface FastifyReplyLike {
    readonly raw: {
        readonly headersSent: boolean;
        removeHeader(name: string): unknown;
        destroy(): unknown;
    };
    statusCode: number;
    getHeaders(): object;
    getHeader(name: string): unknown;
    header(name: string, value: unknown): unknown;
    removeHeader(name: string): unknown;
    serializer(serialize: never): unknown;
    send(...payload: never[]): unknown;
}
type FastifyErrorHandler = (err: unknown, request: FastifyRequestLike, reply: FastifyReplyLike) => void;
/**
 * An error handler for Fastify. Without `onError`, it logs errors, masked, with the request's logger. If logging is
 * off, failures go to `console.error`.
 *
 * @example
 * const app = Fastify({ frameworkErrors: fastifyErrorHandler() }).setErrorHandler(fastifyErrorHandler());
 */
declare const fastifyErrorHandler: <Request extends FastifyRequestLike = FastifyRequestLike>(options?: HandlerOptions<Request>) => FastifyErrorHandler;

/** The part of Koa's context that the handler uses. */
interface KoaContextLike {
    readonly app: {
        emit(event: 'error', ...args: unknown[]): unknown;
    };
    readonly req: NodeRequest;
    readonly res: NodeResponse;
    readonly response: object;
    status: number;
    body: unknown;
    respond?: boolean | undefined;
}
type KoaErrorHandler = (ctx: KoaContextLike, next: () => Promise<unknown>) => Promise<void>;
/**
 * Error middleware for Koa. Add it first. Without `onError`, it emits failures, masked, as the app's `error` event.
 *
 * @example
 * app.use(koaErrorHandler());
 */
declare const koaErrorHandler: <Context extends KoaContextLike = KoaContextLike>(options?: HandlerOptions<Context>) => KoaErrorHandler;

/** The part of Hono's context that the handler uses. */
interface HonoContextLike {
    readonly req: {
        readonly method: string;
        header(name: string): string | undefined;
    };
    newResponse(body: null, status: 500): FetchResponse;
    res: FetchResponse | undefined;
}
type HonoErrorHandler = (err: unknown, c: HonoContextLike) => FetchResponse;
/**
 * An error handler for Hono. An `HTTPException` that is a redirect or has its own response is sent as Hono would send
 * it. Without `onError`, the handler logs failures, masked, with `console.error`.
 *
 * @example
 * app.onError(honoErrorHandler());
 */
declare const honoErrorHandler: <Context extends HonoContextLike = HonoContextLike>(options?: HandlerOptions<Context>) => HonoErrorHandler;

/** The part of a Fetch API `Response` that `ensureOk` uses. */
interface ResponseLike {
    readonly ok: boolean;
    readonly status: number;
    readonly headers: {
        get(name: string): string | null;
    };
}
/**
 * Returns the response unread if it is ok. Otherwise throws a `ResponseError` with the reason found in the body,
 * reading at most 64 kB for at most 5 seconds. If the request is aborted during that read, throws an abort error with
 * the `ResponseError` as its cause.
 *
 * @example
 * const order = await (await ensureOk(fetch(url))).json();
 * // ResponseError: 404 Not Found from https://api.test/orders/7: No order 7
 */
declare const ensureOk: <T extends ResponseLike>(pending: T | PromiseLike<T>) => Promise<T>;

interface ResponseErrorOptions extends ErrorWithCauseOptions {
    /** The status of the response. */
    status: number;
    /** The URL of the response. */
    url?: string | undefined;
    /** The body, as parsed JSON or text. */
    body?: unknown;
    /** The error code found in the body. */
    code?: string | number | undefined;
    /** The `Retry-After` header, in seconds. */
    retryAfter?: number | undefined;
    /** The id under which the server logged the request. */
    requestId?: string | undefined;
    /** Whether the server said that a retry may succeed. */
    retryable?: boolean | undefined;
    /** The server's reason alone, to show to a user. */
    detail?: string | undefined;
}
/**
 * Thrown by `ensureOk` for a response that is not ok. Its status belongs to the upstream, so handlers never forward it.
 *
 * @example
 * if (findCauseByReference(err, ResponseError)?.status === 404) return undefined;
 */
declare class ResponseError extends ErrorWithCause {
    readonly status: number;
    /** The URL of the response, without its query and credentials. */
    readonly url: string;
    /** Up to 64 kB of the body, as parsed JSON or text. `undefined` if it was empty, binary or unreadable. */
    readonly body: unknown;
    /** The error code found in the body. */
    readonly code?: string | number;
    /** The `Retry-After` header, in seconds. */
    readonly retryAfter?: number;
    /** The id under which the server logged the request, from the body or a header such as `X-Request-Id`. */
    readonly requestId?: string;
    /** Whether the server said in the body that a retry may succeed. `isTransient` follows it. */
    readonly retryable?: boolean;
    /** The server's reason alone, to show to a user. Absent if it only repeats the status phrase. */
    readonly detail?: string;
    constructor(message: string, options: ResponseErrorOptions);
}

export { BadGatewayError, BadRequestError, ConflictError, ContentTooLargeError, ExpectationFailedError, FailedDependencyError, ForbiddenError, GatewayTimeoutError, GoneError, HttpError, HttpVersionNotSupportedError, InsufficientStorageError, InternalServerError, LengthRequiredError, LockedError, LoopDetectedError, MaskingOptions, MethodNotAllowedError, MisdirectedRequestError, NetworkAuthenticationRequiredError, NotAcceptableError, NotExtendedError, NotFoundError, NotImplementedError, PaymentRequiredError, PreconditionFailedError, PreconditionRequiredError, ProxyAuthenticationRequiredError, RangeNotSatisfiableError, RequestHeaderFieldsTooLargeError, RequestTimeoutError, ResponseError, ServiceUnavailableError, TooEarlyError, TooManyRequestsError, UnauthorizedError, UnavailableForLegalReasonsError, UnprocessableContentError, UnsupportedMediaTypeError, UpgradeRequiredError, UriTooLongError, VariantAlsoNegotiatesError, ensureOk, errorHandler, expressErrorHandler, fastifyErrorHandler, honoErrorHandler, httpErrorFor, koaErrorHandler, toJSend, toProblem, toResponse };
export type { ErrorHandler, FastifyErrorHandler, FastifyReplyLike, FastifyRequestLike, FetchResponse, HandlerOptions, HonoContextLike, HonoErrorHandler, HttpErrorClass, HttpErrorOptions, HttpHeaders, JSend, KoaContextLike, KoaErrorHandler, NodeRequest, NodeResponse, Problem, ProblemOptions, RequestLike, ResponseErrorOptions, ResponseLike, StatusClass, StatusError };
