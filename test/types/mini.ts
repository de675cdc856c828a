import { ErrorWithCause as Root } from 'causekit';
import { ErrorWithCause, findCauseByReference, getErrorCause, messageWithCauses, stackWithCauses } from 'causekit/mini';

export const error: Root<RangeError> = new ErrorWithCause('m', { cause: new RangeError() });
export const found: RangeError | undefined = findCauseByReference(error, RangeError);
export const cause: Error | undefined = getErrorCause(error);
export const texts: string[] = [messageWithCauses(error), stackWithCauses(error)];

// @ts-expect-error -- a class is needed
findCauseByReference(error, 'RangeError');

interface Migration {
  name: string;
}

// A subclass may make `info` an accessor or a property.
export class MigrationError extends ErrorWithCause<unknown> {
  migration: Migration = { name: 'add-users' };
  override get info(): Migration {
    return this.migration;
  }
}

export class StepError extends ErrorWithCause {
  override info: Migration = { name: 'add-users' };
}
