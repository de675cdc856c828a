// One class per registered error status. The pure annotations let a bundler drop the unused ones.
import { type HttpError, statusClass, type StatusClass } from './http-error.js';

/** 400 Bad Request. @example throw new BadRequestError('Shown to the client', { cause }); */
export const BadRequestError: StatusClass<400> = /* @__PURE__ */ statusClass(400, 'BadRequestError');
export type BadRequestError = HttpError<400>;

/** 401 Unauthorized. @example throw new UnauthorizedError('Shown to the client', { cause }); */
export const UnauthorizedError: StatusClass<401> = /* @__PURE__ */ statusClass(401, 'UnauthorizedError');
export type UnauthorizedError = HttpError<401>;

/** 402 Payment Required. @example throw new PaymentRequiredError('Shown to the client', { cause }); */
export const PaymentRequiredError: StatusClass<402> = /* @__PURE__ */ statusClass(402, 'PaymentRequiredError');
export type PaymentRequiredError = HttpError<402>;

/** 403 Forbidden. @example throw new ForbiddenError('Shown to the client', { cause }); */
export const ForbiddenError: StatusClass<403> = /* @__PURE__ */ statusClass(403, 'ForbiddenError');
export type ForbiddenError = HttpError<403>;

/** 404 Not Found. @example throw new NotFoundError('Shown to the client', { cause }); */
export const NotFoundError: StatusClass<404> = /* @__PURE__ */ statusClass(404, 'NotFoundError');
export type NotFoundError = HttpError<404>;

/** 405 Method Not Allowed. @example throw new MethodNotAllowedError('Shown to the client', { cause }); */
export const MethodNotAllowedError: StatusClass<405> = /* @__PURE__ */ statusClass(405, 'MethodNotAllowedError');
export type MethodNotAllowedError = HttpError<405>;

/** 406 Not Acceptable. @example throw new NotAcceptableError('Shown to the client', { cause }); */
export const NotAcceptableError: StatusClass<406> = /* @__PURE__ */ statusClass(406, 'NotAcceptableError');
export type NotAcceptableError = HttpError<406>;

/** 407 Proxy Authentication Required. @example throw new ProxyAuthenticationRequiredError('Shown to the client', { cause }); */
export const ProxyAuthenticationRequiredError: StatusClass<407> = /* @__PURE__ */ statusClass(407, 'ProxyAuthenticationRequiredError'); // prettier-ignore
export type ProxyAuthenticationRequiredError = HttpError<407>;

/** 408 Request Timeout. @example throw new RequestTimeoutError('Shown to the client', { cause }); */
export const RequestTimeoutError: StatusClass<408> = /* @__PURE__ */ statusClass(408, 'RequestTimeoutError');
export type RequestTimeoutError = HttpError<408>;

/** 409 Conflict. @example throw new ConflictError('Shown to the client', { cause }); */
export const ConflictError: StatusClass<409> = /* @__PURE__ */ statusClass(409, 'ConflictError');
export type ConflictError = HttpError<409>;

/** 410 Gone. @example throw new GoneError('Shown to the client', { cause }); */
export const GoneError: StatusClass<410> = /* @__PURE__ */ statusClass(410, 'GoneError');
export type GoneError = HttpError<410>;

/** 411 Length Required. @example throw new LengthRequiredError('Shown to the client', { cause }); */
export const LengthRequiredError: StatusClass<411> = /* @__PURE__ */ statusClass(411, 'LengthRequiredError');
export type LengthRequiredError = HttpError<411>;

/** 412 Precondition Failed. @example throw new PreconditionFailedError('Shown to the client', { cause }); */
export const PreconditionFailedError: StatusClass<412> = /* @__PURE__ */ statusClass(412, 'PreconditionFailedError');
export type PreconditionFailedError = HttpError<412>;

/** 413 Content Too Large. @example throw new ContentTooLargeError('Shown to the client', { cause }); */
export const ContentTooLargeError: StatusClass<413> = /* @__PURE__ */ statusClass(413, 'ContentTooLargeError');
export type ContentTooLargeError = HttpError<413>;

/** 414 URI Too Long. @example throw new UriTooLongError('Shown to the client', { cause }); */
export const UriTooLongError: StatusClass<414> = /* @__PURE__ */ statusClass(414, 'UriTooLongError');
export type UriTooLongError = HttpError<414>;

/** 415 Unsupported Media Type. @example throw new UnsupportedMediaTypeError('Shown to the client', { cause }); */
export const UnsupportedMediaTypeError: StatusClass<415> = /* @__PURE__ */ statusClass(415, 'UnsupportedMediaTypeError'); // prettier-ignore
export type UnsupportedMediaTypeError = HttpError<415>;

/** 416 Range Not Satisfiable. @example throw new RangeNotSatisfiableError('Shown to the client', { cause }); */
export const RangeNotSatisfiableError: StatusClass<416> = /* @__PURE__ */ statusClass(416, 'RangeNotSatisfiableError');
export type RangeNotSatisfiableError = HttpError<416>;

/** 417 Expectation Failed. @example throw new ExpectationFailedError('Shown to the client', { cause }); */
export const ExpectationFailedError: StatusClass<417> = /* @__PURE__ */ statusClass(417, 'ExpectationFailedError');
export type ExpectationFailedError = HttpError<417>;

/** 421 Misdirected Request. @example throw new MisdirectedRequestError('Shown to the client', { cause }); */
export const MisdirectedRequestError: StatusClass<421> = /* @__PURE__ */ statusClass(421, 'MisdirectedRequestError');
export type MisdirectedRequestError = HttpError<421>;

/** 422 Unprocessable Content. @example throw new UnprocessableContentError('Shown to the client', { cause }); */
export const UnprocessableContentError: StatusClass<422> = /* @__PURE__ */ statusClass(422, 'UnprocessableContentError'); // prettier-ignore
export type UnprocessableContentError = HttpError<422>;

/** 423 Locked. @example throw new LockedError('Shown to the client', { cause }); */
export const LockedError: StatusClass<423> = /* @__PURE__ */ statusClass(423, 'LockedError');
export type LockedError = HttpError<423>;

/** 424 Failed Dependency. @example throw new FailedDependencyError('Shown to the client', { cause }); */
export const FailedDependencyError: StatusClass<424> = /* @__PURE__ */ statusClass(424, 'FailedDependencyError');
export type FailedDependencyError = HttpError<424>;

/** 425 Too Early. @example throw new TooEarlyError('Shown to the client', { cause }); */
export const TooEarlyError: StatusClass<425> = /* @__PURE__ */ statusClass(425, 'TooEarlyError');
export type TooEarlyError = HttpError<425>;

/** 426 Upgrade Required. @example throw new UpgradeRequiredError('Shown to the client', { cause }); */
export const UpgradeRequiredError: StatusClass<426> = /* @__PURE__ */ statusClass(426, 'UpgradeRequiredError');
export type UpgradeRequiredError = HttpError<426>;

/** 428 Precondition Required. @example throw new PreconditionRequiredError('Shown to the client', { cause }); */
export const PreconditionRequiredError: StatusClass<428> = /* @__PURE__ */ statusClass(428, 'PreconditionRequiredError'); // prettier-ignore
export type PreconditionRequiredError = HttpError<428>;

/** 429 Too Many Requests. @example throw new TooManyRequestsError('Shown to the client', { cause }); */
export const TooManyRequestsError: StatusClass<429> = /* @__PURE__ */ statusClass(429, 'TooManyRequestsError');
export type TooManyRequestsError = HttpError<429>;

/** 431 Request Header Fields Too Large. @example throw new RequestHeaderFieldsTooLargeError('Shown to the client', { cause }); */
export const RequestHeaderFieldsTooLargeError: StatusClass<431> = /* @__PURE__ */ statusClass(431, 'RequestHeaderFieldsTooLargeError'); // prettier-ignore
export type RequestHeaderFieldsTooLargeError = HttpError<431>;

/** 451 Unavailable For Legal Reasons. @example throw new UnavailableForLegalReasonsError('Shown to the client', { cause }); */
export const UnavailableForLegalReasonsError: StatusClass<451> = /* @__PURE__ */ statusClass(451, 'UnavailableForLegalReasonsError'); // prettier-ignore
export type UnavailableForLegalReasonsError = HttpError<451>;

/** 500 Internal Server Error. @example throw new InternalServerError('Only logged', { cause }); */
export const InternalServerError: StatusClass<500> = /* @__PURE__ */ statusClass(500, 'InternalServerError');
export type InternalServerError = HttpError<500>;

/** 501 Not Implemented. @example throw new NotImplementedError('Only logged', { cause }); */
export const NotImplementedError: StatusClass<501> = /* @__PURE__ */ statusClass(501, 'NotImplementedError');
export type NotImplementedError = HttpError<501>;

/** 502 Bad Gateway. @example throw new BadGatewayError('Only logged', { cause }); */
export const BadGatewayError: StatusClass<502> = /* @__PURE__ */ statusClass(502, 'BadGatewayError');
export type BadGatewayError = HttpError<502>;

/** 503 Service Unavailable. @example throw new ServiceUnavailableError('Only logged', { cause }); */
export const ServiceUnavailableError: StatusClass<503> = /* @__PURE__ */ statusClass(503, 'ServiceUnavailableError');
export type ServiceUnavailableError = HttpError<503>;

/** 504 Gateway Timeout. @example throw new GatewayTimeoutError('Only logged', { cause }); */
export const GatewayTimeoutError: StatusClass<504> = /* @__PURE__ */ statusClass(504, 'GatewayTimeoutError');
export type GatewayTimeoutError = HttpError<504>;

/** 505 HTTP Version Not Supported. @example throw new HttpVersionNotSupportedError('Only logged', { cause }); */
export const HttpVersionNotSupportedError: StatusClass<505> = /* @__PURE__ */ statusClass(505, 'HttpVersionNotSupportedError'); // prettier-ignore
export type HttpVersionNotSupportedError = HttpError<505>;

/** 506 Variant Also Negotiates. @example throw new VariantAlsoNegotiatesError('Only logged', { cause }); */
export const VariantAlsoNegotiatesError: StatusClass<506> = /* @__PURE__ */ statusClass(506, 'VariantAlsoNegotiatesError'); // prettier-ignore
export type VariantAlsoNegotiatesError = HttpError<506>;

/** 507 Insufficient Storage. @example throw new InsufficientStorageError('Only logged', { cause }); */
export const InsufficientStorageError: StatusClass<507> = /* @__PURE__ */ statusClass(507, 'InsufficientStorageError');
export type InsufficientStorageError = HttpError<507>;

/** 508 Loop Detected. @example throw new LoopDetectedError('Only logged', { cause }); */
export const LoopDetectedError: StatusClass<508> = /* @__PURE__ */ statusClass(508, 'LoopDetectedError');
export type LoopDetectedError = HttpError<508>;

/** 510 Not Extended. @example throw new NotExtendedError('Only logged', { cause }); */
export const NotExtendedError: StatusClass<510> = /* @__PURE__ */ statusClass(510, 'NotExtendedError');
export type NotExtendedError = HttpError<510>;

/** 511 Network Authentication Required. @example throw new NetworkAuthenticationRequiredError('Only logged', { cause }); */
export const NetworkAuthenticationRequiredError: StatusClass<511> = /* @__PURE__ */ statusClass(511, 'NetworkAuthenticationRequiredError'); // prettier-ignore
export type NetworkAuthenticationRequiredError = HttpError<511>;
