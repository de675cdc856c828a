// Where engines come from: npm, at pinned versions, or the system.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** An engine that is not there. The message says how to get it. */
export class MissingEngine extends Error {}

/** The `node_modules` that holds the package. Each has a folder of its own, since every Node is called `node`. */
export function fromNpm(name, version) {
  const folder = fileURLToPath(new URL(`../../.engines/${name}-${version}`, import.meta.url));
  const finished = join(folder, 'installed');
  if (!existsSync(finished)) {
    console.error(`installing ${name}@${version}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    // An install script puts the binary in place. `allowScripts` approves that one for npm 11 and later.
    const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    try {
      const flags = '--prefix . --ignore-scripts=false --include=optional --no-package-lock --no-audit --no-fund';
      execSync(`npm install ${flags} --loglevel=error`, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
    } catch {
      throw new MissingEngine(`npm could not install ${name}@${version}: mend what it reported, and run this again`);
    }
    writeFileSync(finished, '');
  }
  return join(folder, 'node_modules');
}

/** The path in the environment variable, or else of the first of `commands` on PATH. */
export function fromSystem({ variable, commands, apt }) {
  const given = process.env[variable];
  if (given && !existsSync(given)) throw new Error(`${variable} is ${given}, which does not exist`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = given || commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
  if (!path)
    throw new MissingEngine(`not on PATH: run \`sudo apt-get install ${apt}\`, or set ${variable} to its path`);
  return path;
}
