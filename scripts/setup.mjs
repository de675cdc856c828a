// Makes a fresh clone ready: installs the packages that are missing, and builds. An argument names a further folder
// that has packages of its own.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

for (const cwd of ['.', ...process.argv.slice(2)]) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(`${cwd}/node_modules/${name}/package.json`))) continue;
  const flags = '--prefix . --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  execSync(`npm ci ${flags}`, { cwd, stdio: ['ignore', 2, 2] });
}
await import('./build.mjs');
