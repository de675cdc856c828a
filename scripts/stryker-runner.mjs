// A test runner for Stryker. It loads the tests once and calls those that reach a mutant, until one
// fails. A process for each mutant and file, as Stryker's tap runner has, takes hours.
import { readdirSync } from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// Tests of packaging, docs and scale are left out, which can only understate the score.
const FILES = /^(\w+\/(?<!package\/|docs\/).*|error-with-cause)\.test\.mjs$/;

const nodeTest = createRequire(import.meta.url)('node:test');
const state = (globalThis.__stryker__ ??= {});
let tests;

async function load() {
  tests = [];
  let folder;
  nodeTest.test = (name, run) => tests.push({ id: String(tests.length), name, run, folder });
  nodeTest.describe = (_, declare) => declare();
  syncBuiltinESMExports();
  for (const file of readdirSync('test', { recursive: true }).sort()) {
    folder = file.split('/')[0];
    if (FILES.test(file)) await import(pathToFileURL(resolve('test', file)));
  }
}

/** Gives the failure's text, or `undefined`. */
async function failureOf({ run }) {
  const cleanUps = [() => nodeTest.mock.restoreAll()];
  try {
    await run({ after: (cleanUp) => cleanUps.push(cleanUp), mock: nodeTest.mock });
  } catch (error) {
    return `${error?.message}`.slice(0, 200);
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
    Error.stackTraceLimit = 10;
  }
}

async function dryRun() {
  await load();
  const results = [];
  for (const test of tests) {
    const start = performance.now();
    state.currentTestId = test.id;
    const failureMessage = await failureOf(test);
    const timeSpentMs = performance.now() - start;
    results.push({ id: test.id, name: test.name, status: failureMessage ? 1 : 0, failureMessage, timeSpentMs });
  }
  return { status: 'complete', tests: results, mutantCoverage: state.mutantCoverage };
}

/** Until a test has been timed, its name tells whether it is likely to be slow. */
const costOf = ({ ms, name }) =>
  ms ?? (/endless|stops|long|bound|cuts? |depth|random|any |printf|%j|chains of/.test(name) ? 100 : 0);

async function mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
  const killed = (id, failureMessage) => ({ status: 'killed', killedBy: [id], failureMessage, nrOfTests: 1 });
  state.activeMutant = mutantActivation === 'static' ? activeMutant.id : undefined;
  try {
    if (!tests) await load();
  } catch {
    return killed('0', 'The tests do not load');
  }
  Object.assign(state, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });

  // A mutant meets the tests that mirror its folder. One of the helpers that all folders use meets every test.
  const isShared = /lib\/(values|chain\/links|error-with)/.test(activeMutant.fileName);
  const reaching = testFilter ? testFilter.map((id) => tests[id]) : tests;
  const chosen = reaching.filter(({ folder }) => isShared || activeMutant.fileName.includes(`/${folder}/`));
  for (const test of chosen.toSorted((a, b) => costOf(a) - costOf(b))) {
    const start = performance.now();
    const failure = await failureOf(test);
    if (failure) return killed(test.id, failure);
    test.ms = performance.now() - start;
  }
  return { status: 'survived', nrOfTests: chosen.length };
}

const factory = () => ({ capabilities: () => ({ reloadEnvironment: false }), dryRun, mutantRun });

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory }];
