import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile as compileIn, createTypedProject, typeTest } from '../support/compile.mjs';
import { recipe } from '../support/docs.mjs';
import { caught } from '../support/errors.mjs';

const project = createTypedProject(['consumer', 'defined', 'mini', 'platform', 'verror', 'verror-exports']);
project.write('oracle.cts', typeTest('verror').replace('causekit/verror', 'verror'));
project.write(
  'required.cts',
  "import VError = require('causekit/verror');\nexport const error: VError = new VError({} as VError.Options, 'm');\nexport const make = () => new VError('m');",
);

const compile = (files, options) => compileIn(project, files, options);

test("a consumer compiles under ES2019, without Node's or the DOM's types", () => {
  assert.equal(
    compile(
      [
        ...['consumer', 'defined', 'mini', 'verror', 'verror-exports'].flatMap((name) => [
          `${name}.mts`,
          `${name}.cts`,
        ]),
        'required.cts',
        'oracle.cts',
      ],
      {
        lib: ['es2019'],
      },
    ),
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
  assert.equal(compile(['consumer.mts', 'defined.mts', 'verror.mts', 'platform.mts'], options), '');
});

test("Node's types alone give the platform's Response", () => {
  assert.equal(compile(['platform.cts'], { lib: ['esnext'], types: ['node'], skipLibCheck: true }), '');
});

test("the compiler's message names the mistake", () => {
  const source = `import { defineError } from 'causekit';
    const NoUser = defineError('NoUser', { info: {} as { id: number; org: string } });
    new NoUser({ org: 'a' });
    new NoUser('text');`;
  project.write('mistakes.mts', source);
  const [missing, text] = caught(() => compile(['mistakes.mts']))
    .message.split('mistakes.mts')
    .slice(1);
  assert.match(missing, /Property 'id' is missing/);
  assert.match(
    text,
    /Argument of type '(string|"text")' is not assignable to parameter of type '.*\{ id: number; org: string; \}/,
  );
});

test("the docs' way to export compiles under isolatedDeclarations", () => {
  project.write('isolated.mts', recipe('docs/api.md', 'Exporting'));
  assert.equal(compile(['isolated.mts'], { isolatedDeclarations: true }), '');
});
