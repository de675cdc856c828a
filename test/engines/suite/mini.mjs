import { ErrorWithCause as Root } from 'causekit';
import { ErrorWithCause, findCauseByReference, getErrorCause, messageWithCauses, stackWithCauses } from 'causekit/mini';
import { check, equal } from './harness.mjs';

check("causekit/mini has the root's class, and follows causes of any realm", ({ evalElsewhere }) => {
  const low = evalElsewhere('new Error("low")');
  const middle = Object.assign(new RangeError('middle'), { cause: low });
  const err = new ErrorWithCause('top', { cause: middle });
  equal([err instanceof Root, getErrorCause(middle), findCauseByReference(err, RangeError)], [true, low, middle]);
  equal(messageWithCauses(err), 'top: middle: low');
  equal(stackWithCauses(err), [err.stack, middle.stack, low.stack].join('\ncaused by: '));
  low.cause = err;
  equal([messageWithCauses(err), findCauseByReference(err, URIError)], ['top: middle: low: top: ...', undefined]);
});
