export default {
  mutate: ['lib/**/*.ts'],
  buildCommand: 'node scripts/build.mjs',
  plugins: ['./scripts/stryker-runner.mjs'],
  testRunner: 'in-process',
  testRunnerNodeArgs: ['--max-old-space-size=2048', '--unhandled-rejections=none'],
  concurrency: 2,
  timeoutMS: 2000,
  disableTypeChecks: false,
  ignorePatterns: ['.engines', 'dist'],
  reporters: ['progress-append-only', 'json', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
