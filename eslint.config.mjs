import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The layers of lib/, lowest first. A file imports only from its own folder and from lower layers.
const layers = [
  ['values'],
  ['secrets'],
  ['shapes'],
  ['misuse', 'error-with-cause', 'to-error'],
  ['chain'],
  ['stack', 'classify'],
  ['create', 'serialize'],
  ['report'],
  ['http', 'log', 'mini', 'verror'],
];
// Other folders use the serializer through `copier.ts` and its public functions.
const serializerInside = ['job', 'copy', 'own', 'chain', 'text'].map((name) => `../serialize/${name}.js`);

const importsRunOneWay = layers.flatMap((parts, level) =>
  parts.map((part) => {
    const barred = layers
      .slice(level)
      .flat()
      .filter((other) => other !== part);
    const paths = [...barred, 'index'].flatMap((other) => [`../${other}/*`, `../${other}.js`, `./${other}/*`]);
    const patterns = [{ group: [...paths, ...serializerInside] }];
    return { files: [`lib/${part}/**`, `lib/${part}.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'mini.min.mjs', 'types', '.engines', '.stryker-tmp', 'reports']),
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['lib/**/*.{ts,cts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  {
    files: ['test/**/*.{ts,mts,cts}'],
    extends: [typescript.configs.base],
    rules: { 'no-unused-vars': 'off', 'no-undef': 'off' },
  },
  importsRunOneWay,
);
