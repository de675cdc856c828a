export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeading(...names) {
  console.log();
  printRow(...names);
  printRow(...names.map(() => '---'));
}

export const threeDigits = (number) => Number(number.toPrecision(3));

/** Whether the filter of the command line picks a row. */
export const matches = (name, filter) => name.toLowerCase().includes(filter.toLowerCase());
