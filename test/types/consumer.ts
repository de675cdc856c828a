// Compiled against the packed declarations, as CommonJS and as an ES module, with `declaration: true`.
import { defineError, deserializeError, errorFromList, ErrorWithCause, findCause, findCauseByCode, findCauseByReference, formatError, isError, parseStack, replaceMessage, serializeError, setCause, withContext, wrapErrors } from 'causekit';
import { errorHandler, HttpError, NotFoundError, toJSend, toProblem, toResponse, TooManyRequestsError } from 'causekit/http';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `is<T>()(value, true)` compiles only if `value` has exactly that type. */
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void;
declare const err: unknown;
declare const cause: RangeError;

// The core.
is<RangeError>()(new ErrorWithCause('m', { cause }).cause, true);
is<RangeError>()(new ErrorWithCause('m', cause).cause, true);
is<unknown>()(new ErrorWithCause().cause, true);
export class DbError extends ErrorWithCause {
  name = 'DbError';
}
new DbError('m', cause);
new DbError('m', { cause: err, info: { id: 1 } });
// @ts-expect-error a misspelt option
new ErrorWithCause('m', { casue: cause });
// @ts-expect-error a message is a string
new ErrorWithCause(cause);

abstract class Reason {
  constructor(readonly id: number) {}
}
is<Reason | undefined>()(findCauseByReference(err, Reason), true);
is<DbError | undefined>()(findCauseByReference(err, DbError), true);
is<string | undefined>()(findCause(err, (value): value is string => typeof value === 'string'), true);
is<unknown>()(findCause(err, (value) => value), true);
is<string | undefined>()(findCauseByCode(err, ['A', 1] as const)?.message, true);
if (isError(err)) is<Error>()(err, true);
// @ts-expect-error no class
findCauseByReference(err, 'DbError');
// @ts-expect-error it may be absent
findCauseByReference(err, DbError).message;

// Data and reports.
is<string[]>()([cause].map(serializeError).map((data) => data.name), true);
is<Error>()(deserializeError(err, { classes: [DbError, NotFoundError, HttpError] }), true);
is<RangeError>()(replaceMessage(setCause(cause, 1), (old) => old), true);
is<number | undefined>()(parseStack(err)[0].line, true);
formatError(err, { keepFrame: (frame) => !frame.native, redact: ['ssn', /pin/] });
// @ts-expect-error a limit is a number
serializeError(err, { maxDepth: '1' });

// Defined errors.
export const UserNotFound = defineError('UserNotFound', {
  code: 'USER_NOT_FOUND',
  message: ({ id }: { id: number }) => `No user ${id}`,
  details: ({ id }) => ({ id }),
  fields: { logLevel: 'info' },
  onCreate: (error) => is<'USER_NOT_FOUND'>()(error.code, true),
});
export const Timeout = defineError('Timeout', { code: 'TIMEOUT', message: 'Too slow' });
export const Simple = defineError('Simple', { code: 'SIMPLE', message: ({ id }: { id: number }) => `${id}` });
export const AdminNotFound = defineError('AdminNotFound', { base: UserNotFound, code: 'ADMIN_NOT_FOUND' });
export const Inherited = defineError('Inherited', { base: Timeout });
export const Typed = defineError('Typed', { base: TypeError });
export const Limited = defineError('Limited', { base: TooManyRequestsError, code: 'LIMITED', message: ({ max }: { max: number }) => `${max}`, fields: { type: '/limited' } });
export class Extended extends defineError('Extended', { code: 7 }) {
  retry(): void {}
}

const user = new UserNotFound({ id: 7 }, { cause: err, logLevel: 'warn' });
is<{ id: number }>()(user.info, true);
is<string>()(user.logLevel, true);
is<'ADMIN_NOT_FOUND'>()(new AdminNotFound({ id: 7 }).code, true);
is<string>()(new AdminNotFound({ id: 7 }, { logLevel: 'warn' }).logLevel, true);
is<'TIMEOUT'>()(new Inherited().code, true);
is<7>()(new Extended('m').code, true);
is<429>()(new Limited({ max: 1 }, { headers: { 'Retry-After': 1 } }).status, true);
is<number>()(new Limited({ max: 1 }).info.max, true);
new UserNotFound('text', { info: { id: 7 } });
new UserNotFound(cause, { id: 7 });
new Timeout(cause, 'text');
new Timeout({ any: 'info' });
new Typed('m', { cause });
// @ts-expect-error info is missing
new UserNotFound();
// @ts-expect-error a field of info is missing
new UserNotFound({});
// @ts-expect-error a field of info is mistyped
new UserNotFound({ id: '7' });
// @ts-expect-error a message alone leaves the template without info
new UserNotFound('text');
// @ts-expect-error a cause alone does too
new UserNotFound(cause);
// @ts-expect-error the need for info is inherited
new AdminNotFound();
// @ts-expect-error a field is mistyped
new UserNotFound({ id: 7 }, { logLevel: 1 });
// @ts-expect-error no error class
defineError('Bad', { base: Map });
// @ts-expect-error a misspelt option
defineError('Bad', { mesage: 'm' });

export function describe(error: InstanceType<typeof UserNotFound | typeof Timeout>): number {
  switch (error.code) {
    case 'USER_NOT_FOUND':
      return error.info.id;
    case 'TIMEOUT':
      return 0;
    default:
      return error satisfies never;
  }
}

if (err instanceof UserNotFound) is<number>()(err.info.id, true);
is<number | undefined>()(findCauseByReference(err, UserNotFound)?.info.id, true);
is<number | undefined>()(findCause(err, UserNotFound.is)?.info.id, true);
is<'LIMITED'[]>()([err].filter(Limited.is).map((error) => error.code), true);
if (UserNotFound.is(err)) {
  is<string>()(err.logLevel, true);
  // @ts-expect-error after JSON there are no methods
  err.toJSON();
}

// Context.
is<number>()(withContext('c', () => 5 as number), true);
is<Promise<number>>()(withContext('c', async () => 5), true);
is<Promise<number>>()(withContext((cause) => new Timeout('m', { cause }), Promise.resolve(5) as PromiseLike<number>), true);
declare function identity<T>(value: T): T;
declare function load(this: Reason, id: number): Promise<string>;
is<typeof load>()(wrapErrors(load, (cause, id) => new UserNotFound({ id }, { cause })), true);
is<'kept'>()(wrapErrors(identity, 'c')('kept' as const), true);
is<Error>()(errorFromList([err]), true);
is<Error | undefined>()(errorFromList([] as unknown[]), true);
// @ts-expect-error work is a function or a promise
withContext('c', 5);

// HTTP.
export class OrderGone extends NotFoundError {}
const notFound: NotFoundError = new OrderGone(cause, 'm', { details: { id: 1 } });
is<404>()(notFound.status, true);
is<number | undefined>()(findCauseByReference(err, HttpError)?.status, true);
is<number>()(toProblem(err, { map: () => notFound }).status, true);
is<number>()(toResponse(err).status, true);
export const handler = errorHandler({ body: (_problem, error) => toJSend(error) });
// @ts-expect-error a status is a number
new HttpError('404');
