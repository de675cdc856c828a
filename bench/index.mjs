// Prints the tables of docs/performance.md. An argument picks the comparisons whose name contains it.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { bundles, gzippedSize } from '../test/support/bundle.mjs';
import { cases } from './cases.mjs';

const [filter = ''] = process.argv.slice(2);
const run = (...args) => execFileSync(process.execPath, ['--expose-gc', ...args], { stdio: 'inherit' });
const heading = (...names) => console.log(`\n| ${names.join(' | ')} |\n|${' --- |'.repeat(names.length)}`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);

heading('causekit', 'ns', 'Peer', 'ns', 'Times as fast', 'Target');
cases.forEach(({ name }, index) => name.includes(filter) && run('bench/compare.mjs', String(index)));

if (!filter) {
  heading('Function', 'Input', 'Time, 300 to 3,000', 'Memory', 'Time, 3,000 to 30,000', 'Memory');
  run('--min-semi-space-size=128', '--max-semi-space-size=128', 'bench/growth.mjs');

  heading('Import', 'Bytes', 'Target');
  for (const { name, source, target } of bundles) {
    const size = gzippedSize(source);
    console.log(`| ${name} | ${size} | ${target ? target + (size > target ? ', missed' : '') : 'none'} |`);
  }
}
