import { setStackLimit, startStackAt } from '../../values/capture.js';
import { HttpError, type HttpErrorOptions, type StatusClass } from './http-error.js';
import * as classes from './statuses.js';

const CLASSES = /* @__PURE__ */ Object.values<StatusClass<number>>(classes);

/**
 * Creates an instance of the class for `status`, or a plain `HttpError` if that status has no class.
 *
 * @throws a RangeError if `status` is not from 400 to 599.
 * @example
 * httpErrorFor(404, 'No such order') instanceof NotFoundError; // true
 */
export function httpErrorFor(status: number, cause: Error, message?: string, options?: HttpErrorOptions): HttpError;
export function httpErrorFor(status: number, options: HttpErrorOptions): HttpError;
export function httpErrorFor(status: number, message?: string, options?: HttpErrorOptions): HttpError;
export function httpErrorFor(status: number, ...rest: unknown[]): HttpError {
  const Class = CLASSES.find((candidate) => candidate.status === status);
  // Skip the stack here: it is captured below, without this frame. Keep it for the RangeError of an invalid status.
  const limit = setStackLimit(Class ? 0 : undefined);
  let error;
  try {
    error = Class ? new Class(...(rest as [])) : new HttpError(status, ...(rest as []));
  } finally {
    setStackLimit(limit);
  }
  startStackAt(error, httpErrorFor);
  return error;
}
