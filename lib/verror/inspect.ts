// What `%j` prints. It equals Node's `util.inspect` for small plain data, and is close to it for the rest.
import { isError } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { isFunction, isObject, isString, listKeys, read, readText, type UnknownObject } from '../values/read.js';
import { inColumns } from './columns.js';

const LINE_LENGTH = 80;
/** What Node leaves free of a line before it puts an object on it. */
const LINE_MARGIN = 12;
/** Node keeps this many of the innermost levels on one line, where they fit. */
const INLINE_LEVELS = 3;
const MAX_DEPTH = 200;
const MAX_ITEMS = 100;
/** The objects that one call expands, since shared ones could multiply without end. */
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

/** The progress of one call. */
interface Inspection {
  readonly maxDepth: number;
  /** The objects being shown, outermost first. */
  readonly path: unknown[];
  /** The objects that turned out to hold themselves. They are numbered in this order. */
  readonly circular: unknown[];
  expanded: number;
  /** The depth of the object that was expanded last. */
  lastDepth: number;
}

export const inspect = (value: unknown, maxDepth: number): string =>
  show({ maxDepth: Math.min(maxDepth, MAX_DEPTH), path: [], circular: [], expanded: 0, lastDepth: 0 }, value);

const show = (state: Inspection, value: unknown): string => {
  if (!isObject(value)) return showPrimitive(value);
  const leaf = showLeaf(value);
  if (leaf) return leaf;
  if (!state.path.includes(value)) return showObject(state, value);

  if (!state.circular.includes(value)) state.circular.push(value);
  return `[Circular *${state.circular.indexOf(value) + 1}]`;
};

const showObject = (state: Inspection, value: UnknownObject): string => {
  const name = Object.getPrototypeOf(value) ? readText(value.constructor, 'name') : '[Object: null prototype]';
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const start = labelOf(value, name) + open;
  if (!(itemsOf(value) ?? listKeys(value)).length) return start + close;

  const depth = state.path.length;
  if (depth > state.maxDepth || state.expanded >= MAX_OBJECTS) return name.startsWith('[') ? name : `[${name}]`;
  state.expanded++;
  state.lastDepth = depth;
  state.path.push(value);
  const parts = showParts(state, value);
  state.path.pop();

  const number = state.circular.indexOf(value) + 1;
  const reference = number ? `<ref *${number}> ` : '';
  const width = LINE_LENGTH - 2 * depth;
  const rows = Array.isArray(value) ? inColumns(parts, width, hasOnlyNumbers(value)) : undefined;
  const inline = parts.join(', ');
  const fits = inline.length + start.length + reference.trim().length + LINE_MARGIN <= width && !inline.includes('\n');
  if (!rows && fits && state.lastDepth - depth < INLINE_LEVELS) return `${reference}${start} ${inline} ${close}`;

  const newline = '\n' + '  '.repeat(depth);
  return `${reference}${start}${newline}  ${(rows ?? parts).join(`,${newline}  `)}${newline}${close}`;
};

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

const hasOnlyNumbers = (list: unknown[]): boolean => list.slice(0, MAX_ITEMS).every((item) => typeof item === 'number');

/** What stands before the opening bracket, such as `Point ` or `Set(2) `. */
const labelOf = (value: UnknownObject, name: string): string => {
  if (!name || name === 'Object' || name === 'Array') return '';
  return isCollection(value) ? `${name}(${value.size}) ` : `${name} `;
};

const itemsOf = (value: UnknownObject): unknown[] | undefined => {
  if (isCollection(value)) return [...value];
  return Array.isArray(value) ? value : undefined;
};

const showParts = (state: Inspection, value: UnknownObject): string[] => {
  const showChild = (child: unknown): string => show(state, child);
  const showEntry = (entry: unknown): string => (entry as unknown[]).map(showChild).join(' => ');
  const items = itemsOf(value);
  if (items) return showItems(items, value instanceof Map ? showEntry : showChild);
  return listKeys(value).map((key) => `${showKey(key)}: ${showChild(read(value, key))}`);
};

const showItems = (items: unknown[], showItem: (item: unknown) => string): string[] => {
  const parts = Array.from(items.slice(0, MAX_ITEMS), (item, index) =>
    index in items ? showItem(item) : '<1 empty item>',
  );
  const more = items.length - MAX_ITEMS;
  return more > 0 ? [...parts, `... ${more} more item${more > 1 ? 's' : ''}`] : parts;
};

const showKey = (key: string): string => {
  if (key === '__proto__') return "['__proto__']";
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key);
};

/** The objects that print as one piece of text. */
const showLeaf = (value: UnknownObject): string | undefined => {
  if (isError(value)) return readText(value, 'stack') || `[${formatHeader(value)}]`;
  if (value instanceof Date) return value.toJSON() || 'Invalid Date';
  return value instanceof RegExp ? String(value) : undefined;
};

const showPrimitive = (value: unknown): string => {
  if (isString(value)) return quote(value);
  if (isFunction(value)) return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  return Object.is(value, -0) ? '-0' : String(value) + (typeof value === 'bigint' ? 'n' : '');
};

/** In the first kind of quotes that the text does not hold. */
const quote = (text: string): string => {
  const mark = ["'", '"', '`'].find((one) => !text.includes(one) && !(one === '`' && text.includes('${'))) ?? "'";
  // eslint-disable-next-line no-control-regex -- they are what gets escaped
  const escaped = text.replace(/[\0-\x1f\x7f-\x9f\\']/g, (char) => {
    if (char === "'" && mark !== char) return char;
    return ESCAPES[char] ?? '\\x' + char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  });
  return mark + escaped + mark;
};
