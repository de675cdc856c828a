// What the printers share: how a value is named, which links are left out, and where printing stops.
import { describe } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isString, read } from '../values/read.js';
import { causeOf } from './links.js';
import { advance, type Cursor, MAX_VALUES } from './walk.js';

/** Indentation stops growing at this depth of groups. */
export const MAX_INDENT = 10;

/** Well below the longest string that any engine can hold. */
const MAX_LENGTH = 1e8;

/** `advance`, for a printer that has written `text`. It leaves out a group's cause that is also its member. */
export const advanceToPrint = (at: Cursor, text: string): boolean => {
  if (text.length > MAX_LENGTH) at.count = MAX_VALUES;
  if (at.member && at.group && isSame(at.group.cause, at.value, 100)) at.group.cause = undefined;
  return advance(at);
};

/** What ends the output if the walk stopped early. */
export const markerOf = (at: Cursor): string => (at.count > MAX_VALUES ? ' ... [truncated]' : '');

export const hasLinks = (at: Cursor): boolean => at.cause != null || at.members.length > 0;

/** An error's message, which may be empty, or the description of any other value. */
export const labelOf = (at: Cursor): string => {
  const value = at.value;
  try {
    // This is `read` for one fixed key, which engines make several times faster.
    const message = (value as Bag).message;
    if (isString(message)) return message;
  } catch {
    // Then it has no message.
  }
  return describe(isError(value) ? read(value, 'message') || '' : at.met ? '[Object]' : value);
};

/** JSON loses identity, so chains with the same text count as the same, up to `links` long. */
const isSame = (one: unknown, other: unknown, links: number): unknown => {
  const isAlike = (key: string): boolean => read(one, key) === read(other, key);
  return (
    one === other ||
    (links &&
      isString(read(one, 'message')) &&
      ['name', 'message', 'stack', 'code'].every(isAlike) &&
      isSame(causeOf(one as Bag), causeOf(other as Bag), links - 1))
  );
};
