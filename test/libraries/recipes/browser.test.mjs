// The recipes for pages, in Chromium, and the one for minified code.
/* global document, recipe */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import express from 'express';
import { root } from '../../support/bundle.mjs';
import { assertShows } from '../../support/docs.mjs';
import { deserializeError, messageWithCauses } from '../../support/kit.mjs';
import { serve } from '../../support/loopback.mjs';
import { importRecipe, project, recipeBlocks } from '../../support/recipes.mjs';
import { newPage, skip } from '../browser/chromium.mjs';

const FORM = 'Validation errors in a form';
const PAGE = 'Reporting errors from a page';
const MINIFIED = 'Minified code and source maps';

/** A minified script that puts the exports of `contents` in the global `recipe`, and its source map. */
function bundle(contents) {
  const [map, script] = buildSync({
    stdin: { contents, loader: 'ts', sourcefile: 'page.ts', resolveDir: project.dir },
    absWorkingDir: project.dir,
    outfile: 'page.js',
    globalName: 'recipe',
    bundle: true,
    minify: true,
    sourcemap: 'external',
    write: false,
  }).outputFiles;
  return { script: script.text, map: JSON.parse(map.text) };
}

async function waitFor(condition) {
  for (const deadline = Date.now() + 20_000; !condition(); await sleep(5))
    assert.ok(Date.now() < deadline, `timed out: ${condition}`);
}

test('the issues of a 400 appear beside the fields of a form', { skip }, async (t) => {
  const { app } = await importRecipe(FORM);
  const html = `<!doctype html><script src="/page.js"></script><form action="/signup"><p data-error=""></p>
    <input name="email"><span data-error="email"></span><input name="password"><span data-error="password"></span></form>`;
  const site = express()
    .get('/', (_, res) => res.send(html))
    .get('/page.js', (_, res) => res.type('js').send(bundle(recipeBlocks(FORM)[1]).script))
    .post('/broken', (_, res) => res.sendStatus(500))
    .use(app);
  const page = await newPage(t);
  await page.goto(await serve(t, site));
  const submit = (values) =>
    page.evaluate(async (values) => {
      const [form] = document.forms;
      for (const [name, value] of Object.entries(values)) form.elements[name].value = value;
      const saved = await recipe.submit(form);
      return [saved, ...[...form.querySelectorAll('[data-error]')].map((slot) => slot.textContent.trim())];
    }, values);

  const [email, password] = ['Enter an email address', 'Use at least 12 characters'];
  assert.deepEqual(await submit({ email: 'ada', password: 'short' }), [false, '', email, password]);
  assert.deepEqual(await submit({ email: 'ada@example.com' }), [false, '', '', password]);
  assert.deepEqual(await submit({ password: 'long enough to pass' }), [true, '', '', '']);

  await page.$eval('[data-error=email]', (slot) => slot.remove());
  assert.deepEqual(await submit({ email: 'ada' }), [false, email, '']);

  await page.$eval('form', (form) => (form.action = '/broken'));
  await assert.rejects(submit({}), /500 Internal Server Error/);
});

test('a page reports its errors', { skip }, async (t) => {
  const [reporter, tag] = recipeBlocks(PAGE);
  const { script } = bundle(reporter);
  const page = await newPage(t);

  /** Opens a page with the recipe and `html`, and gives what it sent. */
  async function reportsOf(t, html, { files = {}, isDown = false } = {}) {
    const reports = [];
    const site = express()
      .get('/', (_, res) => res.send(`<script>${script};recipe.reportErrors('/errors')</script>${html}`))
      .post('/errors', async (req, res) => {
        reports.push(JSON.parse(await text(req)));
        // Two different lengths make the fetch fail. After a reset, Chromium would send the request again.
        res.writeHead(200, { 'content-length': isDown ? [0, 1] : 0 }).end();
      });
    for (const [path, body] of Object.entries(files)) site.get(path, (_, res) => res.type('js').send(body));
    const origin = await serve(t, site);
    await page.goto(origin);
    await waitFor(() => reports.length);
    await page.waitForNetworkIdle({ idleTime: 500 });
    return { reports, origin };
  }

  const messagesOf = ({ reports }) => reports.map((data) => messageWithCauses(deserializeError(data))).sort();
  const FAILURES = `Promise.reject(new Error('rejected', { cause: 'no network' }));
    throw new TypeError('thrown', { cause: new Error('bad token=ZQX') });`;
  const MESSAGES = ['rejected: no network', 'thrown: bad token=[redacted]'];
  const cdn = await serve(t, (_, res) =>
    res.writeHead(200, { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' }).end(FAILURES),
  );
  const cdnTag = tag.replace('https://cdn.example.com', cdn);
  assert.doesNotMatch(cdnTag, /example/);

  await t.test('from its own scripts, with their causes, masked', async (t) => {
    const sent = await reportsOf(t, `<script>${FAILURES}</script>`);
    assert.deepEqual(messagesOf(sent), MESSAGES);
    assert.doesNotMatch(JSON.stringify(sent), /ZQX/);
  });

  await t.test('from a script of another origin that has `crossorigin`', async (t) => {
    const sent = await reportsOf(t, cdnTag);
    assert.deepEqual(messagesOf(sent), MESSAGES);
    for (const { stack } of sent.reports) assert.ok(stack.includes(`${cdn}/widget.js:`));
  });

  await t.test('as "Script error." alone, without `crossorigin`', async (t) => {
    assert.deepEqual(messagesOf(await reportsOf(t, cdnTag.replace(' crossorigin="anonymous"', ''))), ['Script error.']);
  });

  await t.test('that are not errors, but not an abort', async (t) => {
    const html = `<script>fetch('/', { signal: AbortSignal.abort() }); Promise.reject('a string');</script>`;
    assert.deepEqual(messagesOf(await reportsOf(t, html)), ['a string']);
  });

  await t.test('ten times at most', async (t) => {
    const html = `<script>for (let i = 0; i < 30; i++) Promise.reject(new Error('again'));</script>`;
    assert.equal((await reportsOf(t, html)).reports.length, 10);
  });

  await t.test('but not the failure of a report', async (t) => {
    assert.deepEqual(messagesOf(await reportsOf(t, `<script>throw new Error('once')</script>`, { isDown: true })), [
      'once',
    ]);
  });

  await t.test('and the server maps the stack of each cause of a minified script', async (t) => {
    const { restoreError } = await importRecipe(MINIFIED, { index: 3 });
    const { script, map } = bundle(
      `const reserve = () => new Error('none left');\n\nthrow new Error('could not order', { cause: reserve() });`,
    );
    const { reports, origin } = await reportsOf(t, '<script src="/app.js"></script>', { files: { '/app.js': script } });
    const json = JSON.stringify(reports[0]);
    const err = restoreError(json, new Map([[`${origin}/app.js`, map]]));
    assert.match(err.stack, /^Error: could not order\n +at page\.ts:3:7\n/);
    assert.match(err.cause.stack, /^Error: none left\n.*\(page\.ts:1:23\)\n/);
    assert.equal(restoreError(json, new Map()).stack, reports[0].stack);
  });
});

/** Runs the recipe's two commands, and gives what the program prints. */
function buildAndRun({ source = (text) => text, commands = (text) => text } = {}) {
  const [app, shell] = recipeBlocks(MINIFIED);
  project.write('app.ts', source(app));
  const [build, run] = commands(shell)
    .split('\n')
    .map((line) => line.split(/ +/));
  assert.deepEqual([...build.slice(0, 2), run[0]], ['npx', 'esbuild', 'node']);
  project.run(join(root, 'node_modules/.bin/esbuild'), ...build.slice(2));
  return spawnSync(process.execPath, run.slice(1), { cwd: project.dir, env: {}, encoding: 'utf8' }).stderr;
}

test('a minified program prints its class names and the positions in its source', () => {
  assertShows(buildAndRun(), recipeBlocks(MINIFIED)[2]);
  assert.doesNotMatch(buildAndRun({ commands: (text) => text.replace('--enable-source-maps', '') }), /app\.ts/);
});

test('without --keep-names, only defineError and a `name` field keep a name', () => {
  const commands = (text) => text.replace('--keep-names', '');
  assert.match(buildAndRun({ commands }), /^[\w$]{1,3}: could not order\n[^]*^caused by OutOfStock: none left/m);
  const source = (text) => text.replace('ErrorWithCause {}', "ErrorWithCause { name = 'OrderError' }");
  assert.match(buildAndRun({ commands, source }), /^OrderError: could not order\n/);
});
