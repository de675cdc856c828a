import { getDOMException } from '../values/globals.js';
import { read, readOwn, readText } from '../values/read.js';
import { isError } from './is-error.js';

const BUILT_IN_NAME = /^(Type|Range|Syntax|Reference|Eval|URI|Aggregate)?Error$/;

/** Class names that only a minifier would choose: `A`, `Ot`, `e$t`. */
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

/** Whether a DOMException with this name has this numeric `code`. That is how one is recognized after serializing. */
export const isDOMExceptionCode = (name: string, code: unknown): boolean => {
  const DOMException = getDOMException();
  if (!DOMException || typeof code !== 'number' || code > MAX_DOM_CODE) return false;
  return code === 0 ? CODELESS_DOM_NAME.test(name) : new DOMException('', name).code === code;
};

const MAX_DOM_CODE = 25;

/** The standard DOMException names whose code is 0. Any unknown name has that code too. */
const CODELESS_DOM_NAME = /^(NotAllowed|NotReadable|Operation|Encoding|Constraint|Data|Version|ReadOnly|Unknown)Error$/;
