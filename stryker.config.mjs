// Mutation testing. The tests of packaging and of the docs are left out: they are slow, and build or install.
export default {
  mutate: ['lib/**/*.ts'],
  buildCommand: 'node scripts/build.mjs',
  testRunner: 'tap',
  tap: {
    testFiles: [
      'test/{values,chain,stack,create,serialize,report,http,verror}/*.test.mjs',
      'test/error-with-cause.test.mjs',
    ],
    nodeArgs: ['--max-old-space-size=1024', '--test-reporter=tap', '-r', '{{hookFile}}', '{{testFile}}'],
  },
  disableTypeChecks: false,
  ignorePatterns: ['.engines', 'dist'],
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  incremental: true,
};
