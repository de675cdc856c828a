// The arguments after a winston message. `format.splat()` fills placeholders with some and merges the rest as fields.
import { isError } from '../../read/is-error.js';
import { define } from '../../values/define.js';
import {
  attempt,
  firstItems,
  hasPlainPrototype,
  isArray,
  isObject,
  isString,
  listKeys,
  read,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import type { Rewriter } from '../rewriter.js';
import { MAX_SEARCHED_VALUES, needsRewriting } from '../search.js';

const SPLAT = /* @__PURE__ */ Symbol.for('splat');

const PLACEHOLDERS = /%[scdjifoO%]/g;

/** A hand-built entry may use the string key `splat` instead of the symbol. */
const getSplatKey = (info: UnknownObject): PropertyKey => (read(info, SPLAT) ? SPLAT : 'splat');

export const getSplatArguments = (info: UnknownObject): unknown[] =>
  firstItems(read(info, getSplatKey(info)), MAX_SEARCHED_VALUES);

/** The keys that `format.splat()` may overwrite with other values, so no error can be stored under them. */
export const listMergedKeys = (args: unknown[]): string[] =>
  args.flatMap((arg) =>
    isObject(arg) && !isError(arg) ? listKeys(arg).filter((key) => !isError(read(arg, key))) : [],
  );

/**
 * Copies the arguments of `info` to `entry`, masked. Our format does not run after `format.splat()`, so if filling the
 * placeholders would reveal a secret, the message is filled and masked here.
 */
export const rewriteArguments = (rewriter: Rewriter, info: UnknownObject, entry: UnknownObject): void => {
  const [key, args] = [getSplatKey(info), getSplatArguments(info)];
  const [original, masked] = [readText(info, 'message'), readText(entry, 'message')];
  const count = countPlaceholders(original);
  const values = args.slice(0, count).map(rewriter.rewriteValue);
  const rest = args.slice(count).map((arg) => rewriteExtraArgument(rewriter, entry, arg));
  entry[key] = [...values, ...rest];
  if (!count) return;

  // Masking may have removed a placeholder. If so, use the original format string.
  const format = countPlaceholders(masked) === count ? masked : original;
  const filled = fillPlaceholders(format, values);
  const message = rewriter.maskText(filled);
  if (message === filled) {
    entry.message = format;
  } else {
    // Escape anything that now looks like a placeholder, so that `format.splat()` prints it literally.
    entry.message = message.replace(PLACEHOLDERS, '%s');
    entry[key] = [...(message.match(PLACEHOLDERS) ?? []), ...rest];
  }
};

const countPlaceholders = (format: string): number =>
  format.match(PLACEHOLDERS)?.filter((match) => match !== '%%').length ?? 0;

/** Fills placeholders like `util.format`, except that an object becomes JSON unless it has a custom `toString`. */
const fillPlaceholders = (format: string, values: unknown[]): string => {
  const remaining = [...values];
  return format.replace(PLACEHOLDERS, (placeholder) => {
    if (placeholder === '%%') return '%';
    if (!remaining.length) return placeholder;
    const value = remaining.shift();
    return attempt(() => formatValue(placeholder, value)) ?? '[Object]';
  });
};

const formatValue = (placeholder: string, value: unknown): string => {
  if (placeholder === '%c') return '';
  if (placeholder === '%i') return String(parseInt(String(value)));
  if (placeholder === '%f') return String(parseFloat(String(value)));
  if (placeholder === '%d') return String(Number(value));
  const hasCustomToString = !isObject(value) || !(isArray(value) || value.toString === Object.prototype.toString);
  return placeholder === '%s' && hasCustomToString ? String(value) : JSON.stringify(value);
};

/** Rewrites an argument that has no placeholder, so that merging it into the entry cannot undo the masking. */
const rewriteExtraArgument = (rewriter: Rewriter, entry: UnknownObject, arg: unknown): unknown => {
  if (isString(arg)) return wrapString(rewriter.maskText(arg));
  if (isError(arg)) {
    const data = rewriter.serialize(arg);
    return Object.fromEntries(
      Object.entries(entry).filter(
        ([, value]) => value === data || firstItems(value, MAX_SEARCHED_VALUES).includes(data),
      ),
    );
  }
  if (!isObject(arg) || !(needsRewriting(arg) || attempt(() => hasPlainPrototype(arg)))) return arg;
  const copy = rewriter.rewriteEntry(arg);
  if (isError(read(arg, 'err'))) copy.err = entry.err;
  return copy;
};

/** Wraps a string in an object that prints the same. A bare string would be merged as the keys `0`, `1` and so on. */
const wrapString = (text: string): object => {
  const printable = {};
  for (const key of ['toString', 'toJSON', Symbol.for('nodejs.util.inspect.custom')])
    define(printable, key, () => text);
  return printable;
};
