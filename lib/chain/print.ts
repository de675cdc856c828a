// What the printers share: how a value is named, which links are left out, and where printing stops.
import { describe } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isString, read, readText } from '../values/read.js';
import { causeOf } from './links.js';
import { type Cursor, MAX_VALUES } from './walk.js';

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

export const TRUNCATED = ' ... [truncated: too many causes]';

/** Whether printing must end: at the walk's limit, or well before the longest string that an engine can hold. */
export function isOver(at: Cursor, text: string): boolean {
  return at.count > MAX_VALUES || text.length > 1e8;
}

export function hasLinks(at: Cursor): boolean {
  return at.cause != null || at.members.length > 0;
}

/** An error's message, which may be empty, or the description of any other value. */
export function labelOf(at: Cursor): string {
  const { value } = at;
  try {
    // This is `read` for one fixed key, which engines make several times faster.
    const { message } = value as Bag;
    if (isString(message)) return message;
  } catch {
    // Then it is described.
  }
  return describe(isError(value) ? read(value, 'message') || '' : at.repeat ? '[Object]' : value);
}

/** Leaves out a group's cause if it is the member that the walk is at, as in every MultiError. */
export function omitCauseIfMember({ group, member, value }: Cursor): void {
  if (group && member && isSame(group.cause, value, 100)) group.cause = undefined;
}

/** JSON loses identity, so chains with the same text count as the same, up to `links` long. */
function isSame(one: unknown, other: unknown, links: number): unknown {
  const textOf = (value: unknown): string => readText(value, 'message') + readText(value, 'stack');
  return (
    one === other ||
    (links &&
      textOf(one) &&
      textOf(one) === textOf(other) &&
      isSame(causeOf(one as Bag), causeOf(other as Bag), links - 1))
  );
}
