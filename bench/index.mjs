// Prints the tables of docs/internals/performance.md: npm run bench -- [filter] [options]
//
//   filter            only the rows whose name contains it, in any case; `growth` and `size` pick those tables
//   --release <ref>   compare with this commit, in place of the last release
//   --no-release      compare with no commit
//   --release-growth  show the release in the growth table too
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { bundles, gzippedSize } from '../test/support/bundle.mjs';
import { buildCommit, LAST_RELEASE } from './builds.mjs';
import { rows as growthRows } from './growth-rows.mjs';
import { loadRows, ROW_FILES } from './rows.mjs';
import { matches, printHeading, printRow } from './table.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    release: { type: 'string', default: LAST_RELEASE },
    'no-release': { type: 'boolean' },
    'release-growth': { type: 'boolean' },
  },
});
const filter = positionals.join(' ');

const run = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

/** The indexes of the rows that the filter picks. */
const pick = (rows, getName) => [...rows.keys()].filter((index) => matches(getName(rows[index]), filter));

function buildRelease() {
  if (options['no-release']) return undefined;
  const folder = buildCommit(options.release);
  if (folder) console.log(`The release is commit ${options.release}`);
  else console.log(`Commit ${options.release} is not available, so there is no comparison with the release`);
  return folder;
}

async function printSpeed(releaseFolder) {
  const processes = [];
  for (const { file, oneProcess } of ROW_FILES) {
    const indexes = pick(await loadRows(file), (row) => row.name);
    if (!oneProcess) processes.push(...indexes.map((index) => [file, String(index)]));
    else if (indexes.length) processes.push([file, indexes.join()]);
  }
  if (!processes.length) return;
  const releaseColumn = releaseFolder ? ['Times as fast as the release'] : [];
  printHeading('Job', 'µs', 'Peer', 'µs', 'Times as fast', ...releaseColumn);
  for (const args of processes) run('bench/compare.mjs', ...args, releaseFolder ?? '');
}

function printGrowth(releaseFolder) {
  const indexes = pick(growthRows, (row) => `growth ${row.name} ${row.input}`);
  if (!indexes.length) return;
  printHeading('Function', 'Input', 'Time, 300 to 3,000', 'Memory', 'Time, 3,000 to 30,000', 'Memory', 'ms for 30,000');
  for (const index of indexes) {
    run('bench/growth.mjs', String(index));
    if (releaseFolder && growthRows[index].inRelease !== false) run('bench/growth.mjs', String(index), releaseFolder);
  }
}

function printSize() {
  const indexes = pick(bundles, (bundle) => `size ${bundle.name}`);
  if (!indexes.length) return;
  printHeading('Import', 'Bytes');
  for (const index of indexes) printRow(bundles[index].name, gzippedSize(bundles[index].source));
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
const releaseFolder = buildRelease();
await printSpeed(releaseFolder);
printGrowth(options['release-growth'] ? releaseFolder : undefined);
printSize();
