import { setStackLimit, startStackAt } from '../values/capture.js';
import { HttpError, type HttpErrorOptions, type StatusClass } from './http-error.js';
import * as classes from './statuses.js';

/**
 * An instance of the class for `status`, or a plain `HttpError` if the status is not registered.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * httpErrorFor(404, 'No such order') instanceof NotFoundError; // true
 */
export function httpErrorFor(status: number, cause: Error, message?: string, options?: HttpErrorOptions): HttpError;
export function httpErrorFor(status: number, message?: string, options?: HttpErrorOptions): HttpError;
export function httpErrorFor(status: number, ...rest: unknown[]): HttpError {
  const Class = Object.values<StatusClass<number>>(classes).find((one) => one.status === status);
  // A wrong status throws here, while its RangeError can still have a stack.
  if (!Class) return startStackAt(new HttpError(status, ...(rest as [])), httpErrorFor);

  // The stack is taken once, below, where it can leave this function out.
  const limit = setStackLimit(0);
  let error;
  try {
    error = new Class(...(rest as []));
  } finally {
    setStackLimit(limit);
  }
  return startStackAt(error, httpErrorFor);
}
