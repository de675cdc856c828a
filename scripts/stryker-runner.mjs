// A test runner for Stryker. It loads the tests once and calls those that reach a mutant, until one fails. A process
// for each mutant and file, as Stryker's tap runner has, takes hours. What it leaves out can only understate the score.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LAYERS, partOf } from './layout.mjs';
import { testFiles } from './test-files.mjs';

/** The parts of lib/ that are also tested with real libraries. Those of classify/ need database servers. */
const TESTED_WITH_LIBRARIES = ['http', 'log'];

/** How the paths of a part's own tests start. Tests mirror lib/. */
const ownTests = (part) => (TESTED_WITH_LIBRARIES.includes(part) ? [part, `libraries/${part}/`] : [part]);

/** The tests that any mutant may meet, since much of a low layer is tested through the functions that use it. */
const COMMON_TESTS = [...LAYERS.flat(), 'laws/'];

/** A mutant meets the quickest tests that reach it: its own part's for about this long, and then as much of the rest. */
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
  for (const test of await load([...COMMON_TESTS, ...LAYERS.flat().flatMap(ownTests)])) {
    state.currentTestId = test.id;
    const start = performance.now();
    const failureMessage = await failureOf(test);
    const timeSpentMs = performance.now() - start;
    results.push({ id: test.id, name: test.name, status: failureMessage ? 1 : 0, failureMessage, timeSpentMs });
  }
  writeFileSync(TIMES, JSON.stringify(Object.fromEntries(results.map(({ id, timeSpentMs }) => [id, timeSpentMs]))));
  return { status: 'complete', tests: results, mutantCoverage: state.mutantCoverage };
}

/** The quickest of the tests, as many as fit in `MAX_MS`. */
function pickQuickest(tests, times) {
  let spent = 0;
  return tests.toSorted((a, b) => times[a.id] - times[b.id]).filter(({ id }) => (spent += times[id]) <= MAX_MS);
}

async function mutantRun({ activeMutant, sandboxFileName, mutantActivation, testFilter, hitLimit }) {
  const killed = (id, failureMessage) => ({ status: 'killed', killedBy: [id], failureMessage, nrOfTests: 1 });
  const part = partOf(relative('lib', sandboxFileName).replaceAll('\\', '/'));
  state.activeMutant = mutantActivation === 'static' ? activeMutant.id : undefined;
  let own, others;
  try {
    own = await load(ownTests(part));
    others = (await load(COMMON_TESTS)).filter((test) => !own.includes(test));
  } catch {
    return killed('0', 'The tests do not load');
  }
  Object.assign(state, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });

  const times = JSON.parse(readFileSync(TIMES, 'utf8'));
  const reached = new Set(testFilter);
  const reachesMutant = ({ id }) => !testFilter || reached.has(id);
  const tests = [own, others].flatMap((group) => pickQuickest(group.filter(reachesMutant), times));
  for (const test of tests) {
    const failure = await failureOf(test);
    if (failure) return killed(test.id, failure);
  }
  return { status: 'survived', nrOfTests: tests.length };
}

const factory = () => ({ capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun });

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory }];
