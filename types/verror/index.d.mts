export * from './index.js';
export { VError as default } from './index.js';
