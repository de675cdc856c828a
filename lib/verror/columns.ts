// The numbers here are those of Node's layout.
const MAX_UNGROUPED_ITEMS = 6;
const MIN_COLUMNS = 3;
const MAX_COLUMNS = 12;
/** A character is about this many times as high as it is wide. */
const CHARACTER_HEIGHT = 2.5;

/**
 * Lays out the items of a list in rows, as `util.inspect` does for more than six short ones: roughly a square, in at
 * most `width` characters. Gives `undefined` where it would not.
 */
export const inColumns = (items: string[], width: number, alignRight: boolean): string[] | undefined => {
  const cell = Math.max(...items.map((item) => item.length)) + 2;
  const total = items.reduce((sum, item) => sum + item.length + 2, 0);
  const hasOneLongItem = total / cell <= 5 && cell > 8;
  if (items.length <= MAX_UNGROUPED_ITEMS || cell * MIN_COLUMNS >= width || hasOneLongItem) return undefined;

  const usualCell = Math.max(cell - 3 - Math.sqrt(cell - total / items.length), 1);
  const square = Math.round(Math.sqrt(CHARACTER_HEIGHT * usualCell * items.length) / usualCell);
  const columns = Math.min(square, Math.floor(width / cell), MAX_COLUMNS);
  if (columns <= 1) return undefined;

  const widthOf = (column: number): number =>
    Math.max(...items.map((item, index) => (index % columns === column ? item.length : 0)));
  const rows = [];
  for (let start = 0; start < items.length; start += columns) {
    const row = items.slice(start, start + columns).map((item, column, { length }) => {
      const padding = ' '.repeat(widthOf(column) - item.length);
      const isLast = column === length - 1;
      if (alignRight) return padding + item + (isLast ? '' : ', ');
      return isLast ? item : `${item}, ${padding}`;
    });
    rows.push(row.join(''));
  }
  return rows;
};
