// Mutation testing with Stryker, one folder of lib/ at a time against the tests that mirror it. That is many times
// quicker than all against all, and can only understate the score. Arguments pick folders.
import { Stryker } from '@stryker-mutator/core';

const TARGET = 90;
const folders = {
  chain: ['chain/*', 'error-with-cause'],
  serialize: ['serialize/*'],
  stack: ['stack/*'],
  report: ['report/*'],
  create: ['create/*'],
  http: ['http/*'],
  verror: ['verror/*'],
  values: ['values/*', 'chain/message', 'chain/find', 'serialize/masking', 'serialize/limits', 'create/*', 'report/*'],
};

const all = [];
const report = (name, mutants) => {
  const killed = mutants.filter(({ status }) => status === 'Killed' || status === 'Timeout').length;
  console.log(`${name}: ${killed} of ${mutants.length} killed, ${((100 * killed) / mutants.length).toFixed(1)}%`);
  return (100 * killed) / mutants.length;
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(folders)) {
  const results = await new Stryker({
    mutate: [`lib/${name}/*.ts`, ...(name === 'chain' ? ['lib/error-with-cause.ts'] : [])],
    buildCommand: 'node scripts/build.mjs',
    testRunner: 'tap',
    tap: {
      testFiles: folders[name].map((pattern) => `test/${pattern}.test.mjs`),
      nodeArgs: ['--max-old-space-size=1024', '--test-reporter=tap', '-r', '{{hookFile}}', '{{testFile}}'],
    },
    concurrency: 2,
    timeoutMS: 3000,
    disableTypeChecks: false,
    ignorePatterns: ['.engines', 'dist'],
    reporters: ['json'],
    jsonReporter: { fileName: `reports/${name}.json` },
    logLevel: 'error',
  }).runMutationTest();
  // A mutant that stops the library from loading is left out, as Stryker's own score leaves it out.
  const mutants = results.filter(({ status }) => status !== 'RuntimeError');
  report(name, mutants);
  all.push(...mutants);
}
process.exitCode = report('all', all) >= TARGET ? 0 : 1;
