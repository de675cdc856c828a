// Runs every test/**/*.test.mjs, or those whose path contains an argument. Node 20 does not expand globs itself.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const filters = process.argv.slice(2);
const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.mjs') && (!filters.length || filters.some((part) => file.includes(part))))
  .map((file) => `test/${file}`)
  .sort();
if (!files.length) throw new Error(`No test file matches ${filters.join(', ')}`);

// The time limit on each file is there to turn a hang into a failure.
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', '--test-timeout=180000', ...files], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
