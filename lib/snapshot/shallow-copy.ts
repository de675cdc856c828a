// Copies one value that is not an error, without its entries.
import { describe } from '../read/describe.js';
import { CIRCULAR } from '../read/placeholders.js';
import { toJsonSubstitute } from '../read/substitutes.js';
import { isListedKey } from '../secrets/keys.js';
import { countOmittedItems, omittedMarker, parseOmittedCount } from '../values/marker.js';
import { arrayLength, isArray, isObject, isString, listKeys, read, type UnknownObject } from '../values/read.js';
import { type Context, enter, isAncestor, type Parent, type ShallowCopy, spendOnListing } from './context.js';
import { limitText, spendOnText } from './text.js';
import { readToJSON } from './to-json.js';
import type { Json } from './types.js';

/** What any value adds to the size beside its text: roughly its punctuation, or a number. */
export const VALUE_SIZE = 16;

/** The key under which an object has the marker for its omitted keys. */
export const OMITTED_KEY = '...';

export const toLeaf = (data: Json): ShallowCopy => ({ data, container: undefined });

/** `key` is the field that holds the value, directly or in an array. */
export const copyShallow = (context: Context, value: unknown, key: string, parent: Parent): ShallowCopy => {
  if (!isObject(value)) return toLeaf(copyPrimitive(context, value, key, parent));
  if (isAncestor(value, parent)) return toLeaf(copyPrimitive(context, CIRCULAR, '', parent));
  return copySource(context, value, toJsonSubstitute(value) ?? readToJSON(context, value), key, parent);
};

export const copyPrimitive = (context: Context, value: unknown, key: string, { limits }: Parent): Json => {
  context.remainingSize -= VALUE_SIZE;
  if (value == null) return null;
  if (typeof value === 'boolean') return value;
  // Adding 0 turns -0, which JSON does not have, into 0.
  if (Number.isFinite(value) && !context.masker.isKnown(value as number)) return (value as number) + 0;
  return spendOnText(
    context,
    limitText(context.masker, isString(value) ? value : describe(value), limits.maxStringLength, key),
  );
};

/** Copies `source`, which is `value` itself, its substitute, or the result of its `toJSON`. */
export const copySource = (
  context: Context,
  value: UnknownObject,
  source: unknown,
  key: string,
  parent: Parent,
): ShallowCopy => {
  if (!isObject(source)) return toLeaf(copyPrimitive(context, source, '', parent));
  const isList = isArray(source);
  const omittedEarlier = isList ? countOmittedItems(source) : parseOmittedCount(read(source, OMITTED_KEY), 'keys');
  const keys = isList ? undefined : listCopiedKeys(context, listKeys(source), omittedEarlier);
  const length = keys ? keys.length : arrayLength(source) - (omittedEarlier ? 1 : 0);

  const { depth, level, limits } = parent;
  const count = length + omittedEarlier;
  if (count && (depth >= limits.maxDepth || level >= context.maxLevel))
    return toLeaf(copyPrimitive(context, omittedMarker(count, isList ? 'items' : 'keys'), '', parent));

  context.remainingSize -= VALUE_SIZE;
  const target = isList ? [] : {};
  const entered = enter(parent, key, value, source, depth + 1, limits);
  return {
    data: target,
    container: { source: entered, target, keys, length, omittedEarlier, next: 0, outer: undefined },
  };
};

/** Leaves out the keys that `omit` names, and the marker of an earlier truncation. */
export const listCopiedKeys = (context: Context, keys: string[], omittedEarlier: number): string[] => {
  spendOnListing(context, keys.length);
  if (!context.omit.length && !omittedEarlier) return keys;
  return keys.filter((key) => !isListedKey(key, context.omit) && !(omittedEarlier && key === OMITTED_KEY));
};
