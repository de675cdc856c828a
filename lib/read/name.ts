import { read, readOwn, readText } from '../values/read.js';
import { isError } from './is-error.js';

const BUILT_IN_NAME = /^(Type|Range|Syntax|Reference|Eval|URI|Aggregate)?Error$/;

/** What only a minifier would call a class: `A`, `Ot`, `e$t`. */
const MINIFIED_NAME = /^(?![A-Z][A-Za-z]{2}).{0,3}$/;

/** The name of an error. One that only inherits a built-in name is named after its class. */
export const readName = (error: unknown): string => {
  const name = readText(error, 'name');
  if (!BUILT_IN_NAME.test(name)) return name;
  const Class = read(error, 'constructor');
  if (Class === Error || readText(Class, 'name') === name) return name;
  const isInherited = isError(error) && !readOwn(error, 'name');
  const isDOMException = read(error, Symbol.toStringTag) === 'DOMException';
  return isInherited && !isDOMException ? readClassName(Class) || name : name;
};

/** The name of a class without the `_` that a bundler adds, or `''` if a minifier gave it. */
export const readClassName = (Class: unknown): string => {
  const name = readText(Class, 'name').replace(/^_/, '');
  return MINIFIED_NAME.test(name) ? '' : name;
};

/** `Name: message`, as the first line of a stack has it. */
export const formatHeader = (error: unknown): string => {
  const name = readText(error, 'name') || 'Error';
  const message = readText(error, 'message');
  return message ? `${name}: ${message}` : name;
};
