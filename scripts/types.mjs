// Writes types/ from lib/. The declarations are CommonJS, and each entry gets an ES module face over them, so that
// `import` and `require` see the same classes.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

const faces = {
  'index.d.mts': "export * from './index.js';\n",
  'http/index.d.mts': "export * from './index.js';\n",
  'verror/index.d.mts': "export * from './index.js';\nexport { VError as default } from './index.js';\n",
  'verror/index.d.cts': "import { VError } from './index.js';\nexport = VError;\n",
};

rmSync('types', { recursive: true, force: true });
const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'types'];
execFileSync(process.execPath, tsc, { stdio: 'inherit' });
for (const [name, text] of Object.entries(faces)) writeFileSync(`types/${name}`, text);
