// The validation issues in the body of a failed response.
import type { Budget } from '../../values/budget.js';
import { firstItems, isArray, isObject, isString, listKeys, read } from '../../values/read.js';
import { findErrorStatus } from '../status.js';
import { findIssues, type Issue, MAX_READ } from './issues.js';
import { listBodies } from './parsed-bodies.js';

/**
 * The `errors` of a response's body, and its other lists of issues, such as `issues` or FastAPI's `detail`. JSend has
 * them under `data`.
 *
 * @example
 * findBodyIssues({ status: 422, body: { errors: [{ pointer: '#/age', detail: 'too low' }] } }, budget); // age: too low
 */
export const findBodyIssues = (error: unknown, budget: Budget): Issue[] => {
  // The errors of a 5xx are the server's own, and must not be passed on to a form.
  if (budget.isSpent() || (findErrorStatus(error) ?? 500) >= 500) return [];
  return listBodies(error)
    .map((body) => (read(body, 'status') === 'fail' ? read(body, 'data') : body))
    .filter(isObject)
    .flatMap((body) => {
      const items = [...listItems(read(body, 'errors')), ...firstItems(read(body, 'detail'), MAX_READ)];
      budget.spend(items.length);
      return [{ issues: items }, body].flatMap((holder) => findIssues(holder, [], false, budget).list);
    });
};

/** Rails, Laravel and ASP.NET send an object with the messages of each field. */
const listItems = (errors: unknown): unknown[] => {
  if (isArray(errors) || !isObject(errors)) return firstItems(errors, MAX_READ).map(toIssueRecord);
  return listKeys(errors)
    .slice(0, MAX_READ)
    .flatMap((path) => {
      const messages = read(errors, path);
      return (isString(messages) ? [messages] : firstItems(messages, MAX_READ)).map((message) => ({ path, message }));
    });
};

/** An item may be a plain message. JSON:API has the pointer under `source`. */
const toIssueRecord = (item: unknown): unknown => {
  if (isString(item)) return { message: item };
  const pointer = read(read(item, 'source'), 'pointer');
  return isString(pointer) ? { pointer, message: read(item, 'detail') ?? read(item, 'title') } : item;
};
