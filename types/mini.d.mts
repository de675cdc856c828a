export * from './mini.js';
