// A test runner for Stryker. It loads the tests once and calls those that reach a mutant, until one fails. A process
// for each mutant and file, as Stryker's tap runner has, takes hours. What it leaves out can only understate the score.
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { testFiles } from './test-files.mjs';

const CORE = ['shapes/', 'chain/', 'serialize/', 'report/', 'secrets/', 'stack/', 'create/', 'values/', 'error-with'];

/** For a mutant whose path has the first text, the tests whose paths start with the others. The first row counts. */
const TESTS_FOR = [
  ['lib/http/handlers/', ['http/', 'libraries/http/']],
  ['lib/log/', ['log/', 'libraries/log/calls']],
  ['lib/serialize/for-pino', ['libraries/log/calls']],
  ...['lib/http/', 'lib/shapes/status', 'lib/shapes/reply'].map((path) => [path, ['http/']]),
  ['lib/verror/', ['verror/']],
  ['lib/secrets/', ['secrets/', 'serialize/']],
  ['lib/stack/', ['stack/']],
  ['lib/create/', ['create/']],
  ['lib/', [...CORE, 'log/']],
];

/** A test that takes longer is run only for mutants that few others reach. */
const SLOW_MS = 150;
const FEW = 8;

const nodeTest = createRequire(import.meta.url)('node:test');
const state = (globalThis.__stryker__ ??= {});
const testsByFile = new Map();

async function load(starts) {
  const files = testFiles('test').filter((file) => starts.some((start) => file.startsWith(`test/${start}`)));
  for (const file of files.filter((one) => !testsByFile.has(one))) {
    const tests = [];
    nodeTest.test = (name, run) => tests.push({ id: `${file}#${tests.length}`, name, run });
    nodeTest.describe = (_, declare) => declare();
    nodeTest.after = (cleanUp) => process.once('exit', cleanUp);
    syncBuiltinESMExports();
    await import(pathToFileURL(resolve(file)));
    testsByFile.set(file, tests);
  }
  return files.flatMap((file) => testsByFile.get(file));
}

/** Gives the failure's text, or `undefined`. */
async function failureOf(test) {
  const cleanUps = [() => nodeTest.mock.restoreAll()];
  const start = performance.now();
  try {
    await test.run({ after: (cleanUp) => cleanUps.push(cleanUp), mock: nodeTest.mock });
    test.ms = performance.now() - start;
  } catch (error) {
    return `${error?.message}`.slice(0, 200);
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
    Error.stackTraceLimit = 10;
  }
}

async function dryRun() {
  const results = [];
  for (const test of await load(TESTS_FOR.flatMap(([, starts]) => starts))) {
    state.currentTestId = test.id;
    const failureMessage = await failureOf(test);
    const timeSpentMs = Math.min(test.ms ?? 0, SLOW_MS);
    results.push({ id: test.id, name: test.name, status: failureMessage ? 1 : 0, failureMessage, timeSpentMs });
  }
  return { status: 'complete', tests: results, mutantCoverage: state.mutantCoverage };
}

/** Until a test has been timed, its name tells whether it is likely to be slow. */
const costOf = ({ ms, name }) =>
  ms ??
  (/endless|stops|a long chain|bound|cuts? |random|any JSON|printf|%j|chains of|installed|result /.test(name)
    ? 1000
    : 0);

async function mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
  const killed = (id, failureMessage) => ({ status: 'killed', killedBy: [id], failureMessage, nrOfTests: 1 });
  const [, starts] = TESTS_FOR.find(([path]) => activeMutant.fileName.includes(path));
  state.activeMutant = mutantActivation === 'static' ? activeMutant.id : undefined;
  const tests = await load(starts).catch(() => undefined);
  if (!tests) return killed('0', 'The tests do not load');
  Object.assign(state, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });

  const reached = new Set(testFilter);
  const reaching = tests.filter(({ id }) => !testFilter || reached.has(id));
  const chosen = reaching.filter((test) => reaching.length <= FEW || costOf(test) <= SLOW_MS);
  for (const test of chosen.toSorted((a, b) => costOf(a) - costOf(b))) {
    const failure = await failureOf(test);
    if (failure) return killed(test.id, failure);
  }
  return { status: 'survived', nrOfTests: chosen.length };
}

const factory = () => ({ capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun });

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory }];
