// Runs the tests, or those whose path contains an argument. `--libraries` picks those that need real libraries.
import { spawnSync } from 'node:child_process';
import { testFiles } from './test-files.mjs';

const withLibraries = process.argv.includes('--libraries');
const filters = process.argv.slice(2).filter((argument) => argument !== '--libraries');
const files = testFiles('test')
  .filter((file) => file.startsWith('test/libraries/') === withLibraries)
  .filter((file) => !filters.length || filters.some((part) => file.includes(part)));
if (!files.length) throw new Error(`No test file matches ${filters.join(', ')}`);

// The time limit on each file is there to turn a hang into a failure.
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', '--test-timeout=300000', ...files], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
