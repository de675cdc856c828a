import { type ErrorClass } from './restore.js';
export interface DeserializeOptions {
    /** Your classes, found by their name. Use an object where the errors' `name` is not that of the class. */
    classes?: readonly ErrorClass[] | Readonly<Record<string, ErrorClass>> | undefined;
}
/**
 * Turns the output of `serializeError`, serialize-error or pino's `errWithCause` back into errors. The data may be
 * untrusted: no constructor of yours runs, and anything that is not such data gives an error that describes it.
 *
 * @example
 * deserializeError(JSON.parse(text), { classes: [UserNotFound] }) instanceof UserNotFound; // true
 */
export declare const deserializeError: (data: unknown, options?: DeserializeOptions | number) => Error;
