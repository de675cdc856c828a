export default {
  mutate: ['lib/**/*.ts'],
  buildCommand: 'node scripts/build.mjs',
  plugins: ['./scripts/stryker-runner.mjs'],
  testRunner: 'in-process',
  testRunnerNodeArgs: ['--max-old-space-size=2048', '--unhandled-rejections=none'],
  concurrency: 2,
  // The runner bounds the time for each mutant, however many tests reach it.
  timeoutFactor: 0,
  timeoutMS: 16000,
  dryRunTimeoutMinutes: 10,
  disableTypeChecks: false,
  ignorePatterns: ['.engines', 'dist'],
  reporters: ['progress-append-only', 'json', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
