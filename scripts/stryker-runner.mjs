// A test runner for Stryker. It loads the tests once and calls those that reach a mutant, until one fails. A process
// for each mutant and file, as Stryker's tap runner has, takes hours. What it leaves out can only understate the score.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { testFiles } from './test-files.mjs';

const CORE = [
  'shapes/',
  'laws/rows',
  'chain/',
  'serialize/',
  'report/',
  'secrets/',
  'stack/',
  'create/',
  'values/',
  'error-with',
];

/** For a mutant whose path has the first text, the tests whose paths start with the others. The first row counts. */
const TESTS_FOR = [
  ['lib/http/', ['http/', 'libraries/http/']],
  ['lib/log/', ['log/', 'libraries/log/']],
  ['lib/mini/', ['mini/']],
  ['lib/classify/', ['classify/']],
  ['lib/serialize/copier', ['report/', 'log/', 'http/']],
  ['lib/verror/', ['verror/']],
  ['lib/secrets/', ['secrets/', 'serialize/']],
  ['lib/stack/', ['stack/', 'report/']],
  ['lib/create/', ['create/']],
  ['lib/', [...CORE, 'log/']],
];

/** A mutant meets the quickest tests that reach it, up to about this much time. */
const MAX_MS = 2500;

/** Where the first run leaves the time of each test, for the processes that follow. */
const TIMES = 'times.json';

const state = (globalThis.__stryker__ ??= {});
const testsByFile = new Map();
let declared;

const nodeTest = createRequire(import.meta.url)('node:test');
nodeTest.test = (name, run) => declared.push({ name, run });
nodeTest.describe = (_, declare) => declare();
nodeTest.after = () => {};

async function load(starts) {
  const files = testFiles('test').filter((file) => starts.some((start) => file.startsWith(`test/${start}`)));
  for (const file of files.filter((one) => !testsByFile.has(one))) {
    declared = [];
    // What runs while a file loads counts for its first test. As static code, each mutant would need a new process.
    state.currentTestId = `${file}#0`;
    await import(pathToFileURL(resolve(file)));
    const tests = declared.map((test, index) => ({ ...test, id: `${file}#${index}` }));
    testsByFile.set(file, tests);
  }
  return files.flatMap((file) => testsByFile.get(file));
}

/** Gives the failure's text, or `undefined`. */
async function failureOf(test) {
  const cleanUps = [() => nodeTest.mock.restoreAll()];
  try {
    await test.run({ after: (cleanUp) => cleanUps.push(cleanUp), mock: nodeTest.mock });
  } catch (error) {
    return `${error?.message}`.slice(0, 200);
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
    Error.stackTraceLimit = 10;
  }
}

async function dryRun() {
  // The package loads before any test, so that what it runs then counts as static.
  const requireInSandbox = createRequire(resolve('package.json'));
  for (const entry of ['causekit', 'causekit/http', 'causekit/log', 'causekit/verror']) requireInSandbox(entry);

  const results = [];
  for (const test of await load(TESTS_FOR.flatMap(([, starts]) => starts))) {
    state.currentTestId = test.id;
    const start = performance.now();
    const failureMessage = await failureOf(test);
    const timeSpentMs = performance.now() - start;
    results.push({ id: test.id, name: test.name, status: failureMessage ? 1 : 0, failureMessage, timeSpentMs });
  }
  writeFileSync(TIMES, JSON.stringify(Object.fromEntries(results.map(({ id, timeSpentMs }) => [id, timeSpentMs]))));
  return { status: 'complete', tests: results, mutantCoverage: state.mutantCoverage };
}

async function mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
  const killed = (id, failureMessage) => ({ status: 'killed', killedBy: [id], failureMessage, nrOfTests: 1 });
  const [, starts] = TESTS_FOR.find(([path]) => activeMutant.fileName.includes(path));
  state.activeMutant = mutantActivation === 'static' ? activeMutant.id : undefined;
  const tests = await load(starts).catch(() => undefined);
  if (!tests) return killed('0', 'The tests do not load');
  Object.assign(state, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });

  const times = JSON.parse(readFileSync(TIMES, 'utf8'));
  const reached = new Set(testFilter);
  const reaching = tests.filter(({ id }) => !testFilter || reached.has(id));
  let spent = 0;
  for (const test of reaching.toSorted((a, b) => times[a.id] - times[b.id])) {
    spent += times[test.id];
    if (spent > MAX_MS) break;
    const failure = await failureOf(test);
    if (failure) return killed(test.id, failure);
  }
  return { status: 'survived', nrOfTests: reaching.length };
}

const factory = () => ({ capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun });

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory }];
