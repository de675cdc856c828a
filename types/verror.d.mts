export * from './verror.js';
export { VError as default } from './verror.js';
