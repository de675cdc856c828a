import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The layers of lib/, lowest first. A file imports only from its own folder and from lower layers.
const layers = [['values'], ['chain'], ['serialize', 'stack'], ['create', 'report'], ['http', 'verror']];
const importsRunOneWay = layers.flatMap((folders, level) =>
  folders.map((folder) => {
    const barred = layers
      .slice(level)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [{ group: [...barred.map((other) => `../${other}/*`), '../index.js'] }];
    return { files: [`lib/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'types', '.engines', '.stryker-tmp', 'reports']),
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
