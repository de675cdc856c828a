import { type HttpError, type StatusClass } from './http-error.js';
/** 400 Bad Request. @example throw new BadRequestError('what the client should read', { cause }); */
export declare const BadRequestError: StatusClass<400>;
export type BadRequestError = HttpError<400>;
/** 401 Unauthorized. @example throw new UnauthorizedError('what the client should read', { cause }); */
export declare const UnauthorizedError: StatusClass<401>;
export type UnauthorizedError = HttpError<401>;
/** 402 Payment Required. @example throw new PaymentRequiredError('what the client should read', { cause }); */
export declare const PaymentRequiredError: StatusClass<402>;
export type PaymentRequiredError = HttpError<402>;
/** 403 Forbidden. @example throw new ForbiddenError('what the client should read', { cause }); */
export declare const ForbiddenError: StatusClass<403>;
export type ForbiddenError = HttpError<403>;
/** 404 Not Found. @example throw new NotFoundError('what the client should read', { cause }); */
export declare const NotFoundError: StatusClass<404>;
export type NotFoundError = HttpError<404>;
/** 405 Method Not Allowed. @example throw new MethodNotAllowedError('what the client should read', { cause }); */
export declare const MethodNotAllowedError: StatusClass<405>;
export type MethodNotAllowedError = HttpError<405>;
/** 406 Not Acceptable. @example throw new NotAcceptableError('what the client should read', { cause }); */
export declare const NotAcceptableError: StatusClass<406>;
export type NotAcceptableError = HttpError<406>;
/** 407 Proxy Authentication Required. @example throw new ProxyAuthenticationRequiredError('what the client should read', { cause }); */
export declare const ProxyAuthenticationRequiredError: StatusClass<407>;
export type ProxyAuthenticationRequiredError = HttpError<407>;
/** 408 Request Timeout. @example throw new RequestTimeoutError('what the client should read', { cause }); */
export declare const RequestTimeoutError: StatusClass<408>;
export type RequestTimeoutError = HttpError<408>;
/** 409 Conflict. @example throw new ConflictError('what the client should read', { cause }); */
export declare const ConflictError: StatusClass<409>;
export type ConflictError = HttpError<409>;
/** 410 Gone. @example throw new GoneError('what the client should read', { cause }); */
export declare const GoneError: StatusClass<410>;
export type GoneError = HttpError<410>;
/** 411 Length Required. @example throw new LengthRequiredError('what the client should read', { cause }); */
export declare const LengthRequiredError: StatusClass<411>;
export type LengthRequiredError = HttpError<411>;
/** 412 Precondition Failed. @example throw new PreconditionFailedError('what the client should read', { cause }); */
export declare const PreconditionFailedError: StatusClass<412>;
export type PreconditionFailedError = HttpError<412>;
/** 413 Content Too Large. @example throw new ContentTooLargeError('what the client should read', { cause }); */
export declare const ContentTooLargeError: StatusClass<413>;
export type ContentTooLargeError = HttpError<413>;
/** 414 URI Too Long. @example throw new UriTooLongError('what the client should read', { cause }); */
export declare const UriTooLongError: StatusClass<414>;
export type UriTooLongError = HttpError<414>;
/** 415 Unsupported Media Type. @example throw new UnsupportedMediaTypeError('what the client should read', { cause }); */
export declare const UnsupportedMediaTypeError: StatusClass<415>;
export type UnsupportedMediaTypeError = HttpError<415>;
/** 416 Range Not Satisfiable. @example throw new RangeNotSatisfiableError('what the client should read', { cause }); */
export declare const RangeNotSatisfiableError: StatusClass<416>;
export type RangeNotSatisfiableError = HttpError<416>;
/** 417 Expectation Failed. @example throw new ExpectationFailedError('what the client should read', { cause }); */
export declare const ExpectationFailedError: StatusClass<417>;
export type ExpectationFailedError = HttpError<417>;
/** 421 Misdirected Request. @example throw new MisdirectedRequestError('what the client should read', { cause }); */
export declare const MisdirectedRequestError: StatusClass<421>;
export type MisdirectedRequestError = HttpError<421>;
/** 422 Unprocessable Content. @example throw new UnprocessableContentError('what the client should read', { cause }); */
export declare const UnprocessableContentError: StatusClass<422>;
export type UnprocessableContentError = HttpError<422>;
/** 423 Locked. @example throw new LockedError('what the client should read', { cause }); */
export declare const LockedError: StatusClass<423>;
export type LockedError = HttpError<423>;
/** 424 Failed Dependency. @example throw new FailedDependencyError('what the client should read', { cause }); */
export declare const FailedDependencyError: StatusClass<424>;
export type FailedDependencyError = HttpError<424>;
/** 425 Too Early. @example throw new TooEarlyError('what the client should read', { cause }); */
export declare const TooEarlyError: StatusClass<425>;
export type TooEarlyError = HttpError<425>;
/** 426 Upgrade Required. @example throw new UpgradeRequiredError('what the client should read', { cause }); */
export declare const UpgradeRequiredError: StatusClass<426>;
export type UpgradeRequiredError = HttpError<426>;
/** 428 Precondition Required. @example throw new PreconditionRequiredError('what the client should read', { cause }); */
export declare const PreconditionRequiredError: StatusClass<428>;
export type PreconditionRequiredError = HttpError<428>;
/** 429 Too Many Requests. @example throw new TooManyRequestsError('what the client should read', { cause }); */
export declare const TooManyRequestsError: StatusClass<429>;
export type TooManyRequestsError = HttpError<429>;
/** 431 Request Header Fields Too Large. @example throw new RequestHeaderFieldsTooLargeError('what the client should read', { cause }); */
export declare const RequestHeaderFieldsTooLargeError: StatusClass<431>;
export type RequestHeaderFieldsTooLargeError = HttpError<431>;
/** 451 Unavailable For Legal Reasons. @example throw new UnavailableForLegalReasonsError('what the client should read', { cause }); */
export declare const UnavailableForLegalReasonsError: StatusClass<451>;
export type UnavailableForLegalReasonsError = HttpError<451>;
/** 500 Internal Server Error. @example throw new InternalServerError('what the log should read', { cause }); */
export declare const InternalServerError: StatusClass<500>;
export type InternalServerError = HttpError<500>;
/** 501 Not Implemented. @example throw new NotImplementedError('what the log should read', { cause }); */
export declare const NotImplementedError: StatusClass<501>;
export type NotImplementedError = HttpError<501>;
/** 502 Bad Gateway. @example throw new BadGatewayError('what the log should read', { cause }); */
export declare const BadGatewayError: StatusClass<502>;
export type BadGatewayError = HttpError<502>;
/** 503 Service Unavailable. @example throw new ServiceUnavailableError('what the log should read', { cause }); */
export declare const ServiceUnavailableError: StatusClass<503>;
export type ServiceUnavailableError = HttpError<503>;
/** 504 Gateway Timeout. @example throw new GatewayTimeoutError('what the log should read', { cause }); */
export declare const GatewayTimeoutError: StatusClass<504>;
export type GatewayTimeoutError = HttpError<504>;
/** 505 HTTP Version Not Supported. @example throw new HttpVersionNotSupportedError('what the log should read', { cause }); */
export declare const HttpVersionNotSupportedError: StatusClass<505>;
export type HttpVersionNotSupportedError = HttpError<505>;
/** 506 Variant Also Negotiates. @example throw new VariantAlsoNegotiatesError('what the log should read', { cause }); */
export declare const VariantAlsoNegotiatesError: StatusClass<506>;
export type VariantAlsoNegotiatesError = HttpError<506>;
/** 507 Insufficient Storage. @example throw new InsufficientStorageError('what the log should read', { cause }); */
export declare const InsufficientStorageError: StatusClass<507>;
export type InsufficientStorageError = HttpError<507>;
/** 508 Loop Detected. @example throw new LoopDetectedError('what the log should read', { cause }); */
export declare const LoopDetectedError: StatusClass<508>;
export type LoopDetectedError = HttpError<508>;
/** 510 Not Extended. @example throw new NotExtendedError('what the log should read', { cause }); */
export declare const NotExtendedError: StatusClass<510>;
export type NotExtendedError = HttpError<510>;
/** 511 Network Authentication Required. @example throw new NetworkAuthenticationRequiredError('what the log should read', { cause }); */
export declare const NetworkAuthenticationRequiredError: StatusClass<511>;
export type NetworkAuthenticationRequiredError = HttpError<511>;
