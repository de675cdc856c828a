import { readContent } from '../read/content.js';
import { findBodyIssues } from '../read/guesses/body-issues.js';
import { SKIP, walk } from '../read/walk.js';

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
  walk(err, ({ value }, repeat, budget) => {
    if (repeat) return SKIP;
    const { issues, links } = readContent(value, false, budget);
    for (const { path, message } of [...issues.list, ...findBodyIssues(value, budget)]) {
      const messages = messagesByPath.get(path) ?? new Set();
      if (!messages.has(message)) found.push({ path, message });
      messagesByPath.set(path, messages.add(message));
    }
    return links;
  });
  return found;
};
