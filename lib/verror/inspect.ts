// Formats a value for `%j`. It matches Node's `util.inspect` for small plain data, and approximates it otherwise.
import { isError } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { isFunction, isObject, isString, listKeys, read, readText, type UnknownObject } from '../values/read.js';
import { layOutColumns } from './columns.js';

const LINE_LENGTH = 80;
/** Node prints an object on one line only if this many columns stay free. */
const LINE_MARGIN = 12;
/** Node keeps this many of the innermost levels on one line, where they fit. */
const INLINE_LEVELS = 3;
const MAX_DEPTH = 200;
const MAX_ITEMS = 100;
/** How many objects one call may expand. Shared references could otherwise make the output grow exponentially. */
const MAX_OBJECTS = 10_000;
const ESCAPES: Record<string, string> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
  "'": "\\'",
};

/** The state of one `inspect` call. */
interface Inspection {
  readonly maxDepth: number;
  /** The objects being formatted, outermost first. */
  readonly path: unknown[];
  /** The objects found to contain themselves. Their order gives the numbers in `[Circular *1]`. */
  readonly circular: unknown[];
  expanded: number;
  /** The depth of the object that was expanded last. */
  lastDepth: number;
}

export const inspect = (value: unknown, maxDepth: number): string =>
  formatValue({ maxDepth: Math.min(maxDepth, MAX_DEPTH), path: [], circular: [], expanded: 0, lastDepth: 0 }, value);

const formatValue = (state: Inspection, value: unknown): string => {
  if (!isObject(value)) return formatPrimitive(value);
  const leaf = formatLeaf(value);
  if (leaf) return leaf;
  if (!state.path.includes(value)) return formatObject(state, value);

  if (!state.circular.includes(value)) state.circular.push(value);
  return `[Circular *${state.circular.indexOf(value) + 1}]`;
};

const formatObject = (state: Inspection, value: UnknownObject): string => {
  const name = Object.getPrototypeOf(value) ? readText(value.constructor, 'name') : '[Object: null prototype]';
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const start = formatPrefix(value, name) + open;
  if (!(listItems(value) ?? listKeys(value)).length) return start + close;

  const depth = state.path.length;
  if (depth > state.maxDepth || state.expanded >= MAX_OBJECTS) return name.startsWith('[') ? name : `[${name}]`;
  state.expanded++;
  state.lastDepth = depth;
  state.path.push(value);
  const parts = formatContents(state, value);
  state.path.pop();

  const number = state.circular.indexOf(value) + 1;
  const reference = number ? `<ref *${number}> ` : '';
  const width = LINE_LENGTH - 2 * depth;
  const rows = Array.isArray(value) ? layOutColumns(parts, width, hasOnlyNumbers(value)) : undefined;
  const inline = parts.join(', ');
  const fits = inline.length + start.length + reference.trim().length + LINE_MARGIN <= width && !inline.includes('\n');
  if (!rows && fits && state.lastDepth - depth < INLINE_LEVELS) return `${reference}${start} ${inline} ${close}`;

  const newline = '\n' + '  '.repeat(depth);
  return `${reference}${start}${newline}  ${(rows ?? parts).join(`,${newline}  `)}${newline}${close}`;
};

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

const hasOnlyNumbers = (list: unknown[]): boolean => list.slice(0, MAX_ITEMS).every((item) => typeof item === 'number');

/** The text before the opening bracket, such as `Point ` or `Set(2) `. */
const formatPrefix = (value: UnknownObject, name: string): string => {
  if (!name || name === 'Object' || name === 'Array') return '';
  return isCollection(value) ? `${name}(${value.size}) ` : `${name} `;
};

const listItems = (value: UnknownObject): unknown[] | undefined => {
  if (isCollection(value)) return [...value];
  return Array.isArray(value) ? value : undefined;
};

const formatContents = (state: Inspection, value: UnknownObject): string[] => {
  const formatChild = (child: unknown): string => formatValue(state, child);
  const formatEntry = (entry: unknown): string => (entry as unknown[]).map(formatChild).join(' => ');
  const items = listItems(value);
  if (items) return formatItems(items, value instanceof Map ? formatEntry : formatChild);
  return listKeys(value).map((key) => `${formatKey(key)}: ${formatChild(read(value, key))}`);
};

const formatItems = (items: unknown[], formatItem: (item: unknown) => string): string[] => {
  const parts = Array.from(items.slice(0, MAX_ITEMS), (item, index) =>
    index in items ? formatItem(item) : '<1 empty item>',
  );
  const more = items.length - MAX_ITEMS;
  return more > 0 ? [...parts, `... ${more} more item${more > 1 ? 's' : ''}`] : parts;
};

const formatKey = (key: string): string => {
  if (key === '__proto__') return "['__proto__']";
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key);
};

/** Formats an error, a date or a RegExp, whose properties are not listed. Returns `undefined` for other objects. */
const formatLeaf = (value: UnknownObject): string | undefined => {
  if (isError(value)) return readText(value, 'stack') || `[${formatHeader(value)}]`;
  if (value instanceof Date) return value.toJSON() || 'Invalid Date';
  return value instanceof RegExp ? String(value) : undefined;
};

const formatPrimitive = (value: unknown): string => {
  if (isString(value)) return quote(value);
  if (isFunction(value)) return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  return Object.is(value, -0) ? '-0' : String(value) + (typeof value === 'bigint' ? 'n' : '');
};

/** Quotes and escapes a string, using the first kind of quote that it does not contain. */
const quote = (text: string): string => {
  const mark = ["'", '"', '`'].find((one) => !text.includes(one) && !(one === '`' && text.includes('${'))) ?? "'";
  // eslint-disable-next-line no-control-regex -- they are what gets escaped
  const escaped = text.replace(/[\0-\x1f\x7f-\x9f\\']/g, (char) => {
    if (char === "'" && mark !== char) return char;
    return ESCAPES[char] ?? '\\x' + char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  });
  return mark + escaped + mark;
};
