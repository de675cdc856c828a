// Compiled against our declarations and, with the import replaced, against @types/verror.
import VError, { cause, errorFromList, type Info, MultiError, type Options, SError, VError as Named, WError } from 'causekit/verror';

const low = new Error('low');
const options: VError.Options = { cause: null, name: 'A', strict: true, constructorOpt: () => {}, info: { a: 1 } };
const same: Options = options;

export const errors: VError[] = [new VError(), new Named('m %d', 1), new VError(low, 'm'), new SError(same, 'm'), new WError(low, 'm'), new VError.WError('m')];
export const multi: VError.MultiError = new MultiError(errors);
export const members: Error[] = multi.errors();
export const direct: [Error | undefined, Error | null] = [multi.cause(), cause(low)];
export const info: Info = VError.info(low);
export const port: number = info.port;
export const one: TypeError | MultiError | null = errorFromList([new TypeError()]);
export const found: [Error | null, boolean, string] = [VError.findCauseByName(low, 'A'), VError.hasCauseWithName(low, 'A'), VError.fullStack(low)];
VError.errorForEach(low, (error) => error.message);

export class DbError extends VError {
  name = 'DbError';
  constructor(error: Error) {
    super({ cause: error }, 'query %s', 'failed');
  }
}
export const viaSubclass: Info = DbError.info(low);
export const viaSibling: string = WError.fullStack(low);
export const narrowed = (error: unknown): Error[] => (error instanceof VError.MultiError ? error.errors() : []);

// @ts-expect-error a message is a string
new VError(5);
