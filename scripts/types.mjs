// Writes types/ from lib/: one declaration file for each entry, and one for what they share. The declarations are
// CommonJS, and each entry gets an ES module face over them, so that `import` and `require` see the same classes.
import { rmSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const input = {
  index: 'lib/index.ts',
  http: 'lib/http/index.ts',
  log: 'lib/log/index.ts',
  verror: 'lib/verror/index.ts',
};

const faces = {
  'index.d.mts': "export * from './index.js';\n",
  'http.d.mts': "export * from './http.js';\n",
  'log.d.mts': "export * from './log.js';\n",
  'verror.d.mts': "export * from './verror.js';\nexport { VError as default } from './verror.js';\n",
  'verror.d.cts': "import { VError } from './verror.js';\nexport = VError;\n",
};

rmSync('types', { recursive: true, force: true });
const declarations = await rollup({ input, plugins: [dts()] });
await declarations.write({ dir: 'types', chunkFileNames: 'shared.d.ts', minifyInternalExports: false });
for (const [name, text] of Object.entries(faces)) writeFileSync(`types/${name}`, text);
