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

/** `page` is causekit/mini.min.mjs, as a script of type module has loaded it. */
export function addPageChecks(page) {
  check('a page loads causekit/mini.min.mjs by itself', () => {
    const cause = new DOMException('stopped', 'AbortError');
    const err = new page.ErrorWithCause('could not save', { cause });
    equal([err.name, page.messageWithCauses(err)], ['ErrorWithCause', 'could not save: stopped']);
    equal([page.getErrorCause(err), page.findCauseByReference(err, DOMException)], [cause, cause]);
  });
}
