// The arguments after a winston message. `format.splat()` prints some for placeholders, and merges the rest into the entry.
import { isError } from '../../read/is-error.js';
import { define } from '../../values/define.js';
import {
  attempt,
  firstItems,
  hasPlainPrototype,
  isArray,
  isObject,
  isString,
  read,
  readText,
  type UnknownObject,
} from '../../values/read.js';
import type { Rewriter } from '../entry.js';
import { MAX_SEARCHED, needsRewriting } from '../search.js';

const SPLAT = /* @__PURE__ */ Symbol.for('splat');

const PLACEHOLDERS = /%[scdjifoO%]/g;

/** An entry that is written by hand may have its arguments under `splat`. */
const argumentsKeyOf = (info: UnknownObject): PropertyKey => (read(info, SPLAT) ? SPLAT : 'splat');

export const argumentsOf = (info: UnknownObject): unknown[] =>
  firstItems(read(info, argumentsKeyOf(info)), MAX_SEARCHED);

/**
 * Gives `entry` the arguments of `info`, masked. Nothing of ours runs after `format.splat()`, so a message that would
 * show a secret once it is filled is filled here.
 */
export const rewriteArguments = (rewriter: Rewriter, info: UnknownObject, entry: UnknownObject): void => {
  const [key, args] = [argumentsKeyOf(info), argumentsOf(info)];
  const [original, masked] = [readText(info, 'message'), readText(entry, 'message')];
  const count = placeholdersIn(original);
  const values = args.slice(0, count).map(rewriter.placeholder);
  const rest = args.slice(count).map((arg) => restArgument(rewriter, entry, arg));
  entry[key] = [...values, ...rest];
  if (!count) return;

  // A mask may have taken a placeholder with it.
  const format = placeholdersIn(masked) === count ? masked : original;
  const filled = fill(format, values);
  const message = rewriter.text(filled);
  if (message === filled) {
    entry.message = format;
  } else {
    // What looks like a placeholder by now must be printed as it is.
    entry.message = message.replace(PLACEHOLDERS, '%s');
    entry[key] = [...(message.match(PLACEHOLDERS) ?? []), ...rest];
  }
};

const placeholdersIn = (format: string): number =>
  format.match(PLACEHOLDERS)?.filter((one) => one !== '%%').length ?? 0;

/** Fills placeholders as `util.format` does, but that an object is JSON unless it has a text of its own. */
const fill = (format: string, values: unknown[]): string => {
  const left = [...values];
  return format.replace(PLACEHOLDERS, (placeholder) => {
    if (placeholder === '%%') return '%';
    if (!left.length) return placeholder;
    const value = left.shift();
    return attempt(() => textFor(placeholder, value)) ?? '[Object]';
  });
};

const textFor = (placeholder: string, value: unknown): string => {
  if (placeholder === '%c') return '';
  if (placeholder === '%i') return String(parseInt(String(value)));
  if (placeholder === '%f') return String(parseFloat(String(value)));
  if (placeholder === '%d') return String(Number(value));
  const hasOwnText = !isObject(value) || !(isArray(value) || value.toString === Object.prototype.toString);
  return placeholder === '%s' && hasOwnText ? String(value) : JSON.stringify(value);
};

/** An argument with no placeholder. Merged into the entry, it must not undo what is there. */
const restArgument = (rewriter: Rewriter, entry: UnknownObject, arg: unknown): unknown => {
  if (isString(arg)) return unmergeable(rewriter.text(arg));
  if (isError(arg)) return rewriter.serialize(arg) === entry.err ? { err: entry.err } : { errors: entry.errors };
  if (!isObject(arg) || !(needsRewriting(arg) || attempt(() => hasPlainPrototype(arg)))) return arg;
  const copy = rewriter.entry(arg);
  if (isError(read(arg, 'err'))) copy.err = entry.err;
  return copy;
};

/** Prints as the text does. A string itself would be merged letter by letter, as the keys `0`, `1` and so on. */
const unmergeable = (text: string): object => {
  const printable = {};
  for (const key of ['toString', 'toJSON', Symbol.for('nodejs.util.inspect.custom')])
    define(printable, key, () => text);
  return printable;
};
