// The recipe for a command-line tool, in a process of its own.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { createDocsProject, recipe, toJavaScript } from '../support/docs.mjs';

const project = createDocsProject();
project.write('run.mjs', toJavaScript(recipe('docs/recipes.md', 'A command-line tool')));

/** The exit code and the stderr of a tool with this body. It gets a Ctrl-C when it prints. */
async function outcomeOf(body) {
  const imports = `import { setTimeout as sleep } from 'node:timers/promises';
    import { withContext } from 'causekit';
    import { run } from './run.mjs';`;
  project.write('tool.mjs', `${imports}\nrun(async (signal) => { ${body} });`);
  const child = spawn(process.execPath, ['tool.mjs'], { cwd: project.dir, env: {} });
  child.stdout.once('data', () => child.kill('SIGINT'));
  const [[code], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
  return [code, stderr];
}

test('a tool that succeeds ends with 0, and one that fails reports the chain once', async () => {
  assert.deepEqual(await outcomeOf(''), [0, '']);
  assert.deepEqual(await outcomeOf("await withContext('could not sync', Promise.reject(new Error('full')))"), [
    1,
    'ErrorWithCause: could not sync\ncaused by Error: full\n',
  ]);
});

test('Ctrl-C is silent, and a deadline is not', async () => {
  const wait = (signal) => `await withContext('could not sync', sleep(60_000, 0, { signal: ${signal} }))`;
  assert.deepEqual(await outcomeOf(`console.log('ready'); ${wait('signal')}`), [130, '']);
  const [code, stderr] = await outcomeOf(wait('AbortSignal.timeout(10)'));
  assert.equal(code, 1);
  assert.match(stderr, /caused by TimeoutError/);
});

test('what nobody caught is reported too', async () => {
  for (const stray of ["setTimeout(() => { throw new Error('stray'); })", "Promise.reject(new Error('stray'))"])
    assert.deepEqual(await outcomeOf(`${stray}; await sleep(60_000)`), [1, 'Error: stray\n']);
});
