// The second pass: shares the remaining size among the queued fields. Nothing is read twice, and a snapshot that fits
// as a whole is never truncated, so serializing it again changes nothing.
import { isError, isErrorOrData } from '../read/is-error.js';
import { REDACTED } from '../secrets/keys.js';
import { omittedMarker } from '../values/marker.js';
import { isArray, isObject, isString, read } from '../values/read.js';
import {
  type Container,
  type Context,
  type Entry,
  type FieldCopy,
  isAncestor,
  isWithinBudget,
  type Message,
  type Parent,
  type ShallowCopy,
} from './context.js';
import { copyTree } from './copy-links.js';
import { copyPrimitive, copyShallow, OMITTED_KEY, toLeaf, VALUE_SIZE } from './shallow-copy.js';
import { copyName, limitStack, limitText, measureText, setUnderFreeKey, spendOnText } from './text.js';

/** Enough for `... [9999 more characters]`. */
const MARKER_SIZE = 40;

export const copyFields = (context: Context): void => {
  const { queue } = context;
  // Inner errors are causes too, so they come first. This loop also visits the fields that they add to the queue.
  for (const field of queue) if (field.holdsErrors) copyWithin(context, field, Infinity);

  // In each round every field gets an equal share. What a small field does not need goes to the next round.
  let unfinished = queue.splice(0);
  while (unfinished.length) {
    const share = context.remainingSize / unfinished.length;
    const rest = unfinished.filter((field) => !copyWithin(context, field, share));
    if (rest.length === unfinished.length && !queue.length) break;
    unfinished = rest.concat(queue.splice(0));
  }

  const share = context.remainingSize / unfinished.length;
  for (const field of unfinished) truncateField(context, field, share);
};

/** Copies entries of a field until they would exceed `share`. Returns whether the field is finished. */
const copyWithin = (context: Context, field: FieldCopy, share: number): boolean => {
  let remaining = share;
  for (;;) {
    while (field.open && isExhausted(field.open)) field.open = close(field.open);
    if (field.data !== undefined && !field.open) return true;
    if (!isWithinBudget(context)) return false;

    const entry = field.waiting ?? readNextEntry(context, field);
    if (!entry) continue;
    field.waiting = entry;
    if (entry.size > remaining) return false;
    remaining -= entry.size;
    addEntry(context, field, entry);
  }
};

/** Keeps what fits of a waiting string, and ends each open object and array with a marker. */
const truncateField = (context: Context, field: FieldCopy, share: number): void => {
  const { waiting } = field;
  if (waiting && isString(waiting.data)) {
    const overhead = waiting.size - measureText(waiting.data);
    const max = Math.floor(share - overhead - MARKER_SIZE);
    const data = max > 0 && limitText(context.masker, waiting.data, max, waiting.key);
    if (data) addEntry(context, field, { ...waiting, data });
  }
  while (field.open) field.open = close(field.open);
};

const isExhausted = ({ next, length, source }: Container): boolean => next >= length || next >= source.limits.maxItems;

/** Adds a marker if entries are missing. Markers do not count toward the size. Returns the container around it. */
const close = ({ target, length, next, omittedEarlier, outer }: Container): Container | undefined => {
  const omitted = length - next + omittedEarlier;
  if (omitted && isArray(target)) target.push(omittedMarker(omitted, 'items'));
  else if (omitted && !isArray(target)) target[OMITTED_KEY] = omittedMarker(omitted, 'keys');
  return outer;
};

/** Reads and masks the field's next value. Skips a property that is `undefined`. */
const readNextEntry = (context: Context, field: FieldCopy): Entry | undefined => {
  const { open } = field;
  if (!open) return readProperty(context, field.key, field.value, field.parent, field.message);

  const { source, keys, next } = open;
  const key = keys?.[next];
  const value = read(source.value, key ?? next);
  if (key === undefined) {
    const item = context.masker.hidesItem(source.value, next, source.key) ? REDACTED : value;
    return readEntry(context, source.key, undefined, item, source);
  }
  if (value !== undefined) return readProperty(context, key, value, source);
  open.next++;
  return undefined;
};

const readProperty = (context: Context, key: string, value: unknown, parent: Parent, message?: Message): Entry => {
  const isHidden = !message && context.masker.hidesField(key, value, parent);
  return readEntry(context, key, key, isHidden ? REDACTED : value, parent, message);
};

/** Makes the copy, and then takes back the size and the fields that it added, since it may not fit. */
const readEntry = (
  context: Context,
  key: string,
  ownKey: string | undefined,
  value: unknown,
  parent: Parent,
  message?: Message,
): Entry => {
  const { remainingSize, queue } = context;
  const queued = queue.length;
  context.work.spend(1);
  const name = ownKey === undefined ? '' : copyName(context, ownKey);
  const { data, container } = message
    ? copyStack(context, value as string, parent, message)
    : copyValue(context, value, key, parent);

  const size = remainingSize - context.remainingSize;
  context.remainingSize = remainingSize;
  return { key, name, data, container, size, fields: queue.length > queued ? queue.splice(queued) : [] };
};

const copyStack = (context: Context, stack: string, { limits }: Parent, message: Message): ShallowCopy => {
  context.remainingSize -= VALUE_SIZE;
  return toLeaf(spendOnText(context, limitStack(context.masker, stack, limits.maxStringLength, message)));
};

/** A serialized error counts as an error too, so that serializing twice changes nothing. */
const copyValue = (context: Context, value: unknown, key: string, parent: Parent): ShallowCopy => {
  const { replaceError } = context.profile;
  const isErrorValue = isObject(value) && (replaceError ? isError(value) : isErrorOrData(value));
  if (!isErrorValue || isAncestor(value, parent)) return copyShallow(context, value, key, parent);
  if (replaceError) return toLeaf(copyPrimitive(context, replaceError(value), '', parent));
  if (parent.depth >= parent.limits.maxDepth || parent.level >= context.maxLevel)
    return toLeaf(copyPrimitive(context, omittedMarker(1, 'errors'), '', parent));
  return toLeaf(copyTree(context, value, { ...parent, depth: parent.depth + 1 }));
};

const addEntry = (context: Context, field: FieldCopy, entry: Entry): void => {
  const { name, data, container } = entry;
  context.remainingSize -= entry.size;
  for (const added of entry.fields) context.queue.push(added);
  field.waiting = undefined;

  const { open } = field;
  if (open) {
    if (Array.isArray(open.target)) open.target.push(data);
    else setUnderFreeKey(open.target, name, data, open.next);
    open.next++;
  } else {
    field.name = name;
    field.data = data;
  }
  if (container) {
    container.outer = open;
    field.open = container;
  }
};
