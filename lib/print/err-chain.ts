import { hasLinks, readDistinctLinks } from '../read/tree.js';
import { MAX_VALUES } from '../read/walk.js';
import { createBudget } from '../values/budget.js';
import { messageWithCauses } from './message.js';

const hasCauses = (data: unknown): boolean => hasLinks(readDistinctLinks(data, createBudget(MAX_VALUES)));

/**
 * The `errChain` of a log entry, from its masked error. `undefined` if that has no cause, members or inner errors.
 * `redact` hides what the logger itself hides of the error.
 */
export const formatErrChain = (data: unknown, redact = (value: unknown): unknown => value): string | undefined => {
  if (!hasCauses(data)) return undefined;
  const visible = redact(data);
  return visible === data || hasCauses(visible) ? messageWithCauses(visible) : undefined;
};
