// These constants are those of Node's `util.inspect`.
const MAX_UNGROUPED_ITEMS = 6;
const MIN_COLUMNS = 3;
const MAX_COLUMNS = 12;
/** A character is about this many times as high as it is wide. */
const CHARACTER_HEIGHT = 2.5;

/**
 * Arranges array items in a roughly square grid at most `width` characters wide, as `util.inspect` does for more than
 * six short items. Returns the rows, or `undefined` if `util.inspect` would not use a grid.
 */
export const layOutColumns = (items: string[], width: number, alignRight: boolean): string[] | undefined => {
  const cellWidth = Math.max(...items.map((item) => item.length)) + 2;
  const totalWidth = items.reduce((sum, item) => sum + item.length + 2, 0);
  const hasOneLongItem = totalWidth / cellWidth <= 5 && cellWidth > 8;
  if (items.length <= MAX_UNGROUPED_ITEMS || cellWidth * MIN_COLUMNS >= width || hasOneLongItem) return undefined;

  const typicalWidth = Math.max(cellWidth - 3 - Math.sqrt(cellWidth - totalWidth / items.length), 1);
  const squareColumns = Math.round(Math.sqrt(CHARACTER_HEIGHT * typicalWidth * items.length) / typicalWidth);
  const columns = Math.min(squareColumns, Math.floor(width / cellWidth), MAX_COLUMNS);
  if (columns <= 1) return undefined;

  const measureColumn = (column: number): number =>
    Math.max(...items.map((item, index) => (index % columns === column ? item.length : 0)));
  const rows = [];
  for (let start = 0; start < items.length; start += columns) {
    const row = items.slice(start, start + columns).map((item, column, { length }) => {
      const padding = ' '.repeat(measureColumn(column) - item.length);
      const isLast = column === length - 1;
      if (alignRight) return padding + item + (isLast ? '' : ', ');
      return isLast ? item : `${item}, ${padding}`;
    });
    rows.push(row.join(''));
  }
  return rows;
};
