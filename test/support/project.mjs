// A user's project, outside the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { root } from './bundle.mjs';

// `npm test` hands its own settings down, and those would point a nested npm at the checkout.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^(npm_(config_local|package|lifecycle)|NODE_TEST|GIT_)/.test(key)),
);

/** An empty folder that goes away after the tests. */
export function createProject() {
  const dir = mkdtempSync(join(tmpdir(), 'causekit-'));
  after(() => rmSync(dir, { recursive: true, force: true }));
  const run = (command, ...args) => {
    try {
      return execFileSync(command, args, { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' });
    } catch (cause) {
      throw new Error(`${command} ${args.join(' ')}\n${cause.stdout}${cause.stderr}`, { cause });
    }
  };
  const write = (name, text) => {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  };
  write('package.json', '{ "private": true }');
  return { dir, run, write, install: (...args) => run('npm', 'install', '--no-audit', '--no-fund', ...args) };
}

/** Packs a package into the project. It packs a copy without scripts, so that `prepare` cannot rebuild dist/ under other tests. */
export function pack(project, source = root) {
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const copy = join(project.dir, 'packed', manifest.name);
  cpSync(source, copy, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.[^\\/]*)$/.test(path.slice(source.length - 1)),
  });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(project.dir, project.run('npm', 'pack', '--silent', copy).trim());
}
