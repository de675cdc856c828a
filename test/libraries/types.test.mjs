// The declarations on the oldest and the newest compiler, beside the types of real loggers and frameworks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, createTypedProject, typeTest } from '../support/compile.mjs';
import { blocksOf, createDocsProject, pages } from '../support/docs.mjs';

const NAMES = ['consumer', 'defined', 'verror', 'verror-exports'];
const COMPILERS = {
  '5.0': 'test/libraries/node_modules/typescript5',
  'the newest': 'test/libraries/node_modules/typescript7',
};

const typed = createTypedProject(NAMES);
for (const [version, compiler] of Object.entries(COMPILERS)) {
  test(`a consumer compiles on TypeScript ${version}`, () => {
    const files = NAMES.flatMap((name) => [`${name}.mts`, `${name}.cts`]);
    assert.equal(compile(typed, files, { lib: ['es2019'], target: 'es2019' }, compiler), '');
  });
}

const project = createDocsProject();
const options = { module: 'nodenext', types: ['node'], skipLibCheck: true, noEmit: true, emitDeclarationOnly: false };

test("the handlers' and the loggers' types fit those of each framework", () => {
  project.write('frameworks.mts', typeTest('frameworks'));
  assert.equal(compile(project, ['frameworks.mts'], options), '');
});

test("the docs' examples compile in strict TypeScript", () => {
  const files = pages.flatMap((page) =>
    blocksOf(page).flatMap(({ language, text }, index) => {
      if (language !== 'js' && language !== 'ts') return [];
      const name = `${page.replace(/\W/g, '-')}-${index}.mts`;
      project.write(name, text);
      return [name];
    }),
  );
  assert.ok(files.length > 20);
  assert.equal(compile(project, files, { ...options, declaration: false, experimentalDecorators: true }), '');
});
