import { ErrorWithCause as Root } from 'causekit';
import { ErrorWithCause, findCauseByReference, getErrorCause, messageWithCauses, stackWithCauses } from 'causekit/mini';

export const error: Root<RangeError> = new ErrorWithCause('m', { cause: new RangeError() });
export const found: RangeError | undefined = findCauseByReference(error, RangeError);
export const cause: Error | undefined = getErrorCause(error);
export const texts: string[] = [messageWithCauses(error), stackWithCauses(error)];

// @ts-expect-error -- a class is needed
findCauseByReference(error, 'RangeError');
