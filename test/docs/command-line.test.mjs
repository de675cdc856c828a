// The recipe for a command-line tool, in a process of its own.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { createDocsProject, recipe, toJavaScript } from '../support/docs.mjs';

const project = createDocsProject();
project.write('run.mjs', toJavaScript(recipe('docs/recipes.md', 'A command-line tool')));

const pressCtrlC = (child) => child.kill('SIGINT');
const closePipe = (child) => child.stdout.destroy();

/** Runs a tool with this body. Gives its exit code or signal, and its stderr. */
async function runTool(body, { onOutput = pressCtrlC, env = {} } = {}) {
  const imports = `import { pipeline } from 'node:stream/promises';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { withContext } from 'causekit';
    import { run } from './run.mjs';`;
  project.write('tool.mjs', `${imports}\nrun(async (signal) => { ${body} });`);
  const child = spawn(process.execPath, ['tool.mjs'], { cwd: project.dir, env });
  child.stdout.on('data', () => onOutput(child));
  const [[code, signal], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
  return [code ?? signal, stderr];
}

const failWith = (error) => `await withContext('could not sync', Promise.reject(${error}))`;
const waitFor = (signal) => `await withContext('could not sync', sleep(60_000, 0, { signal: ${signal} }))`;

test('a tool that succeeds exits with 0', async () => {
  assert.deepEqual(await runTool(''), [0, '']);
});

test('a failure prints one line with no class names', async () => {
  assert.deepEqual(await runTool(failWith("new RangeError('disk full')")), [1, 'error: could not sync: disk full\n']);
});

test('DEBUG adds class names and stacks', async () => {
  const [code, stderr] = await runTool(failWith("new RangeError('disk full')"), { env: { DEBUG: '1' } });
  assert.equal(code, 1);
  assert.match(stderr, /^ErrorWithCause: could not sync\n[^]*caused by RangeError: disk full\n +at .*tool\.mjs/);
});

test("the environment's secrets are masked, with or without DEBUG", async () => {
  for (const DEBUG of ['', '1']) {
    const env = { DEBUG, API_TOKEN: 'ZQX-known' };
    assert.match((await runTool(failWith("new Error('refused ZQX-known')"), { env }))[1], /refused \[redacted\]/);
  }
});

test('Ctrl-C exits silently with 130', async () => {
  assert.deepEqual(await runTool(`console.log('ready'); ${waitFor('signal')}`), [130, '']);
});

test('a second Ctrl-C ends work that ignores the signal', async () => {
  const body = "signal.onabort = () => console.log('ignored'); console.log('ready'); await sleep(60_000)";
  assert.deepEqual(await runTool(body), ['SIGINT', '']);
});

test('an abort or a timeout that the user did not ask for is a failure', async () => {
  for (const signal of ['AbortSignal.abort()', 'AbortSignal.timeout(10)']) {
    const [code, stderr] = await runTool(waitFor(signal));
    assert.equal(code, 1);
    assert.match(stderr, /^error: could not sync: .*aborted.*\n$/);
  }
});

test('another failure after Ctrl-C is printed', async () => {
  const body = `console.log('ready'); await sleep(60_000, 0, { signal }).catch(() => {}); ${failWith("new Error('no cleanup')")}`;
  assert.deepEqual(await runTool(body), [1, 'error: could not sync: no cleanup\n']);
});

test('a closed pipe ends the tool quietly, however it writes', async () => {
  for (const body of [
    "for (;;) { console.log('row'); await sleep(1); }",
    "for (;;) await new Promise((done, fail) => process.stdout.write('row', (err) => (err ? fail(err) : done())))",
    "await withContext('could not list', pipeline(function* () { for (;;) yield 'row'; }, process.stdout))",
  ])
    assert.deepEqual(await runTool(body, { onOutput: closePipe }), [0, ''], body);
});

test('an EPIPE from anything but stdout is a failure', async () => {
  const body = failWith("Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })");
  assert.deepEqual(await runTool(body), [1, 'error: could not sync: write EPIPE\n']);
});

test('an uncaught exception and an unhandled rejection are printed too', async () => {
  for (const stray of ["setTimeout(() => { throw new Error('stray'); })", "Promise.reject(new Error('stray'))"])
    assert.deepEqual(await runTool(`${stray}; await sleep(60_000)`), [1, 'error: stray\n']);
});
