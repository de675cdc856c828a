// Argument checks. Wrong use of the API is the only reason for this library to throw.
import { isArray, isObject, isString, readText } from './read.js';
import { sliceBefore } from './unicode.js';

/** The message for a wrong argument: its name, what was expected and what was passed. */
export const argumentMessage = (argument: string, expected: string, got: unknown): string =>
  `${argument} must be ${expected}, got ${sliceBefore(describeArgument(got), MAX_SHOWN)}`;

const MAX_SHOWN = 200;

/** An object's fields are not shown: they may be secret, and masking them would double the size of a small bundle. */
const describeArgument = (value: unknown): string => {
  if (isString(value)) return `"${value}"`;
  if (isObject(value)) return readText(value, 'message') || (isArray(value) ? 'an array' : 'an object');
  return typeof value === 'function' ? readText(value, 'name') || 'a function' : String(value);
};

/** Throws a TypeError for wrong use of the API, unless `ok`. */
export function check(ok: unknown, argument: string, expected: string, got: unknown): asserts ok {
  if (!ok) throw new TypeError(argumentMessage(argument, expected, got));
}

/** Checks the `typeof` of an argument. */
export const checkType = (argument: string, got: unknown, ...types: string[]): void => {
  if (!types.includes(typeof got)) throw new TypeError(argumentMessage(argument, 'of type ' + types.join(' or '), got));
};

/** Checks that `options` is an object, and that each of its `callbacks` is a function or absent. */
export const checkOptions = (options: unknown, ...callbacks: string[]): void => {
  check(isObject(options), 'options', 'an object', options);
  for (const name of callbacks) checkType(name, options[name], 'function', 'undefined');
};

/** Checks a limit: a whole number from 0 up, or Infinity. */
export const checkCount = (argument: string, count: number): number => {
  checkType(argument, count, 'number');
  const isCount = count >= 0 && Math.floor(count) === count;
  if (!isCount) throw new RangeError(argumentMessage(argument, 'a whole number from 0 up', count));
  return count;
};
