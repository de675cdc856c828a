// Builds lib/ into dist/, as ES modules and as CommonJS, and the one file for a page.
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

const extensions = { esm: 'mjs', cjs: 'cjs' };
// `noDocumentAll` writes `??` and `?.` with one comparison in place of two.
const transform = { target: 'es2019', assumptions: { noDocumentAll: true } };
const options = { platform: 'neutral', optimization: { inlineConst: true }, transform };

// All entries load `ErrorWithCause` from one small file, so they have one class, and `mini` loads nothing else. The
// entries of one input share a chunk too.
const CLASS = 'error-with-cause';
const inputs = [
  { [CLASS]: `lib/${CLASS}.ts` },
  { mini: 'lib/mini/index.ts' },
  { index: 'lib/index.ts', http: 'lib/http/index.ts', log: 'lib/log/index.ts' },
  { verror: 'lib/verror/index.ts' },
];

rmSync('dist', { recursive: true, force: true });
for (const [format, extension] of Object.entries(extensions)) {
  const shareClass = {
    name: 'share the class',
    resolveId: (id) => (id.endsWith(`/${CLASS}.js`) ? { id: `./${CLASS}.${extension}`, external: true } : null),
  };
  for (const input of inputs) {
    await build({
      ...options,
      input,
      plugins: [shareClass],
      makeAbsoluteExternalsRelative: false,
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

// For a page. It stands at the top of the package, since a URL does not go through `exports`.
await build({
  ...options,
  input: 'lib/mini/index.ts',
  output: { format: 'esm', file: 'mini.min.mjs', minify: { compress: { target: 'es2019' } } },
});

// `require('causekit/verror')` is the constructor itself. The `exports.name =` lines before this one stay, since they
// are how Node finds the names for `import`.
appendFileSync('dist/cjs/verror.cjs', '\nmodule.exports = exports.VError;\n');

// So a bundler's `require` needs the CommonJS file. Its `import` gets this face over that, and so the same classes.
const names = Object.keys(await import('../dist/esm/verror.mjs')).filter((name) => name !== 'default');
writeFileSync(
  'dist/cjs/verror.mjs',
  `import verror from './verror.cjs';\nexport default verror;\nexport const { ${names.join(', ')} } = verror;\n`,
);
