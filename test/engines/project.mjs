// A user's project, in a temporary folder: the built package in its node_modules, the suite, and bundles of the two.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const entries = {
  causekit: 'index',
  'causekit/mini': 'mini',
  'causekit/http': 'http',
  'causekit/log': 'log',
  'causekit/verror': 'verror',
};

/** Fills `folder`, and gives the paths that the engines run. */
export async function createProject(folder) {
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const file of ['package.json', ...files].filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, 'node_modules/causekit', file), { recursive: true });
  }
  for (const part of ['suite', 'hosts']) cpSync(join(here, part), join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { causekit: '*' } }));

  const common = { absWorkingDir: folder, bundle: true, target: 'es2019', logLevel: 'error' };
  // The package is minified apart from the suite, which needs the names of its own functions and classes.
  const entryPoints = Object.entries(entries).map(([entry, out]) => ({ in: entry, out }));
  await build({ ...common, entryPoints, outdir: 'minified', format: 'esm', splitting: true, minify: true });
  const minified = Object.fromEntries(Object.entries(entries).map(([entry, out]) => [entry, `./minified/${out}.js`]));

  async function bundle(name, alias) {
    const outfile = join(folder, name, 'suite.js');
    // Modules are strict, and JavaScriptCore drops the frames of tail calls only in strict code.
    const banner = { js: '"use strict";' };
    await build({ ...common, entryPoints: ['suite/index.mjs'], outfile, globalName: 'suite', banner, alias });
    return outfile;
  }
  return {
    host: (name) => join(folder, 'hosts', name),
    bundle: await bundle('plain', {}),
    minifiedBundle: await bundle('minified', minified),
  };
}
