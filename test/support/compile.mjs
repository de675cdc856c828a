// Compiles a user's TypeScript against the packed declarations.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.mjs';
import { createProject, pack } from './project.mjs';

export const typeTest = (name) => readFileSync(join(root, `test/types/${name}.ts`), 'utf8');

/** A project that has the package installed, and each of `names` from test/types as CommonJS and as an ES module. */
export function createTypedProject(names) {
  const project = createProject();
  project.install('--offline', pack(project));
  symlinkSync(join(root, 'node_modules/@types'), join(project.dir, 'node_modules/@types'), 'junction');
  for (const name of names)
    for (const extension of ['mts', 'cts']) project.write(`${name}.${extension}`, typeTest(name));
  return project;
}

/** Gives what the compiler prints, and throws if it fails. */
export function compile(project, files, options, compiler = 'node_modules/typescript') {
  const defaults = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    module: 'node16',
    types: [],
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions: { ...defaults, ...options }, files }));
  return project.run(process.execPath, join(root, compiler, 'bin/tsc'));
}
