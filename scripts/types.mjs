// Writes types/ from lib/: one declaration file for each entry, and others for what they share. The declarations are
// CommonJS, and each entry gets an ES module face over them, so that `import` and `require` see the same classes.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const input = {
  index: 'lib/index.ts',
  mini: 'lib/mini/index.ts',
  http: 'lib/http/index.ts',
  log: 'lib/log/index.ts',
  verror: 'lib/verror/index.ts',
};

/** The file for each declaration that several entries share. It goes by name, so the source may move within lib/. */
const SHARED_CHUNKS = new Map([
  ['ErrorWithCause', 'error-with-cause'],
  ['getErrorCause', 'chain'],
  ['SerializeOptions', 'serialize'],
  ['SerializedError', 'serialize'],
]);

function chooseChunk(id, { getModuleInfo }) {
  const { isEntry, exportedBindings } = getModuleInfo(id);
  const ownExports = isEntry ? [] : exportedBindings['.'];
  return SHARED_CHUNKS.get(ownExports.find((name) => SHARED_CHUNKS.has(name)));
}

rmSync('types', { recursive: true, force: true });
const declarations = await rollup({ input, plugins: [dts()] });
const { output } = await declarations.write({
  dir: 'types',
  manualChunks: chooseChunk,
  chunkFileNames: '[name].d.ts',
  minifyInternalExports: false,
});

for (const entry of ['index', 'mini', 'http', 'log'])
  writeFileSync(`types/${entry}.d.mts`, `export * from './${entry}.js';\n`);

// `require('causekit/verror')` is the constructor itself, so the entry's other types become members of its namespace.
// They must be declared in that same file, or a program's own declarations could not name them.
const names = output
  .find(({ name }) => name === 'verror')
  .exports.filter((name) => name !== 'default' && name !== 'VError');
const types = names.filter((name) => /(Instance|Class|Constructor)$/.test(name));
const declared = readFileSync('types/verror.d.ts', 'utf8').replace(/^export .*\n/gm, '');
rmSync('types/verror.d.ts');
writeFileSync(
  'types/verror.d.cts',
  `${declared}declare namespace VError {\n    export type { ${types.join(', ')} };\n}\nexport = VError;\n`,
);
writeFileSync(
  'types/verror.d.mts',
  `import VError from './verror.cjs';\nexport { VError, VError as default };\nexport { ${names.join(', ')} } from './verror.cjs';\n`,
);
