// Builds lib/ into dist/, as ES modules and as CommonJS.
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

const extensions = { esm: 'mjs', cjs: 'cjs' };
// The first three entries share a chunk, and so their classes. The last has no class in common with them.
const inputs = [
  { index: 'lib/index.ts', http: 'lib/http/index.ts', log: 'lib/log/index.ts' },
  { verror: 'lib/verror/index.ts' },
];

rmSync('dist', { recursive: true, force: true });
for (const [format, extension] of Object.entries(extensions)) {
  for (const input of inputs) {
    await build({
      input,
      platform: 'neutral',
      optimization: { inlineConst: true },
      transform: { target: 'es2019' },
      output: {
        format,
        dir: `dist/${format}`,
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `[name].${extension}`,
        // One chunk holds the whole root entry, since engines inline calls better within a module.
        codeSplitting: input.index ? { groups: [{ name: 'core', test: /lib[\\/](?!http|log|index)/ }] } : false,
        exports: 'named',
        strict: true,
      },
    });
  }
}

// `require('causekit/verror')` is the constructor itself. The `exports.name =` lines before this one stay, since they
// are how Node finds the names for `import`.
appendFileSync('dist/cjs/verror.cjs', '\nmodule.exports = exports.VError;\n');

// So a bundler's `require` needs the CommonJS file. Its `import` gets this face over that, and so the same classes.
const names = Object.keys(await import('../dist/esm/verror.mjs')).filter((name) => name !== 'default');
writeFileSync(
  'dist/cjs/verror.mjs',
  `import verror from './verror.cjs';\nexport default verror;\nexport const { ${names.join(', ')} } = verror;\n`,
);
