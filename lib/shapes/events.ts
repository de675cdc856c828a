// Events, which sockets and workers hand over in place of errors.
import { type Bag, read, readText } from '../values/read.js';

const TELLING_KEYS = ['type', 'code', 'reason', 'detail', 'error'];

/** What an event says, or `undefined` for any other value. Its fields are getters, so a copy of it would be empty. */
export const eventFieldsOf = (value: unknown): Bag | undefined => {
  const isEvent = read(value, 'isTrusted') !== undefined || /Event$/.test(readText(read(value, 'constructor'), 'name'));
  if (!isEvent || read(value, 'target') === undefined) return undefined;
  return Object.fromEntries(TELLING_KEYS.map((key) => [key, read(value, key) || undefined]));
};
