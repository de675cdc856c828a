// Prints the tables of docs/performance.md. An argument picks the rows whose job contains it, or is `real`.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { bundles, gzippedSize } from '../test/support/bundle.mjs';

const [filter = ''] = process.argv.slice(2);
const run = (...args) => execFileSync(process.execPath, ['--expose-gc', ...args], { stdio: 'inherit' });
const heading = (...names) => console.log(`\n| ${names.join(' | ')} |\n|${' --- |'.repeat(names.length)}`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);

heading('Job', 'µs', 'Peer', 'µs', 'Times as fast');
if ('real'.includes(filter)) for (const file of ['real', 'classify']) run('bench/compare.mjs', file);
// Each of the other rows has a process of its own, so that none warms or spoils the next.
for (const file of ['cases', 'logging']) {
  const { rows } = await import(`./${file}.mjs`);
  rows.forEach(([job], index) => job.includes(filter) && run('bench/compare.mjs', file, String(index)));
}

if (!filter) {
  heading('Function', 'Input', 'Time, 300 to 3,000', 'Memory', 'Time, 3,000 to 30,000', 'Memory');
  run('--min-semi-space-size=256', '--max-semi-space-size=256', 'bench/growth.mjs');

  heading('Import', 'Bytes');
  for (const { name, source } of bundles) console.log(`| ${name} | ${gzippedSize(source)} |`);
}
