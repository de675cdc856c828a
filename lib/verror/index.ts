import * as classes from './classes.js';
import { cause, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info } from './statics.js';
import type * as types from './types.js';

export { cause, errorForEach, errorFromList, findCauseByName, fullStack, hasCauseWithName, info };
export type {
  MultiErrorClass,
  MultiErrorInstance,
  VErrorConstructor,
  VErrorInfo as Info,
  VErrorInstance,
  VErrorOptions as Options,
} from './types.js';

/**
 * A VError whose printf throws on `null` and `undefined`.
 *
 * @example
 * new SError('no user "%s"', name);
 */
export const SError: types.VErrorConstructor = classes.SError as unknown as types.VErrorConstructor;
export type SError = types.VErrorInstance;

/**
 * A VError that keeps its cause's message out of its own.
 *
 * @example
 * new WError(err, 'request failed').message; // 'request failed'
 */
export const WError: types.VErrorConstructor = classes.WError as unknown as types.VErrorConstructor;
export type WError = types.VErrorInstance;

/**
 * Several errors as one. The first is its cause.
 *
 * @example
 * new MultiError([a, b]).errors(); // [a, b]
 */
export const MultiError: types.MultiErrorClass = classes.MultiError as unknown as types.MultiErrorClass;
export type MultiError = types.MultiErrorInstance;

/**
 * An error with a printf message, which ends with the message of its cause.
 *
 * @example
 * new VError(err, 'could not load user %d', 7).message; // 'could not load user 7: disk full'
 */
export const VError: types.VErrorConstructor = Object.assign(classes.VError, {
  VError: classes.VError,
  SError,
  WError,
  MultiError,
  cause,
  info,
  findCauseByName,
  hasCauseWithName,
  fullStack,
  errorFromList,
  errorForEach,
}) as unknown as types.VErrorConstructor;
export type VError = types.VErrorInstance;

// eslint-disable-next-line @typescript-eslint/no-namespace -- programs write `VError.Options`
export declare namespace VError {
  type Info = types.VErrorInfo;
  type Options = types.VErrorOptions;
  type VError = types.VErrorInstance;
  type SError = types.VErrorInstance;
  type WError = types.VErrorInstance;
  type MultiError = types.MultiErrorInstance;
}

export default VError;
