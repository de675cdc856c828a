import { readContent } from '../read/content.js';
import { findBodyIssues } from '../read/guesses/body-issues.js';
import { readPath } from '../read/guesses/issues.js';
import { isErrorInField } from '../read/is-error.js';
import { SKIP, walk } from '../read/walk.js';
import { isArray, readOwn, readText } from '../values/read.js';

/**
 * The validation issues of `err` and of every error under it, in order and without duplicates: those that
 * `messageWithCauses` prints, and the `errors` in the body of a failed response. `path` looks like `tags.0`, or is
 * `''` for the whole input. Nothing is masked, and a validator's message may quote the input.
 *
 * @example
 * throw new BadRequestError('Invalid order', { cause: err, details: { errors: allIssues(err) } });
 * // In the browser:
 * for (const { path, message } of allIssues(err)) form.setError(path, message);
 */
export const allIssues = (err: unknown): { path: string; message: string }[] => {
  const found: { path: string; message: string }[] = [];
  const messagesByPath = new Map<string, Set<string>>();
  walk(err, ({ value, member }, repeat, budget) => {
    if (repeat) return SKIP;
    const { issues, links } = readContent(value, false, budget);
    const listed = [...issues.list, ...findBodyIssues(value, budget)];
    const isSingle = !listed.length && !links.members.length;
    for (const { path, message } of isSingle ? readAsIssue(value, member?.key) : listed) {
      const messages = messagesByPath.get(path) ?? new Set();
      if (!messages.has(message)) found.push({ path, message });
      messagesByPath.set(path, messages.add(message));
    }
    return links;
  });
  return found;
};

/**
 * Some validators throw one issue as an error, or keep an error under the `key` of each field. Any other error with a
 * `path` is about a file, and must not be passed on to a form.
 */
const readAsIssue = (error: unknown, key: string | undefined): { path: string; message: string }[] => {
  const [ownPath, message] = [readOwn(error, 'path'), readText(error, 'message')];
  if (!ownPath || !message || !isErrorInField(error)) return [];
  const isIssue = isArray(ownPath) || ownPath === key || /validat/i.test(readText(error, 'name'));
  return isIssue ? [{ path: key ?? readPath(error) ?? '', message }] : [];
};
