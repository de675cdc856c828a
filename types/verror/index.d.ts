import { cause, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info } from './statics.js';
import type * as types from './types.js';
export { cause, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info };
export type { Info, Options } from './types.js';
/**
 * A VError whose printf throws on `null` and `undefined`.
 *
 * @example
 * new SError('no user "%s"', name);
 */
export declare const SError: types.VErrorConstructor;
export type SError = types.VError;
/**
 * A VError that keeps its cause's message out of its own.
 *
 * @example
 * new WError(err, 'request failed').message; // 'request failed'
 */
export declare const WError: types.VErrorConstructor;
export type WError = types.VError;
/**
 * Several errors as one. The first is its cause.
 *
 * @example
 * new MultiError([a, b]).errors(); // [a, b]
 */
export declare const MultiError: types.MultiErrorClass;
export type MultiError = types.MultiError;
/**
 * An error with a printf message, which ends with the message of its cause.
 *
 * @example
 * new VError(err, 'could not load user %d', 7).message; // 'could not load user 7: disk full'
 */
export declare const VError: types.VErrorConstructor;
export type VError = types.VError;
export declare namespace VError {
    type Info = types.Info;
    type Options = types.Options;
    type VError = types.VError;
    type SError = types.VError;
    type WError = types.VError;
    type MultiError = types.MultiError;
}
export default VError;
