// Recognizes the instances of a class from another installed copy of the package.
import { define } from '../../values/define.js';
import { attempt, isObject, read } from '../../values/read.js';

/** Limits the walk up the prototype chain, which a proxy can make endless. */
const MAX_CLASS_DEPTH = 50;

/** Whether the class of `value`, or one of its base classes, passes the test. */
export const hasClass = (value: unknown, passes: (Class: unknown) => boolean): boolean => {
  let prototype = value;
  for (let depth = 0; depth < MAX_CLASS_DEPTH && isObject(prototype); depth++) {
    prototype = attempt((): unknown => Object.getPrototypeOf(prototype));
    if (passes(read(prototype, 'constructor'))) return true;
  }
  return false;
};

/** Makes `instanceof Class` also accept what `isFromCopy` accepts. Subclasses keep the ordinary test. */
export const acceptCopies = <T extends object>(Class: T, isFromCopy: (value: unknown) => boolean): T => {
  define(Class, Symbol.hasInstance, function (this: unknown, value: unknown) {
    return Function.prototype[Symbol.hasInstance].call(this, value) || (this === Class && isFromCopy(value));
  });
  return Class;
};
