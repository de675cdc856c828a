export * from './dist/esm/index.mjs';
