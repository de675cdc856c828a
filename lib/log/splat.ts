// The arguments after a winston message. `format.splat()` prints some for placeholders, and merges the rest into the entry.
import { define } from '../values/define.js';
import { isError } from '../values/is-error.js';
import { attempt, type Bag, hasPlainPrototype, isArray, isObject, isString, read } from '../values/read.js';
import type { Rewriter } from './entry.js';
import { needsRewriting } from './search.js';

export const SPLAT: unique symbol = /* @__PURE__ */ Symbol.for('splat');

const PLACEHOLDERS = /%[scdjifoO%]/g;

export const argumentsOf = (info: Bag): unknown[] => {
  const args = read(info, SPLAT);
  return isArray(args) ? args : [];
};

/**
 * Gives `entry` a masked message and arguments. `format` is its message before any masking, since a mask could take a
 * placeholder with it. Nothing runs after `format.splat()`, so a format that would show a secret is filled here.
 */
export const rewriteArguments = (rewriter: Rewriter, entry: Bag, format: string, args: unknown[]): void => {
  const count = format.match(PLACEHOLDERS)?.filter((one) => one !== '%%').length ?? 0;
  const values = args.slice(0, count).map(rewriter.placeholder);
  const rest = args.slice(count).map((arg) => restArgument(rewriter, entry, arg));
  entry[SPLAT] = [...values, ...rest];
  if (!values.length) return;

  const filled = fill(format, values);
  const masked = rewriter.text(filled);
  entry.message = masked === filled ? format : masked;
  if (masked !== filled) Object.assign(entry, ...rest.filter(isObject), { [SPLAT]: [] });
};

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
const restArgument = (rewriter: Rewriter, entry: Bag, arg: unknown): unknown => {
  if (isString(arg)) return withoutKeys(rewriter.text(arg));
  if (isError(arg)) return rewriter.serialize(arg) === entry.err ? { err: entry.err } : { errors: entry.errors };
  if (!isObject(arg) || !(needsRewriting(arg) || attempt(() => hasPlainPrototype(arg)))) return arg;
  const copy = rewriter.entry(arg);
  if (isError(read(arg, 'err'))) copy.err = entry.err;
  return copy;
};

/** Prints as the text does. A string itself would be merged letter by letter, as the keys `0`, `1` and so on. */
const withoutKeys = (text: string): object => {
  const printable = {};
  for (const key of ['toString', 'toJSON', Symbol.for('nodejs.util.inspect.custom')])
    define(printable, key, () => text);
  return printable;
};
