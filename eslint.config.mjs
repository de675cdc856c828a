import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/eslint-imports.mjs';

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
  {
    files: ['lib/**/*.{ts,cts}'],
    plugins: { imports },
    rules: { 'imports/layers': 'error', 'imports/no-cycles': 'error', 'imports/no-guesses-in-writers': 'error' },
  },
);
