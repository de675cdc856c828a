// Typed errors and context as a program uses them, with `declaration: true`.
import { type AnyInfo, defineError, type DefinedErrorClass, ErrorWithCause, findCause, type Settled, withContext, wrapErrors } from 'causekit';
import { HttpError, httpErrorFor, NotFoundError, TooManyRequestsError } from 'causekit/http';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void;
declare const err: unknown;

// `info` without a template, a hint from it, a cause in it, and the static code.
export class NoUser extends defineError('NoUser', { code: 'NO_USER', info: {} as { id: number }, hint: ({ id }) => id.toFixed() }) {
  tries = 0;
  retry(): void {}
}
is<{ id: number }>()(new NoUser({ id: 7, cause: err }).info, true);
is<'NO_USER'>()(NoUser.code, true);
// @ts-expect-error a cause does not make up for a field
new NoUser({ cause: err });
// @ts-expect-error a misspelt field
new NoUser({ id: 7, casue: err });
// @ts-expect-error a hint is text
defineError('Bad', { hint: () => 5 });

// A generic call inside `info` gets its type from the class.
const Batch = defineError('Batch', { info: {} as { ids: Set<string>; seen?: Map<string, number> } });
new Batch({ ids: new Set() }, { cause: err });
new Batch({ ids: new Set(), seen: new Map() });
new Batch({ ids: new Set(), cause: err });
new Batch(new Error('low'), { ids: new Set() });
new Batch('m', { info: { ids: new Set() } });
// @ts-expect-error the items have a type
new Batch({ ids: new Set([1]) }, { cause: err });

// A defined error fits where an ErrorWithCause is asked for.
export const wrappers: ErrorWithCause[] = [
  new NoUser({ id: 7 }),
  new Batch({ ids: new Set() }),
  new (defineError('Plain'))({ cause: 'timed out', info: { id: 1 } }),
  new (defineError('Missing', { base: NotFoundError }))(),
];

// What `is` promises.
is<string | undefined>()(findCause(err, NoUser.is)?.stack, true);
is<unknown>()(findCause(err, NoUser.is)?.cause, true);
if (NoUser.is(err)) {
  is<number>()(err.tries, true);
  // @ts-expect-error after JSON there are no methods
  err.retry();
}

// A child fits a base that has no code.
export class App extends defineError('App') {}
export class Guarded extends defineError('Guarded') {
  private secret = 1;
}
interface Order {
  orderId: number;
}
export const Kid = defineError('Kid', { base: App, code: 'KID', info: {} as { id: number } });
const Sold = defineError('Sold', { base: App, code: 'SOLD', info: {} as Order });
const Middle = defineError('Middle', { base: App });
const Grandchild = defineError('Grandchild', { base: Middle, code: 7 });
export const apps: App[] = [new Kid({ id: 1 }), new Sold({ orderId: 1 }), new Middle(), new Grandchild()];
export const guarded: Guarded = new (defineError('Under', { base: Guarded, code: 'UNDER' }))();
is<{ id: number }>()(new Kid({ id: 1 }).info, true);
is<'SOLD'>()(new Sold({ orderId: 1 }).code, true);
export function statusOf(error: unknown): number {
  if (!(error instanceof App)) return 500;
  switch (error.code) {
    case 'KID':
      return 404;
    default:
      return 400;
  }
}
// @ts-expect-error no child of that base
export const stranger: App = new NoUser({ id: 7 });
export const idOf = (error: App | NoUser): number => (error instanceof App ? 0 : error.info.id);
export const Annotated: DefinedErrorClass<undefined, AnyInfo> = defineError('Annotated');
export class Described extends defineError('Described') {
  describe(): string {
    return '';
  }
}
export class Overriding extends defineError('Overriding', { base: Described, code: 'OVER' }) {
  override describe(): string {
    return this.code;
  }
}
export class OwnCode extends App {
  static code = 'OWN';
}

// HTTP errors, and the facts of any error.
if (err instanceof HttpError) {
  is<number>()(err.status, true);
  err.details?.id;
}
export const statusUnlessMissing = (error: HttpError): number => (error instanceof NotFoundError ? 0 : error.status);
export const causeAlone: HttpError[] = [new NotFoundError({ cause: err }), new HttpError(500, { cause: err }), httpErrorFor(404, { cause: err })];
export const makeMissing = () => new NotFoundError();
export class Teapot extends HttpError<418> {
  constructor() {
    super(418);
  }
}
export class AnyStatus extends HttpError {}
is<418>()(new Teapot().status, true);
is<404>()(new HttpError(404, 'm', { cause: err }).status, true);
export const anyStatus: HttpError = new AnyStatus(500);
new ErrorWithCause('m', { info: { id: 1 } }).info?.id;
export class Narrowed extends NotFoundError {
  declare info: Order;
  declare details: object;
}
export const Limited = defineError('Limited', { base: TooManyRequestsError, info: {} as { max: number }, fields: { headers: { 'Retry-After': 60 } } });
export const limited: TooManyRequestsError = new Limited({ max: 1 }, { headers: { Link: '</plans>' } });
new (defineError('Stricter', { base: Limited }))({ max: 1 }, { headers: { 'Retry-After': 'soon' } });
// @ts-expect-error headers are an object
new Limited({ max: 1 }, { headers: 5 });
// @ts-expect-error a misspelt field of info
new Limited({ max: 1 }).info.mxa;

// Context.
withContext({ message: 'c', info: { id: 1 } }, () => 5);
is<(id: number) => string>()(wrapErrors((id: number) => `${id}`, (_cause, id) => id.toFixed()), true);
export const generic = <T,>(work: () => T): Settled<T> => withContext('c', work);
// @ts-expect-error a thenable comes back as a promise, so this would be untrue of some `T`
export const unsound = <T,>(work: () => T): T => withContext('c', work);
// @ts-expect-error a context has a message
withContext({ info: {} }, () => 5);
// @ts-expect-error a context function gives an error or a message
withContext(() => 5, () => 5);

// What a program exports must be nameable in its declarations.
export const makeClass = () => defineError('Made', { base: NotFoundError, code: 'MADE', fields: { a: 1 } });
export const makeGeneric = <Code extends string, Info>(code: Code, message: (info: Info) => string) => defineError('Made', { code, message });
export const makeSubclass = () => class extends defineError('Made', { base: App, info: {} as { id: number } }) {};
export const makeHttp = () => [HttpError, new HttpError(400), NoUser.is] as const;
