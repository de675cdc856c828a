import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { root } from './bundle.mjs';
import { createProject, env } from './project.mjs';

/** The fenced blocks of a page, each with the heading that it stands under. */
export function blocksOf(page) {
  const blocks = [];
  let heading;
  for (const [, title, language, text] of readFileSync(join(root, page), 'utf8').matchAll(
    /^#+ (.*)|^```([\w ]*)\n([^]*?)^```/gm,
  )) {
    if (title) heading = title;
    else blocks.push({ heading, language, text });
  }
  return blocks;
}

export function recipe(page, heading) {
  return blocksOf(page).find((block) => block.heading === heading).text;
}

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The packages that a block imports, beside ours and Node's. */
export function librariesOf(text) {
  const names = [...text.matchAll(/^import .*'((?:@[\w-]+\/)?[\w:-]+)[^']*';/gm)].map(([, name]) => name);
  return names.filter((name) => name !== 'causekit' && !name.startsWith('node:'));
}

/** A project in which the docs' imports resolve: `causekit`, and the packages of test/libraries if they are there. */
export function createDocsProject() {
  const project = createProject();
  const modules = join(project.dir, 'node_modules');
  const libraries = join(root, 'test/libraries/node_modules');
  mkdirSync(modules);
  symlinkSync(root, join(modules, 'causekit'), 'junction');
  for (const name of existsSync(libraries) ? readdirSync(libraries) : [])
    if (!name.startsWith('.')) symlinkSync(join(libraries, name), join(modules, name), 'junction');
  return project;
}

export function toJavaScript(text) {
  return transformSync(text, { loader: 'ts', tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } }).code;
}

export function assertShows(output, shown) {
  const pattern = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*');
  assert.match(output, new RegExp(`^${pattern}$`));
}

/**
 * Adds a test for each `js` or `ts` block that passes: it must print the `text` block after it, where `…` is any text.
 * Each runs in its own process and folder, several at a time.
 */
export function testExamples(project, passes, from = pages) {
  describe('examples', { concurrency: availableParallelism() }, () => {
    for (const page of from) {
      blocksOf(page).forEach(({ heading, language, text }, index, blocks) => {
        if (!['js', 'ts'].includes(language) || !passes(text)) return;
        test(`${page}: the example under "${heading}" prints what is shown`, async () => {
          const folder = `${page.replace(/\W/g, '-')}-${index}`;
          project.write(`${folder}/example.mjs`, language === 'ts' ? toJavaScript(text) : text);
          const options = { cwd: join(project.dir, folder), env, timeout: 60_000 };
          const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], options);
          const next = blocks[index + 1];
          assertShows(stdout, next?.language === 'text' ? next.text : '');
        });
      });
    }
  });
}
