// What `%j` prints. It equals Node's `util.inspect` for small plain data, and is close to it for the rest.
import { headerOf } from '../values/describe.js';
import { isError } from '../values/is-error.js';
import { type Bag, isFunction, isObject, isString, keysOf, read, readText } from '../values/read.js';
import { inColumns } from './columns.js';

const LINE_LENGTH = 80;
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

export const inspect = (root: unknown, maxDepth: number): string => {
  const path: unknown[] = [];
  const circular: unknown[] = [];
  let expanded = 0;
  let lastDepth = 0;

  function show(value: unknown, indent: number): string {
    if (!isObject(value)) return showPrimitive(value);
    const leaf = showLeaf(value);
    if (leaf) return leaf;
    if (path.includes(value)) {
      if (!circular.includes(value)) circular.push(value);
      return `[Circular *${circular.indexOf(value) + 1}]`;
    }

    const isList = Array.isArray(value);
    const [open, close] = isList ? ['[', ']'] : ['{', '}'];
    const name = Object.getPrototypeOf(value) ? readText(value.constructor, 'name') : '[Object: null prototype]';
    const items = value instanceof Map || value instanceof Set ? [...value] : isList ? (value as unknown[]) : undefined;
    const label =
      name === 'Object' || name === 'Array' || !name ? '' : items && !isList ? `${name}(${items.length}) ` : name + ' ';
    const keys = items ? [] : keysOf(value);
    if (!(items || keys).length) return label + open + close;

    const depth = path.length;
    if (depth > Math.min(maxDepth, 200) || ++expanded > MAX_OBJECTS) return name.startsWith('[') ? name : `[${name}]`;
    path.push(value);
    lastDepth = depth;
    const showChild = (child: unknown): string => show(child, indent + 2);
    const parts = items
      ? showItems(items, value instanceof Map ? (entry) => (entry as unknown[]).map(showChild).join(' => ') : showChild)
      : keys.map((key) => `${showKey(key)}: ${showChild(read(value, key))}`);
    path.pop();

    const rows =
      isList &&
      inColumns(
        parts,
        LINE_LENGTH - indent,
        value.slice(0, MAX_ITEMS).every((item) => typeof item === 'number'),
      );

    // Node keeps the innermost three levels on one line, where they fit.
    const start = label + open;
    const reference = circular.includes(value) ? `<ref *${circular.indexOf(value) + 1}> ` : '';
    const inline = parts.join(', ');
    const fits = inline.length + indent + start.length + reference.trim().length + 12 <= LINE_LENGTH;
    if (!rows && lastDepth - depth < 3 && fits && !inline.includes('\n'))
      return `${reference}${start} ${inline} ${close}`;
    const newline = '\n' + ' '.repeat(indent);
    return `${reference}${start}${newline}  ${(rows || parts).join(`,${newline}  `)}${newline}${close}`;
  }

  return show(root, 0);
};

const showItems = (items: unknown[], show: (item: unknown) => string): string[] => {
  const parts = Array.from(items.slice(0, MAX_ITEMS), (item, index) =>
    index in items ? show(item) : '<1 empty item>',
  );
  const more = items.length - MAX_ITEMS;
  return more > 0 ? [...parts, `... ${more} more item${more > 1 ? 's' : ''}`] : parts;
};

const showKey = (key: string): string =>
  key === '__proto__' ? "['__proto__']" : /^[a-z_]\w*$/i.test(key) ? key : quote(key);

/** The objects that print as one piece of text. */
const showLeaf = (value: Bag): string | undefined => {
  if (isError(value)) return readText(value, 'stack') || `[${headerOf(value)}]`;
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
  const mark = ["'", '"', '`'].find((one) => !text.includes(one) && !(one === '`' && text.includes('${'))) || "'";
  // eslint-disable-next-line no-control-regex -- they are what gets escaped
  const escaped = text.replace(/[\0-\x1f\x7f-\x9f\\']/g, (char) => {
    if (char === "'" && mark !== char) return char;
    return ESCAPES[char] || '\\x' + char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  });
  return mark + escaped + mark;
};
