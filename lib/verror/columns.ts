/**
 * Lays out the items of a list in rows, as `util.inspect` does for more than six short ones: roughly a square, in at
 * most `width` characters. Gives `undefined` where it would not.
 */
export const inColumns = (items: string[], width: number, alignRight: boolean): string[] | undefined => {
  const cell = Math.max(...items.map((item) => item.length)) + 2;
  const total = items.reduce((sum, item) => sum + item.length + 2, 0);
  if (items.length <= 6 || cell * 3 >= width || (total / cell <= 5 && cell > 8)) return undefined;

  // A character is about 2.5 times as high as it is wide.
  const usualCell = Math.max(cell - 3 - Math.sqrt(cell - total / items.length), 1);
  const square = Math.round(Math.sqrt(2.5 * usualCell * items.length) / usualCell);
  const columns = Math.min(square, Math.floor(width / cell), 12);
  if (columns <= 1) return undefined;

  const widthOf = (column: number): number =>
    Math.max(...items.map((item, index) => (index % columns === column ? item.length : 0)));
  const rows = [];
  for (let start = 0; start < items.length; start += columns) {
    const row = items.slice(start, start + columns).map((item, column, { length }) => {
      const padding = ' '.repeat(widthOf(column) - item.length);
      return column === length - 1
        ? (alignRight ? padding : '') + item
        : alignRight
          ? `${padding}${item}, `
          : `${item}, ${padding}`;
    });
    rows.push(row.join(''));
  }
  return rows;
};
