// Events, which sockets and workers hand over in place of errors.
import { type Bag, read, readText } from '../values/read.js';

const TELLING_KEYS = ['type', 'code', 'reason', 'detail', 'error'];

/** What an event says, or `undefined` for any other value. Its fields are getters, so a copy of it would be empty. */
export const eventFieldsOf = (value: unknown): Bag | undefined => {
  if (read(value, 'target') === undefined) return undefined;
  const isEvent =
    read(value, 'isTrusted') !== undefined || readText(read(value, 'constructor'), 'name').endsWith('Event');
  if (!isEvent) return undefined;
  return Object.fromEntries(TELLING_KEYS.map((key) => [key, read(value, key) || undefined]));
};
