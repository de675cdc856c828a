// Runs suite/ on every engine, one after another, or on those named: `npm run test:engines -- node12 firefox`.
// An engine that is missing is skipped, unless CI=true.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { engines } from './engines.mjs';
import { MissingEngine } from './install.mjs';
import { createProject } from './project.mjs';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(engines);
const unknown = names.filter((name) => !Object.hasOwn(engines, name));
if (unknown.length) {
  console.error(`No engine is called ${unknown.join(' or ')}. There are: ${Object.keys(engines).join(', ')}.`);
  process.exit(2);
}

const engineTotals = { passed: 0, failed: 0, skipped: 0 };
const checkTotals = { passed: 0, failed: 0, skipped: 0 };
const showCounts = ({ passed, failed, skipped }) => `${passed} passed, ${failed} failed, ${skipped} skipped`;

function report(outcome, name, version, text, details = []) {
  engineTotals[outcome]++;
  const label = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' }[outcome];
  console.log(
    [`${label} ${name.padEnd(18)} ${version.padEnd(15)} ${text}`, ...details].join('\n').replace(/\n/g, '\n       '),
  );
}

async function runEngine(name, project) {
  const { run, mayLack } = engines[name];
  const { version, results } = await run(project);
  const skips = results.filter(({ lacks }) => mayLack.includes(lacks));
  const failures = results.filter((result) => result.failure || (result.lacks && !skips.includes(result)));
  if (results.length === skips.length) throw new Error('it ran no checks');

  const counts = {
    passed: results.length - failures.length - skips.length,
    failed: failures.length,
    skipped: skips.length,
  };
  for (const key of Object.keys(counts)) checkTotals[key] += counts[key];
  const lacking = skips.length ? ` (no ${[...new Set(skips.map(({ lacks }) => lacks))].join(', ')})` : '';
  const details = failures.map(
    ({ name, failure, lacks }) =>
      `✗ ${name}\n${(failure ?? `this engine should have ${lacks}`).replace(/^/gm, '    ')}`,
  );
  report(failures.length ? 'failed' : 'passed', name, version, showCounts(counts) + lacking, details);
}

const folder = mkdtempSync(join(tmpdir(), 'causekit-engines-'));
try {
  const project = await createProject(folder);
  for (const name of names) {
    await runEngine(name, project).catch((error) => {
      report(
        error instanceof MissingEngine && process.env.CI !== 'true' ? 'skipped' : 'failed',
        name,
        '-',
        error.message,
      );
    });
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}

console.log(`\nengines: ${showCounts(engineTotals)}\nchecks:  ${showCounts(checkTotals)}`);
process.exitCode = engineTotals.failed ? 1 : 0;
