import { clip, describe } from './describe.js';
import { isObject, isString, readText } from './read.js';

/** The message for wrong use of the API: which argument, what it takes and what it got. */
export const misuse = (argument: string, takes: string, got: unknown): string => {
  const shown = isString(got) ? `"${got}"` : (typeof got === 'function' && readText(got, 'name')) || describe(got);
  return `${argument} must be ${takes}, got ${clip(shown)}`;
};

/** Throws a TypeError for wrong use of the API, unless `ok`. */
export function check(ok: unknown, argument: string, takes: string, got: unknown): asserts ok {
  if (!ok) throw new TypeError(misuse(argument, takes, got));
}

/** Checks the `typeof` of an argument. */
export const checkType = (argument: string, got: unknown, ...types: string[]): void => {
  check(types.includes(typeof got), argument, 'of type ' + types.join(' or '), got);
};

/** Checks that `options` is an object, and that each of its `callbacks` is a function or absent. */
export const checkOptions = (options: unknown, ...callbacks: string[]): void => {
  check(isObject(options), 'options', 'an object', options);
  for (const name of callbacks) checkType(name, options[name], 'function', 'undefined');
};

/** Checks a limit: a whole number from 0 up, or Infinity. */
export const checkCount = (argument: string, got: number | undefined, byDefault?: number): number => {
  if (got === undefined && byDefault) return byDefault;
  checkType(argument, got, 'number');
  const count = got as number;
  if (count < 0 || Math.floor(count) !== count)
    throw new RangeError(misuse(argument, 'a whole number from 0 up', count));
  return count;
};
