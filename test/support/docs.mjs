import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.mjs';
import { createProject } from './project.mjs';

/** The fenced blocks of a page, each with the heading that it stands under. */
export function blocksOf(page) {
  const blocks = [];
  let heading;
  for (const [, title, language, text] of readFileSync(join(root, page), 'utf8').matchAll(
    /^#+ (.*)|^```(\w*)\n([^]*?)^```/gm,
  )) {
    if (title) heading = title;
    else blocks.push({ heading, language, text });
  }
  return blocks;
}

export function recipe(page, heading) {
  return blocksOf(page).find((block) => block.heading === heading).text;
}

/** A project in which the docs' imports resolve. */
export function createDocsProject() {
  const project = createProject();
  mkdirSync(join(project.dir, 'node_modules'));
  const link = (name, target) => symlinkSync(target, join(project.dir, 'node_modules', name), 'junction');
  link('causekit', root);
  for (const name of ['bunyan', 'express', 'express4', 'fastify', 'hono', 'pino', 'winston'])
    link(name, join(root, 'node_modules', name));
  return project;
}
