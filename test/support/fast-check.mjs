// The project's fast-check, for test/libraries, where that name leads to another copy.
export { default } from 'fast-check';
