// Asks the three questions of a failure, in every form that a program may meet it in.
import assert from 'node:assert/strict';
import { deserializeError, formatError, isAbort, isTimeout, isTransient, serializeError } from 'causekit';
import { viaJson, wrap } from './errors.mjs';

/** The answers as words, such as `timeout transient`. */
export function answersFor(value) {
  const answers = { abort: isAbort(value), timeout: isTimeout(value), transient: isTransient(value) };
  return (
    Object.keys(answers)
      .filter((word) => answers[word])
      .join(' ') || NONE
  );
}

export const ABORT = 'abort';
export const TIMEOUT = 'timeout transient';
export const TRANSIENT = 'transient';
export const NONE = 'none';

export function formsOf(error) {
  const wrapped = wrap('outer', wrap('inner', error));
  const json = viaJson(serializeError(error));
  const wrappedJson = viaJson(serializeError(wrapped));
  return {
    bare: error,
    wrapped,
    json,
    wrappedJson,
    restored: deserializeError(json),
    wrappedRestored: deserializeError(wrappedJson),
  };
}

export function assertIs(error, expected) {
  const wrong = Object.entries(formsOf(error)).filter(([, form]) => answersFor(form) !== expected);
  const told = wrong.map(([name, form]) => `${name} is ${answersFor(form)}`).join(', ');
  assert.ok(!told, `expected ${expected}, but ${told}\n${formatError(error, { frames: false })}`);
}
