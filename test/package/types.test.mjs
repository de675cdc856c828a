import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../support/bundle.mjs';
import { createProject, pack } from '../support/project.mjs';

const project = createProject();
project.install('--offline', pack(project));
symlinkSync(join(root, 'node_modules/@types'), join(project.dir, 'node_modules/@types'), 'junction');

const source = (name) => readFileSync(join(root, `test/types/${name}.ts`), 'utf8');
for (const name of ['consumer', 'platform', 'verror'])
  for (const extension of ['mts', 'cts']) project.write(`${name}.${extension}`, source(name));
project.write('oracle.cts', source('verror').replace('causekit/verror', 'verror'));
project.write(
  'required.cts',
  "import VError = require('causekit/verror');\nexport const error: VError = new VError({} as VError.Options, 'm');",
);

function compile(files, options) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    module: 'node16',
    types: [],
    ...options,
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  return project.run(process.execPath, join(root, 'node_modules/typescript/bin/tsc'));
}

test("a consumer compiles under ES2019, without Node's or the DOM's types", () => {
  assert.equal(
    compile(['consumer.mts', 'consumer.cts', 'verror.mts', 'verror.cts', 'required.cts', 'oracle.cts'], {
      lib: ['es2019'],
    }),
    '',
  );
});

test('the type of a defined class is short', () => {
  const declared = readFileSync(join(project.dir, 'out/consumer.d.mts'), 'utf8')
    .replace(/import\(".*?"\)\./g, '')
    .replace(/\s+/g, ' ');
  assert.equal(
    /const Simple: (.*?>);/.exec(declared)[1],
    'DefinedErrorClass<"SIMPLE", { id: number; }, unknown, unknown>',
  );
});

test("a consumer compiles under ESNext for a bundler, with the DOM's and Node's types", () => {
  const options = {
    lib: ['esnext', 'dom'],
    types: ['node'],
    module: 'preserve',
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
  };
  assert.equal(compile(['consumer.mts', 'verror.mts', 'platform.mts'], options), '');
});

test("Node's types alone give the platform's Response", () => {
  assert.equal(compile(['platform.cts'], { lib: ['esnext'], types: ['node'], skipLibCheck: true }), '');
});
